package widgets_test

import (
	"image"
	"testing"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// uncuttable hides a picture's SubImage method.
type uncuttable struct{ image.Image }

func TestImageFits(t *testing.T) {
	flag := stripes(40, 40, pureRed, pureGreen, pureBlue)
	e := newExhibit(t, nil)
	for fit, middle := range map[widgets.Fit]image.Rectangle{
		widgets.Contain:  image.Rect(20, 20, 40, 40),
		widgets.Cover:    image.Rect(0, 0, 60, 60),
		widgets.Stretch:  image.Rect(20, 0, 40, 60),
		widgets.Original: image.Rect(10, 10, 50, 50),
	} {
		for _, source := range []image.Image{flag, uncuttable{flag}} {
			e.show(widgets.Image{Source: source, Fit: fit, Width: 60, Height: 60})
			if got := extentOf(e.Image(), pureGreen); !got.In(middle) || !middle.Inset(1).In(got) {
				t.Errorf("fit %d of a %T: the middle stripe is at %v, want %v", fit, source, got, middle)
			}
			before := e.Health().Bytes
			if e.show(e.widget); e.Health().Bytes != before {
				t.Errorf("fit %d of a %T was sent again", fit, source)
			}
		}
	}
}

func TestImageKeepsItsProportions(t *testing.T) {
	wide := stripes(100, 50, pureRed)
	e := newExhibit(t, nil)
	for _, c := range []struct {
		widget ui.Widget
		want   image.Point
	}{
		{widgets.Image{Source: wide}, image.Pt(100, 50)},
		{widgets.Image{Source: wide, Width: 60}, image.Pt(60, 30)},
		{widgets.Image{Source: wide, Height: 100}, image.Pt(200, 100)},
		{widgets.Box{MaxWidth: 40, Child: widgets.Image{Source: wide}}, image.Pt(40, 20)},
		{widgets.Box{Width: 300, Child: widgets.Image{Source: wide}}, image.Pt(300, 150)},
	} {
		if e.show(c.widget); e.Find("Image").Bounds().Size() != c.want {
			t.Errorf("the size is %v, want %v", e.Find("Image").Bounds().Size(), c.want)
		}
	}
}

func TestImageIsTintedRoundedAndUpdated(t *testing.T) {
	picture := stripes(40, 40, theme.RGB(0xFFFF00))
	e := newExhibit(t, widgets.Image{Source: picture, Tint: pureGreen, Radius: 16, Version: 1})
	if img := e.Image(); !alike(img.At(20, 20), pureGreen) || !alike(img.At(1, 1), theme.Light().Colors.Background) {
		t.Errorf("the middle is %v and the corner %v", img.At(20, 20), img.At(1, 1))
	}
	copy(picture.Pix, stripes(40, 40, pureBlue).Pix)
	if e.show(widgets.Image{Source: picture, Version: 2}); !alike(e.Image().At(20, 20), pureBlue) {
		t.Errorf("a new version shows as %v", e.Image().At(20, 20))
	}
}
