package panel_test

import (
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/internal/testenv"
)

// The reference chip has no glass, so this shows the size and that it scans, not that a panel would lock.
func TestReferenceChipScansEachKindOfPanel(t *testing.T) {
	ref := testenv.RefChip(t, chip.FT812)
	for _, spec := range []string{"320x240", "EVE2_29", "CFAF240400C1_030SC", "1024x600", "640x360"} {
		p, err := panel.Parse(spec)
		if err != nil {
			t.Fatal(err)
		}
		d, err := eve.New(ref, &eve.Opts{Panel: p, Timeout: 10 * time.Second})
		if err != nil {
			t.Fatal(err)
		}
		if err := d.ShowList(dl.ClearColorRGB(0, 255, 0), dl.Clear(true, true, true)); err != nil {
			t.Fatal(err)
		}
		ref.WaitFrames(4)
		img := ref.Image()
		if last := img.RGBAAt(p.Width-1, p.Height-1); img.Rect.Size() != image.Pt(p.Width, p.Height) || last.G != 255 {
			t.Errorf("%v: the picture is %v, and ends in %v", p, img.Rect.Size(), last)
		}
	}
}
