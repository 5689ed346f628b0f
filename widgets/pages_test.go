package widgets_test

import (
	"image"
	"strconv"
	"testing"
	"time"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// browser is a list, and a page for the item that is open.
type browser struct {
	open       *string
	taps       int
	transition widgets.Transition
	mirrored   bool
}

func (b *browser) view(*ui.Context) ui.Widget {
	stack := []ui.Widget{widgets.List{Count: 50, Gap: 4, Row: func(i int) ui.Widget {
		name := "No. " + strconv.Itoa(i)
		return widgets.Button{Text: name, OnTap: func() { b.open = &name }}
	}}}
	if b.open != nil {
		// This would panic if it ran again on its way out.
		stack = append(stack, ui.Keyed(*b.open, ui.View(func(*ui.Context) ui.Widget {
			return widgets.Column(
				widgets.Label{Text: "About " + *b.open},
				widgets.Expand(widgets.Button{Text: "Buy", OnTap: func() { b.taps++ }}),
			).Pad(8)
		})))
	}
	pages := widgets.Pages{Stack: stack, Transition: b.transition, OnBack: func() { b.open = nil }}
	return widgets.Direction{RightToLeft: b.mirrored, Child: pages}
}

func TestPagesKeepTheStateOfThoseBeneath(t *testing.T) {
	for _, how := range []widgets.Transition{widgets.Slide, widgets.Fade, widgets.Cut} {
		b := browser{transition: how}
		s := uitest.New(t, b.view)
		s.Drag("List", 0, -120)
		place := s.Find("No. 5").Bounds()
		s.Tap("No. 5")
		s.Expect("About No. 5")
		mustBe(t, "the page beneath shows", s.Shows("List"), false)
		s.Press(ui.KeyBack)
		mustBe(t, "the row's place", s.Find("No. 5").Bounds(), place)
		mustBe(t, "the closed page shows", s.Shows("Buy"), false)
	}
}

func TestBothPagesShowAndNeitherTakesATouchDuringASlide(t *testing.T) {
	b, slow, one, two := browser{}, theme.Light(), "one", "two"
	slow.Motion = 4 * time.Second // Do waits for the first of them
	b.open = &one
	s := uitest.New(t, b.view, uitest.Theme(slow))
	s.Do(func() { b.open = &two })
	pages := s.FindAll("Button")
	mustBe(t, "pages in view", len(pages), 2)
	for _, x := range []int{20, 460} {
		s.Touch(0, image.Pt(x, 136))
		s.Release(0)
	}
	mustBe(t, "taps during the slide", b.taps, 0)
	s.Settle()
	s.Tap("Buy")
	mustBe(t, "taps after it", b.taps, 1)
}

func TestKeysDoNothingDuringASlide(t *testing.T) {
	b, slow := browser{}, theme.Light()
	slow.Motion = 2 * time.Second // longer than two presses wait
	s := uitest.New(t, b.view, uitest.Theme(slow))
	s.Press(ui.KeyNext, ui.KeySelect, ui.KeySelect)
	mustBe(t, "taps during the slide", b.taps, 0)
	s.Settle()
	s.Press(ui.KeySelect)
	mustBe(t, "taps after it", b.taps, 1)
}

func TestASwipeGoesBackOnlyIfItGoesFarOrFast(t *testing.T) {
	for _, way := range []int{1, -1} {
		b := browser{mirrored: way < 0}
		s := uitest.New(t, b.view)
		s.Tap("No. 1")
		place := s.Find("Buy").Bounds()
		s.Drag("Buy", 60*way, 0)
		s.Fling("Buy", -200*way, 0)
		s.Settle()
		mustBe(t, "the page's place", s.Find("Buy").Bounds(), place)
		s.Drag("Buy", 200*way, 0)
		mustBe(t, "open after a long drag", b.open != nil, false)
		s.Tap("No. 2")
		s.Fling("Buy", 80*way, 0)
		mustBe(t, "open after a flick", b.open != nil, false)
		mustBe(t, "taps", b.taps, 0)
	}
}

func TestChangingPageCostsFewBytes(t *testing.T) {
	for _, c := range []struct {
		name             string
		how              widgets.Transition
		mostForEachFrame uint64
	}{{"slide", widgets.Slide, 40}, {"fade", widgets.Fade, 32}, {"cut", widgets.Cut, 40}} {
		b, name := browser{transition: c.how}, "No. 1"
		s := uitest.New(t, b.view)
		goTo := func(open *string) (bytes, frames uint64) {
			before := s.Health()
			s.Do(func() { b.open = open })
			s.Settle()
			return s.Health().Bytes - before.Bytes, s.Health().Frames - before.Frames
		}
		goTo(&name)
		bytes, frames := goTo(nil)
		t.Logf("%s back to a page of %d words: %d bytes in %d frames", c.name, s.Health().Words, bytes, frames)
		if bytes > frames*c.mostForEachFrame {
			t.Errorf("%s back: %d bytes in %d frames, want at most %d for each", c.name, bytes, frames, c.mostForEachFrame)
		}
	}
}
