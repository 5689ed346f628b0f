package bitmap

import (
	"fmt"
	"image"
	"image/draw"
	"math"

	"github.com/eveui/eveui/icon"
	"golang.org/x/exp/shiny/iconvg"
)

// MaxIcon is the longest side at which an icon is drawn.
const MaxIcon = 2047

// Icon draws an icon into a new mask of the given size, as large as fits and
// in the middle. The zero icon gives a clear mask.
func Icon(i icon.Icon, size image.Point) (mask *image.Alpha, err error) {
	if size.X <= 0 || size.Y <= 0 || size.X > MaxIcon || size.Y > MaxIcon {
		return nil, fmt.Errorf("bitmap: cannot draw an icon at %dx%d; each side must be from 1 to %d", size.X, size.Y, MaxIcon)
	}
	if err := i.Validate(); err != nil {
		return nil, err
	}
	mask = image.NewAlpha(image.Rectangle{Max: size})
	if len(i) == 0 {
		return mask, nil
	}
	meta, err := iconvg.DecodeMetadata(i)
	if err != nil {
		return nil, fmt.Errorf("icon: %w", err)
	}
	dx, dy := meta.ViewBox.AspectRatio()
	if !(dx > 0 && dy > 0) {
		return mask, nil
	}
	zoom := min(float64(size.X)/float64(dx), float64(size.Y)/float64(dy))
	fit := image.Pt(int(math.Round(zoom*float64(dx))), int(math.Round(zoom*float64(dy))))

	defer func() {
		if r := recover(); r != nil {
			mask, err = nil, fmt.Errorf("icon: the picture is damaged: %v", r)
		}
	}()
	// The rasteriser's fast path for masks needs the whole of its image.
	ink := image.NewAlpha(image.Rectangle{Max: fit})
	var z iconvg.Rasterizer
	z.SetDstImage(ink, ink.Rect, draw.Src)
	if err := iconvg.Decode(&flattener{Rasterizer: &z, zoom: zoom}, i, nil); err != nil {
		return nil, fmt.Errorf("icon: %w", err)
	}
	draw.Draw(mask, ink.Rect.Add(size.Sub(fit).Div(2)), ink, image.Point{}, draw.Src)
	return mask, nil
}
