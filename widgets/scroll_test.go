package widgets_test

import (
	"fmt"
	"image"
	"math"
	"testing"
	"time"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// eachScroller runs a test on a List and on a Scroll, of 30 rows 50 units high.
func eachScroller(t *testing.T, row func(int) ui.Widget, test func(t *testing.T, s *uitest.Screen, offset *float64)) {
	t.Helper()
	for name, build := range map[string]func(*float64) ui.Widget{
		"List": func(offset *float64) ui.Widget {
			return widgets.List{Count: 30, RowHeight: 50, Row: row, Offset: offset}
		},
		"Scroll": func(offset *float64) ui.Widget {
			rows := make([]ui.Widget, 30)
			for i := range rows {
				rows[i] = widgets.Box{Height: 50, Child: row(i)}
			}
			return widgets.Scroll{Child: widgets.Column(rows...), Offset: offset}
		},
	} {
		t.Run(name, func(t *testing.T) {
			offset := new(float64)
			test(t, uitest.New(t, func(*ui.Context) ui.Widget { return ui.Keyed("it", build(offset)) }), offset)
		})
	}
}

func TestScrollersFollowTheFingerAndTheirOffset(t *testing.T) {
	eachScroller(t, rowLabel, func(t *testing.T, s *uitest.Screen, offset *float64) {
		s.Drag("it", 0, 100)
		mustBe(t, "the offset at the start", *offset, 0)
		s.Drag("it", 0, -100)
		mustBe(t, "it moved with the finger", *offset > 80 && *offset <= 100, true)
		mustBe(t, "the row's top", s.Find("Row 3").Bounds().Min.Y, 150-int(*offset))
		s.Audit()
		s.Do(func() { *offset = 1000 })
		mustBe(t, "the row's top", s.Find("Row 20").Bounds().Min.Y, 0)
		s.Do(func() { *offset = 1e9 })
		mustBe(t, "the offset at the end", *offset, 30*50-272)
	})
}

func TestAFlingGlidesSlowsAndStops(t *testing.T) {
	eachScroller(t, rowLabel, func(t *testing.T, s *uitest.Screen, offset *float64) {
		s.Fling("it", 0, -80)
		travel := func() float64 {
			from := *offset
			s.Advance(200 * time.Millisecond)
			return *offset - from
		}
		early, late := travel(), travel()
		mustBe(t, "it slows", early > late && late > 0, true)
		s.Settle()
		mustBe(t, "its travel at rest", travel(), 0)
		s.ExpectBytes(0)
	})
}

func TestATouchCatchesAGlideWithoutTappingARow(t *testing.T) {
	taps := 0
	row := func(i int) ui.Widget { return widgets.Button{Text: fmt.Sprint("Row ", i), OnTap: func() { taps++ }} }
	eachScroller(t, row, func(t *testing.T, s *uitest.Screen, offset *float64) {
		taps = 0
		s.Fling("it", 0, -100)
		s.Touch(0, image.Pt(240, 136))
		caught := *offset
		s.Release(0)
		s.Settle()
		mustBe(t, "the offset", *offset, caught)
		mustBe(t, "taps", taps, 0)
		s.ScrollTo("Row 2").Tap()
		mustBe(t, "taps at rest", taps, 1)
	})
}

func TestASliderInAScrollerTakesOnlySidewaysDrags(t *testing.T) {
	value := 0.0
	row := func(int) ui.Widget {
		return widgets.Slider{Value: value, Step: 0.5, OnChange: func(v float64) { value = v }}
	}
	eachScroller(t, row, func(t *testing.T, s *uitest.Screen, offset *float64) {
		s.Do(func() { value = 0 })
		s.DragAlong(image.Pt(240, 225), image.Pt(245, 120))
		scrolled := *offset
		mustBe(t, "only the content moved", scrolled > 0 && value == 0, true)
		s.FindAll("Slider")[2].Drag(230, 20)
		mustBe(t, "only the slider moved", *offset == scrolled && value == 1, true)
		s.FindAll("Slider")[2].Tap()
		mustBe(t, "the value after a tap", value, 0.5)
	})
}

func TestAnEncoderWalksThroughTheRows(t *testing.T) {
	tapped := -1
	row := func(i int) ui.Widget {
		return widgets.Button{Text: fmt.Sprint("Row ", i), OnTap: func() { tapped = i }}
	}
	eachScroller(t, row, func(t *testing.T, s *uitest.Screen, _ *float64) {
		expect := func(i int) {
			t.Helper()
			row := s.Find(fmt.Sprint("Row ", i))
			mustBe(t, fmt.Sprint("row ", i, " has the focus and is whole"), row.Focused() && row.Bounds().In(image.Rect(0, 0, 480, 272)), true)
		}
		for i := range 30 {
			s.Press(ui.KeyNext)
			expect(i)
		}
		for i := 28; i >= 10; i-- {
			s.Press(ui.KeyPrevious)
			expect(i)
		}
		s.Press(ui.KeySelect)
		mustBe(t, "the row tapped", tapped, 10)
	})
}

func TestAnEncoderScrollsWhatHasNoControls(t *testing.T) {
	eachScroller(t, rowLabel, func(t *testing.T, s *uitest.Screen, offset *float64) {
		s.Press(ui.KeyNext, ui.KeySelect, ui.KeyNext, ui.KeyNext, ui.KeyNext, ui.KeyNext, ui.KeyPrevious)
		mustBe(t, "the offset", math.Round(*offset), 272)
	})
}

func TestHorizontalScrollersStartWhereReadingDoes(t *testing.T) {
	for _, mirrored := range []bool{false, true} {
		s := uitest.New(t, fixed(widgets.Direction{RightToLeft: mirrored, Child: widgets.Grid(1,
			widgets.List{Horizontal: true, Count: 20, RowHeight: 100, Row: rowLabel},
			widgets.Scroll{Horizontal: true, Child: widgets.Row(widgets.Label{Text: "First"}, widgets.Box{Width: 900}, widgets.Label{Text: "Last"})},
		)}))
		mustBe(t, "the first row is on the right", s.Find("Row 0").Center().X > 240, mirrored)
		mustBe(t, "the first label is on the right", s.Find("First").Center().X > 240, mirrored)
		mustBe(t, "the last row is on the left", s.Find("List").ScrollTo("Row 19").Center().X < 240, mirrored)
		mustBe(t, "the last label is on the left", s.Find("Scroll").ScrollTo("Last").Center().X < 240, mirrored)
		s.Audit()
	}
}

func TestAListThatShrinksStaysInView(t *testing.T) {
	list := widgets.List{Count: 1_000_000, Row: rowLabel, Offset: new(1e12)}
	s := uitest.New(t, func(*ui.Context) ui.Widget { return list })
	s.Expect("Row 999999")
	s.Fling("List", 0, 100)
	s.Do(func() { list.Count = 3 })
	s.Settle()
	mustBe(t, "the first row's top", s.Find("Row 0").Bounds().Min.Y, 0)
}

// scrollingList returns a function that scrolls a list by a frame, to and fro
// over the same rows whatever its length, and the count of rows built.
func scrollingList(t testing.TB, rows int) (s *uitest.Screen, step func(), built *int) {
	offset, frame, built := 0.0, 0, new(int)
	s = uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.List{Count: rows, Offset: &offset, Row: func(i int) ui.Widget { *built++; return rowLabel(i) }}
	})
	return s, func() { s.Do(func() { frame++; offset = math.Abs(float64(frame%800-400)) * 5 }) }, built
}

func TestAMillionRowsCostWhatAHundredDo(t *testing.T) {
	cost := func(rows int) (built, bytes int) {
		s, step, count := scrollingList(t, rows)
		for range 100 {
			step()
			bytes += s.Bytes()
		}
		return *count, bytes
	}
	fewBuilt, fewBytes := cost(100)
	built, bytes := cost(1_000_000)
	mustBe(t, "rows built", built, fewBuilt)
	if bytes > fewBytes {
		t.Errorf("a million rows took %d bytes, and a hundred %d", bytes, fewBytes)
	}
}

// The time includes the driver and the simulator, without pixels.
func BenchmarkListScroll(b *testing.B) {
	for _, rows := range []int{100, 1_000_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			s, step, _ := scrollingList(b, rows)
			before := s.Health().Bytes
			b.ReportAllocs()
			for b.Loop() {
				step()
			}
			b.ReportMetric(float64(s.Health().Bytes-before)/float64(b.N), "bus-B/op")
		})
	}
}
