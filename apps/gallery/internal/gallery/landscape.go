package gallery

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"time"

	"github.com/eveui/eveui/internal/avi"
	"github.com/eveui/eveui/picture"
	"github.com/eveui/eveui/theme"
)

// landscape paints hills at dusk, a share of the way through a loop in which the
// sun sinks and rises and the hills roll by.
func landscape(size image.Point, phase float64) image.Image {
	img, height, turn := image.NewRGBA(image.Rectangle{Max: size}), float64(size.Y), 2*math.Pi*phase
	hills := [...]color.NRGBA{theme.RGB(0xB0508C), theme.RGB(0x68347C), theme.RGB(0x2C2050)}
	sunX, sunY := 0.56*float64(size.X), height*(0.42+0.1*math.Cos(turn))
	for x := range size.X {
		var ridges [len(hills)]float64
		for i := range ridges {
			along, near := float64(x)/height*5, float64(i)
			ridges[i] = height * (0.6 + 0.13*near + 0.05*math.Sin(along+2*near+turn) + 0.02*math.Sin(2.3*along+near+2*turn))
		}
		for y := range size.Y {
			c := theme.Mix(theme.RGB(0x4C48B4), theme.RGB(0xFF9868), float64(y)/height/0.6)
			c = theme.Mix(c, theme.RGB(0xFFE8A8), 0.15*height-math.Hypot(float64(x)-sunX, float64(y)-sunY))
			for i, ridge := range ridges {
				c = theme.Mix(c, hills[i], float64(y)-ridge)
			}
			img.SetRGBA(x, y, color.RGBA(c))
		}
	}
	return img
}

// sunrise returns the landscape's loop as a video, or nil if it cannot be made.
func sunrise() *picture.Video {
	frames := make([]image.Image, 24)
	for i := range frames {
		frames[i] = landscape(image.Pt(192, 112), float64(i)/float64(len(frames)))
	}
	file, err := avi.Make(frames, time.Second/12)
	if err != nil {
		return nil
	}
	clip, _ := picture.OpenVideo(bytes.NewReader(file), int64(len(file)))
	return clip
}
