package uitest

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"

	"github.com/eveui/eveui/internal/golden"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/textfile"
)

// maxPicture is the size in bytes of the largest golden picture.
const maxPicture = 64 << 20

type tolerance struct{ level, pixels int }

func (s *Screen) comparePicture(at golden.Place, update bool) error {
	const ext, diffExt = ".png", ".diff.png"
	at.ClearFailed(ext)
	at.ClearFailed(diffExt)
	got := s.Image()
	want, err := readPicture(at.Path(ext), got.Rect.Size())
	if update {
		// Another release of Go may pack the same pixels in other bytes.
		if err == nil {
			if _, count, _ := subtract(want, got, 0); count == 0 {
				return nil
			}
		}
		return at.Write(ext, encode(got))
	}
	if err != nil {
		return errors.Join(err, saveFailed(at, ext, encode(got)))
	}
	diff, count, area := subtract(want, got, s.config.tolerance.level)
	if count <= s.config.tolerance.pixels {
		return nil
	}
	return errors.Join(
		fmt.Errorf("%d pixels differ from %s, within %s of %s", count, at.Path(ext), place(area), s.around(area)),
		saveFailed(at, ext, encode(got)), saveFailed(at, diffExt, encode(diff)))
}

// around names the last widget to be drawn of those that hold all of r.
func (s *Screen) around(r image.Rectangle) string {
	tree := s.probe.Tree()
	o := outlineOf(tree)
	holder := &o.root
	tree.Walk(func(w *inspect.Widget, _ []*inspect.Widget) {
		if r.In(w.Bounds) {
			holder = o.owners[w.ID]
		}
	})
	return holder.label()
}

func readPicture(path string, size image.Point) (image.Image, error) {
	data, err := textfile.ReadBytes(path, maxPicture)
	if err != nil {
		return nil, err
	}
	config, err := png.DecodeConfig(bytes.NewReader(data))
	if err == nil && image.Pt(config.Width, config.Height) != size {
		return nil, fmt.Errorf("%s is %dx%d, but the screen is %dx%d", path, config.Width, config.Height, size.X, size.Y)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return picture, nil
}

// subtract returns a pale copy of got with the pixels that are off by more than
// level in magenta, and their number and extent.
func subtract(want image.Image, got *image.RGBA, level int) (diff *image.RGBA, count int, area image.Rectangle) {
	diff = image.NewRGBA(got.Rect)
	draw.Draw(diff, diff.Rect, want, image.Point{}, draw.Src)
	off := func(a, b uint8) bool { return int(max(a, b)-min(a, b)) > level }
	for y := range got.Rect.Dy() {
		for x := range got.Rect.Dx() {
			a, b := diff.RGBAAt(x, y), got.RGBAAt(x, y)
			if off(a.R, b.R) || off(a.G, b.G) || off(a.B, b.B) {
				count, area = count+1, area.Union(image.Rect(x, y, x+1, y+1))
				diff.SetRGBA(x, y, color.RGBA{255, 0, 255, 255})
			} else {
				pale := 192 + b.G/4
				diff.SetRGBA(x, y, color.RGBA{pale, pale, pale, 255})
			}
		}
	}
	return diff, count, area
}

func encode(picture image.Image) []byte {
	var b bytes.Buffer
	_ = png.Encode(&b, picture) // only an empty picture fails, and no screen is empty
	return b.Bytes()
}
