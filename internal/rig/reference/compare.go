package reference

import (
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	// nearLevels is how far a channel may be off, as in the recorded cases.
	nearLevels = 16
	// maxFarShare allows for ROM text, whose shapes the simulator lacks.
	maxFarShare = 0.06
)

// Compare fails the test if the reference chip's picture does not look like the
// simulator's. If EVEUI_PICTURES names a folder, it saves the two there, side by side.
func Compare(t testing.TB, name string, emulated, simulated *image.RGBA) {
	t.Helper()
	if emulated.Rect != simulated.Rect {
		t.Fatalf("%s: the reference chip shows %v, the simulator %v", name, emulated.Rect, simulated.Rect)
	}
	far := 0
	for i := 0; i < len(emulated.Pix); i += 4 {
		for c := i; c < i+3; c++ {
			if d := int(emulated.Pix[c]) - int(simulated.Pix[c]); max(d, -d) > nearLevels {
				far++
				break
			}
		}
	}
	share := float64(far) / float64(len(emulated.Pix)/4)
	if t.Logf("%s: %.2f%% of pixels differ", name, 100*share); share > maxFarShare {
		t.Errorf("%s does not look as it does on the simulator", name)
	}
	if dir := os.Getenv("EVEUI_PICTURES"); dir != "" {
		save(t, filepath.Join(dir, strings.ReplaceAll(t.Name(), "/", "-")+"-"+name+".png"), emulated, simulated)
	}
}

func save(t testing.TB, path string, left, right *image.RGBA) {
	t.Helper()
	both := image.NewRGBA(image.Rect(0, 0, 2*left.Rect.Dx(), left.Rect.Dy()))
	draw.Draw(both, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(both, left.Rect.Add(image.Pt(left.Rect.Dx(), 0)), right, image.Point{}, draw.Src)
	f, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	if err := png.Encode(f, both); err != nil {
		t.Fatal(err)
	}
}
