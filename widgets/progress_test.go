package widgets_test

import (
	"bytes"
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestProgressFillsFromWhereReadingStarts(t *testing.T) {
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		bar := widgets.Progress{Value: 0.25, Size: 200, Color: pureRed}
		e := newExhibit(t, bar, uitest.Theme(th))
		if img := e.Image(); !alike(img.At(40, 3), pureRed) || alike(img.At(65, 3), pureRed) {
			t.Errorf("%s: filled %v", th.Name, extentOf(img, pureRed))
		}
		e.show(widgets.Direction{RightToLeft: true, Child: bar})
		if img := e.Image(); !alike(img.At(160, 3), pureRed) || alike(img.At(135, 3), pureRed) {
			t.Errorf("%s, mirrored: filled %v", th.Name, extentOf(img, pureRed))
		}
	}
}

func TestProgressRingFillsClockwiseFromTheTop(t *testing.T) {
	e := newExhibit(t, nil)
	for value, want := range map[float64]image.Rectangle{0: {}, 0.25: image.Rect(47, 0, 100, 53), 7: image.Rect(0, 0, 100, 100)} {
		e.show(widgets.Progress{Ring: true, Value: value, Size: 100, Color: pureRed})
		if got := extentOf(e.Image(), pureRed); !got.In(want) || !want.Inset(2).In(got) {
			t.Errorf("%v covers %v, want %v", value, got, want)
		}
	}
}

func TestSpinnerTurnsOnlyWhileItCounts(t *testing.T) {
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		e := newExhibit(t, widgets.Spinner{}, uitest.Theme(th))
		before := e.Image()
		if e.Advance(200 * time.Millisecond); bytes.Equal(before.Pix, e.Image().Pix) {
			t.Errorf("%s: it stands still", th.Name)
		}
		e.show(widgets.Group{Disabled: true, Child: widgets.Spinner{}})
		e.Settle()
		e.show(widgets.Scroll{Child: widgets.Column(widgets.Box{Height: 300}, widgets.Spinner{})})
		e.Settle()
	}
}

func TestClockPointsAtTheTime(t *testing.T) {
	at := time.Date(2024, 1, 1, 13, 0, 30, 0, time.UTC)
	e := newExhibit(t, widgets.Clock{Time: at, Location: time.FixedZone("", 2*3600), Seconds: true, Size: 200, Color: pureRed})
	img, ink := e.Image(), theme.Light().Colors.Text
	if !alike(img.At(135, 100), ink) || !alike(img.At(103, 45), ink) || !alike(img.At(100, 165), pureRed) || alike(img.At(65, 100), ink) {
		t.Error("the hands are not at 3:00:30")
	}
}

func TestClockKeepsTimeAndIdlesBetweenTicks(t *testing.T) {
	views, clock := 0, widgets.Clock{Seconds: true}
	s := uitest.New(t, func(*ui.Context) ui.Widget { views++; return clock })
	views = 0
	if s.Advance(5 * time.Second); views != 5 {
		t.Errorf("the view ran %d times in 5 seconds", views)
	}
	running := s.Image()
	if s.Do(func() { clock.Time = s.Now() }); !bytes.Equal(running.Pix, s.Image().Pix) {
		t.Error("it does not show the present time")
	}
}
