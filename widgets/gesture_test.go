package widgets_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestGestureTellsGesturesApart(t *testing.T) {
	var seen []string
	var x, y float64
	note := func(what string) func() { return func() { seen = append(seen, what) } }
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Scaled{Width: 240, Child: widgets.Gesture{
			OnTap: note("tap"), OnLongPress: note("hold"), OnDragEnd: note("end"),
			OnDrag:  func(dx, dy float64) { x, y = x+dx, y+dy },
			OnFling: func(_, _ float64) { note("fling")() },
			OnSwipe: func(way widgets.Swipe) { note([]string{"left", "right", "up", "down"}[way])() },
		}}
	})
	s.Tap("Gesture")
	s.LongPress("Gesture")
	s.Drag("Gesture", 100, 0)
	mustBe(t, "the drag in units, less the slop", [2]float64{x, y}, [2]float64{42, 0})
	s.Drag("Gesture", -200, 0)
	s.Fling("Gesture", 100, 0)
	s.Fling("Gesture", 0, -100)
	s.Fling("Gesture", 0, 100)
	mustBe(t, "the gestures", strings.Join(seen, " "), "tap hold end left end fling right end fling up end fling down end")
}

func TestGestureLeavesTapsAndTheOtherAxisAlone(t *testing.T) {
	swipes, taps, offset := 0, 0, 0.0
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Scroll{Offset: &offset, Child: widgets.Gesture{
			Horizontal: true, OnSwipe: func(widgets.Swipe) { swipes++ },
			Child: widgets.Box{Height: 400, Child: widgets.Button{Text: "Row", OnTap: func() { taps++ }}},
		}}
	})
	s.Tap("Row")
	s.Fling("Row", 100, 0)
	s.Drag("Row", 0, -100)
	mustBe(t, "taps, swipes and scrolling", fmt.Sprint(taps, swipes, offset > 0), "1 1 true")
}
