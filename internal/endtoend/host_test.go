package endtoend

import (
	"fmt"
	"image"
	"runtime"
	"strconv"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

var wide = meter.Config{Sim: sim.Opts{Chip: chip.BT815}, Panel: "800x480"}

// dashboard returns a page in one of its states.
func dashboard(state int) ui.Widget {
	level, offset := float64(state%10)/10, float64(3*state)
	samples := make([]float64, 200)
	for i := range samples {
		samples[i] = float64((i + state) * (i + state) % 41)
	}
	var rows []ui.Widget
	for i := range 40 {
		rows = append(rows, widgets.Label{Text: "Row " + strconv.Itoa(i)})
	}
	return widgets.Row(
		widgets.Expand(widgets.Column(
			widgets.Label{Text: fmt.Sprintf("%.1f °C", 20+level)},
			widgets.Gauge{Value: level}, widgets.Slider{Value: level}, widgets.Button{Text: "Eco", Disabled: state%2 == 0},
			widgets.Chart{Max: 41, Series: []widgets.Series{{Values: samples}}},
		).Gap(8)),
		widgets.Expand(widgets.List{Count: len(rows), Offset: &offset, Row: func(i int) ui.Widget { return rows[i] }}),
	).Gap(8).Pad(8)
}

// cycling shows pages that are made beforehand, one a frame, so that the view
// itself costs nothing.
func cycling(pages ...ui.Widget) meter.Script {
	return func() (ui.View, func(*meter.Rig)) {
		frame := 0
		return func(ctx *ui.Context) ui.Widget {
			frame++
			ctx.NextFrame()
			return pages[frame%len(pages)]
		}, nil
	}
}

func changing() meter.Script {
	return cycling(dashboard(0), dashboard(1), dashboard(2), dashboard(3), dashboard(4), dashboard(5))
}

func idle(runs *int) meter.Script {
	return func() (ui.View, func(*meter.Rig)) {
		return func(*ui.Context) ui.Widget { *runs++; return dashboard(0) }, nil
	}
}

// expectNoAllocations plays a script for long enough to include the chip's checks.
func expectNoAllocations(t *testing.T, s meter.Script, c meter.Config) {
	t.Helper()
	// Go's runtime fills its caches of type assertions at random moments.
	const frames, byRuntime = 180, 5
	frame := meter.Rehearse(t, s, c, 2*frames)
	n := testing.AllocsPerRun(1, func() {
		for range frames {
			frame()
		}
	})
	if n > byRuntime {
		t.Errorf("%v, %s: %v allocations in %d frames", c.Sim.Chip, c.Options.Theme.Name, n, frames)
	}
}

func TestAnIdleFrameAllocatesNothingAndRunsNoView(t *testing.T) {
	runs := 0
	expectNoAllocations(t, idle(&runs), wide)
	if runs != 2 { // the first frames of the rehearsal and of the performance
		t.Errorf("the view ran %d times", runs)
	}
}

func TestAChangedFrameAllocatesNothing(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.BT815} {
		for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
			c := meter.Config{Sim: sim.Opts{Chip: model}, Panel: "480x272", Options: ui.Options{Theme: th}}
			expectNoAllocations(t, changing(), c)
		}
	}
}

func TestAFramesWritesGoInOneCall(t *testing.T) {
	view, _ := changing()()
	r, single := meter.New(t, view, wide), 0
	for range 100 {
		if c := r.Step(); c.Writes > 1 && c.Calls == c.Reads+1 {
			single++
		}
	}
	// The others are too long for one, or wait for the chip in the middle.
	if t.Log(single); single < 75 {
		t.Errorf("%d frames in 100 went in one call", single)
	}
}

func TestATouchIsAnsweredInTheStepThatReadsItsTag(t *testing.T) {
	r := meter.New(t, func(*ui.Context) ui.Widget { return widgets.Button{Text: "OK"} }, wide)
	for range 5 {
		r.Step()
	}
	r.Chip.Touch(0, image.Pt(400, 240))
	// The chip has the finger's place after one refresh, and its tag after two.
	if before, after := r.Step(), r.Step(); before.Bytes > 0 || after.Bytes == 0 {
		t.Errorf("the two refreshes after a touch wrote %d and %d bytes", before.Bytes, after.Bytes)
	}
}

func TestWithAnInterruptOnlyTheWatchdogPolls(t *testing.T) {
	c, runs := wide, 0
	c.Interrupt = true
	view, _ := idle(&runs)()
	r := meter.New(t, view, c)
	for range 10 {
		r.Step()
	}
	var cost meter.Cost
	for range 600 {
		cost = cost.Add(r.Step())
	}
	// It polls twice a second, with two reads and at times a third to check memory.
	if t.Log(cost); cost.Reads > 60 || cost.Bytes > 0 {
		t.Errorf("ten idle seconds cost %+v", cost)
	}
}

// crowd is a page of so many rows, each of five widgets, that scrolls.
func crowd(rows int) meter.Script {
	return func() (ui.View, func(*meter.Rig)) {
		frame := 0
		return func(ctx *ui.Context) ui.Widget {
			frame++
			ctx.NextFrame()
			children := make([]ui.Widget, rows)
			for i := range children {
				children[i] = widgets.Row(
					widgets.Expand(widgets.Label{Text: "Zone " + strconv.Itoa(i)}),
					widgets.Progress{Value: float64((frame+i)%50) / 50}, widgets.Toggle{On: i%2 == 0},
				)
			}
			return widgets.Scroll{Child: widgets.Column(children...)}
		}, nil
	}
}

func TestTenTimesTheWidgetsTakeAtMostTwelveTimesTheMemory(t *testing.T) {
	// The heap that the tree keeps, and the garbage of a frame.
	measure := func(rows int) (kept, garbage float64) {
		var before, after runtime.MemStats
		view, _ := crowd(rows)()
		r := meter.New(t, view, wide)
		runtime.GC()
		runtime.ReadMemStats(&before)
		for range 5 {
			r.Step()
		}
		runtime.GC()
		runtime.ReadMemStats(&after)
		kept = float64(after.HeapAlloc) - float64(before.HeapAlloc)
		r.Step()
		runtime.ReadMemStats(&before)
		runtime.KeepAlive(r)
		return kept, float64(before.TotalAlloc - after.TotalAlloc)
	}
	measure(1) // loads the fonts
	for _, rows := range []int{20, 200} {
		kept, garbage := measure(rows)
		kept10, garbage10 := measure(10 * rows)
		t.Logf("%d widgets keep %.0f bytes and allocate %.0f a frame; ten times as many, %.0f and %.0f", 5*rows, kept, garbage, kept10, garbage10)
		if kept10 > 12*kept || garbage10 > 12*garbage {
			t.Error("that is over twelve times as much")
		}
	}
}

func BenchmarkIdleFrame(b *testing.B) { meter.Benchmark(b, idle(new(int)), wide) }

func BenchmarkDashboard(b *testing.B) { meter.Benchmark(b, changing(), wide) }

func BenchmarkWidgets(b *testing.B) {
	for _, rows := range []int{20, 200, 2000} {
		b.Run(strconv.Itoa(5*rows), func(b *testing.B) { meter.Benchmark(b, crowd(rows), wide) })
	}
}
