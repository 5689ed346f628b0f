package widgets_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"maps"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// The tests here hold for all the widgets that display something.

var (
	pureRed   = theme.RGB(0xFF0000)
	pureGreen = theme.RGB(0x00FF00)
	pureBlue  = theme.RGB(0x0000FF)
)

// exhibit shows one widget at a time, at the size that it likes, in the top
// corner of the screen.
type exhibit struct {
	*uitest.Screen
	widget ui.Widget
}

func newExhibit(t *testing.T, w ui.Widget, options ...uitest.Option) *exhibit {
	t.Helper()
	e := &exhibit{widget: w}
	e.Screen = uitest.New(t, func(*ui.Context) ui.Widget { return widgets.Aligned{Child: e.widget} }, options...)
	return e
}

func (e *exhibit) show(w ui.Widget) { e.Do(func() { e.widget = w }) }

// alike reports whether two colours are the same but for what RGB565 and JPEG lose.
func alike(a, b color.Color) bool {
	p, q := color.NRGBAModel.Convert(a).(color.NRGBA), color.NRGBAModel.Convert(b).(color.NRGBA)
	off := func(u, v uint8) uint8 { return max(u, v) - min(u, v) }
	return max(off(p.R, q.R), off(p.G, q.G), off(p.B, q.B)) <= 10
}

// extentOf returns the smallest rectangle that holds every pixel of a colour.
func extentOf(img *image.RGBA, c color.Color) (r image.Rectangle) {
	want := color.RGBAModel.Convert(c).(color.RGBA)
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if got := img.RGBAAt(x, y); max(got.G, want.G)-min(got.G, want.G) <= 10 && alike(got, want) {
				r = r.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return r
}

// stripes returns a picture of upright stripes of one width.
func stripes(width, height int, colors ...color.NRGBA) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, width*len(colors), height))
	for i, c := range colors {
		draw.Draw(img, image.Rect(i*width, 0, (i+1)*width, height), image.NewUniform(c), image.Point{}, draw.Src)
	}
	return img
}

// displaySamples returns an ordinary use of each widget.
func displaySamples(t *testing.T) map[string]ui.Widget {
	values := []float64{3, 5, math.NaN(), 4, 8, -2, 6}
	return map[string]ui.Widget{
		"image":   widgets.Image{Source: stripes(40, 40, pureRed, pureBlue), Fit: widgets.Cover, Width: 60, Height: 60, Radius: 8},
		"divider": widgets.Divider{Indent: 8},
		"canvas": widgets.Canvas{Width: 40, Height: 40, Draw: func(c *paint.Canvas, _ image.Point) {
			c.Disc(paint.Pt(20, 20), 15, pureRed)
		}},
		"chart": widgets.Chart{Labels: strings.Fields("Mon Tue Wed Thu Fri Sat Sun"), Series: []widgets.Series{
			{Values: values, Kind: widgets.Bar, Name: "Used"}, {Values: values, Kind: widgets.Area, Name: "Made"},
		}},
		"qr":      widgets.QR{Text: "https://example.com/"},
		"bar":     widgets.Progress{Value: 0.3, Child: widgets.Label{Text: "30%"}},
		"ring":    widgets.Progress{Value: 0.3, Ring: true, Child: widgets.Label{Text: "30%"}},
		"spinner": widgets.Spinner{},
		"clock":   widgets.Clock{Time: time.Date(2024, 1, 1, 10, 9, 30, 0, time.UTC), Seconds: true},
		"table":   widgets.Box{Height: 112, Child: numberedTable(50)},
		"sketch":  widgets.Sketch{Hint: "Sign here"},
		"video":   widgets.Video{Source: trafficLight(t), Paused: true},
	}
}

// allocationMeter notes the fewest allocations that painting its child has made.
type allocationMeter struct {
	child  ui.Widget
	fewest *uint64
}

func (m allocationMeter) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return n.Wrap(m.child, c)
}

func (m allocationMeter) Paint(n *ui.Node, c *paint.Canvas) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	n.PaintChildren(c)
	runtime.ReadMemStats(&after)
	*m.fewest = min(*m.fewest, after.Mallocs-before.Mallocs)
}

func TestDisplaysPaintWithoutAllocating(t *testing.T) {
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		e := newExhibit(t, nil, uitest.Theme(th))
		for name, w := range displaySamples(t) {
			fewest := uint64(math.MaxUint64)
			for range 4 {
				e.show(allocationMeter{w, &fewest})
			}
			if fewest != 0 {
				t.Errorf("%s in %s: %d allocations", name, th.Name, fewest)
			}
		}
	}
}

func TestDisplaysShowOnEveryGenerationAndLookDisabled(t *testing.T) {
	themes := []theme.Theme{theme.Classic(), theme.Contrast(), theme.Dark(), theme.Light()}
	for i, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817} {
		e := newExhibit(t, nil, uitest.Chip(model), uitest.Theme(themes[i]), uitest.Panel("320x240"))
		blank := e.Image()
		for name, w := range displaySamples(t) {
			e.show(widgets.Group{Child: w})
			e.Audit()
			enabled := e.Image()
			e.show(widgets.Group{Child: w, Disabled: true})
			if bytes.Equal(enabled.Pix, blank.Pix) || bytes.Equal(enabled.Pix, e.Image().Pix) || e.Health().Problem != nil {
				t.Errorf("%s on %v is blank or has no disabled look; problem: %v", name, model, e.Health().Problem)
			}
		}
	}
}

func TestDisplaysSnapshots(t *testing.T) {
	samples := displaySamples(t)
	var column []ui.Widget
	for _, name := range slices.Sorted(maps.Keys(samples)) {
		column = append(column, ui.Keyed(name, samples[name]))
	}
	sheet := widgets.Grid(3, column...).Gap(8)
	e := newExhibit(t, nil, uitest.Panel("800x480"))
	for name, mirror := range map[string]bool{"left-to-right": false, "right-to-left": true} {
		e.show(widgets.Direction{RightToLeft: mirror, Child: sheet})
		e.Snapshot(name, uitest.Tree)
	}
}

func TestDisplaysShrugOffBadInput(t *testing.T) {
	nan, inf, huge := math.NaN(), math.Inf(1), math.MaxFloat64
	text := "a\x00%s\xff\n" + strings.Repeat("w", 3000)
	bad := []ui.Widget{
		widgets.Image{}, widgets.Canvas{}, widgets.Divider{}, widgets.Chart{}, widgets.QR{}, widgets.Progress{},
		widgets.Clock{}, widgets.Table{}, widgets.Sketch{}, widgets.Video{},
		widgets.Image{Source: (*image.RGBA)(nil)},
		widgets.Image{Source: image.Black, Fit: widgets.Cover},
		widgets.Image{Source: &image.RGBA{Rect: image.Rect(0, 0, 90, 9), Stride: 360}, Fit: widgets.Cover, Width: 9, Height: 9},
		widgets.Chart{Labels: make([]string, 5000), Window: math.MaxInt, Series: make([]widgets.Series, 100)},
		widgets.Chart{Labels: []string{text, text}, Format: func(float64) string { return text }, Series: []widgets.Series{{Name: text, Kind: 9}}},
		widgets.Table{Count: -1, Columns: make([]widgets.TableColumn, 500)},
		widgets.Table{Count: math.MaxInt, Cell: func(int, int) string { return text }, Columns: []widgets.TableColumn{{Title: text, Weight: math.MaxInt}, {Weight: -4}}},
	}
	for _, v := range []float64{nan, inf, -inf, huge, -1, 1e-310} {
		bad = append(bad,
			widgets.Image{Source: stripes(4, 4, pureRed), Width: v, Radius: v, Fit: widgets.Cover},
			widgets.Image{Source: stripes(4, 4, pureRed), Height: v, Fit: widgets.Original},
			widgets.Canvas{Width: v, Height: v}, widgets.Divider{Indent: v}, widgets.QR{Text: "\x00\xff", Size: v},
			widgets.Progress{Value: v, Size: v}, widgets.Progress{Value: v, Size: v, Ring: true},
			widgets.Group{Disabled: true, Child: widgets.Spinner{Size: v}}, widgets.Clock{Size: v, Seconds: true},
			widgets.Table{Count: 3, RowHeight: v, Columns: []widgets.TableColumn{{Width: v}, {}}},
			widgets.Sketch{Pen: v, Height: v, Hint: text}, widgets.Video{Source: trafficLight(t), Width: v, Paused: true, Fit: widgets.Cover},
			widgets.Chart{Min: v, Max: -v, Height: v, Series: []widgets.Series{{Values: []float64{1, v, 2}, Kind: widgets.Area}}},
			widgets.Chart{Series: []widgets.Series{{Values: []float64{v, -v}, Kind: widgets.Bar}}},
			widgets.Chart{Bare: true, Series: []widgets.Series{{Values: []float64{v}}}},
			widgets.Chart{Series: []widgets.Series{{Values: []float64{v, v}}}},
		)
	}
	for _, o := range [][2]uitest.Option{
		{uitest.Chip(chip.FT800), uitest.Theme(theme.Classic())}, {uitest.Chip(chip.BT815), uitest.Theme(theme.Light())},
	} {
		e := newExhibit(t, nil, o[:]...)
		for i, w := range bad {
			e.show(w)
			e.show(widgets.Box{Width: 1, Height: 1, Child: w})
			e.show(widgets.Direction{RightToLeft: true, Child: widgets.Scroll{Child: w}})
			if h := e.Health(); h.Faults != 0 || h.Down {
				t.Fatalf("widget %d, a %T: %+v", i, w, h)
			}
		}
	}
}

func TestCanvasIsClippedAndToldItsSize(t *testing.T) {
	var told image.Point
	e := newExhibit(t, widgets.Canvas{Height: 30, Draw: func(c *paint.Canvas, size image.Point) {
		told = size
		c.Box(image.Rect(-50, -50, 900, 900), 0, pureRed)
	}})
	if got := extentOf(e.Image(), pureRed); told != image.Pt(480, 30) || got != image.Rect(0, 0, 480, 30) {
		t.Errorf("told %v, and painted %v", told, got)
	}
}

func TestDividerIsIndentedWhereReadingStarts(t *testing.T) {
	line := widgets.Divider{Indent: 20, Color: pureRed}
	e := newExhibit(t, nil)
	for _, c := range []struct {
		widget ui.Widget
		want   image.Rectangle
	}{
		{line, image.Rect(20, 0, 480, 1)},
		{widgets.Direction{RightToLeft: true, Child: line}, image.Rect(0, 0, 460, 1)},
		{widgets.Divider{Vertical: true, Color: pureRed}, image.Rect(0, 0, 1, 24)},
	} {
		if e.show(c.widget); extentOf(e.Image(), pureRed) != c.want {
			t.Errorf("%+v covers %v, want %v", c.widget, extentOf(e.Image(), pureRed), c.want)
		}
	}
}
