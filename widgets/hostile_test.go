package widgets_test

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"image"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

var (
	hostileRounds = flag.Int("hostile.rounds", 2, "how many times to give each widget hostile values")
	hostileSeed   = flag.Uint64("hostile.seed", 1, "the seed of those values")
)

// everyWidget has the zero value of each widget in the package.
func everyWidget() []ui.Widget {
	return []ui.Widget{
		widgets.Aligned{}, widgets.Box{}, widgets.Button{}, widgets.Canvas{}, widgets.Card{}, widgets.Cells{},
		widgets.Chart{}, widgets.Checkbox{}, widgets.Clock{}, widgets.Dial{}, widgets.Dialog{}, widgets.Direction{},
		widgets.Divider{}, widgets.Dropdown{}, widgets.Expanded{}, widgets.Flex{}, widgets.Gauge{}, widgets.Gesture{},
		widgets.Group{}, widgets.Icon{}, widgets.Image{}, widgets.Keyboard{}, widgets.Keypad{}, widgets.Keys{},
		widgets.Label{}, widgets.Layers{}, widgets.List{}, widgets.Pages{}, widgets.Picker{}, widgets.Progress{},
		widgets.QR{}, widgets.Radio{}, widgets.RangeSlider{}, widgets.Scaled{}, widgets.Scroll{}, widgets.Segmented{},
		widgets.Sketch{}, widgets.Slider{}, widgets.Spacer{}, widgets.Spinner{}, widgets.Stepper{}, widgets.Table{},
		widgets.Tabs{}, widgets.TextField{}, widgets.Themed{}, widgets.Toast{}, widgets.Toggle{}, widgets.Video{},
	}
}

func TestNoWidgetEscapesHostileValues(t *testing.T) {
	files, _ := filepath.Glob("*.go")
	found := 0
	for _, name := range slices.DeleteFunc(files, func(name string) bool { return strings.HasSuffix(name, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || f.Recv == nil || f.Name.Name != "Layout" {
				continue
			}
			receiver := f.Recv.List[0].Type
			if pointer, ok := receiver.(*ast.StarExpr); ok {
				receiver = pointer.X
			}
			if id, ok := receiver.(*ast.Ident); ok && id.IsExported() {
				found++
				if !slices.ContainsFunc(everyWidget(), func(w ui.Widget) bool { return reflect.TypeOf(w).Name() == id.Name }) {
					t.Errorf("%s is missing from everyWidget", id.Name)
				}
			}
		}
	}
	if found != len(everyWidget()) {
		t.Errorf("found %d widgets in the source, and everyWidget has %d", found, len(everyWidget()))
	}
}

func TestHostileValuesNeverStopTheScreen(t *testing.T) {
	models := []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817}
	for round := range *hostileRounds {
		for i, zero := range everyWidget() {
			kind, model := reflect.TypeOf(zero), models[(round+i)%len(models)]
			t.Run(fmt.Sprintf("%s_%d_%v", kind.Name(), round, model), func(t *testing.T) {
				h := &hostile{t: t, Rand: rand.New(rand.NewPCG(*hostileSeed, uint64(round)<<16|uint64(i)))}
				h.torment(kind, model)
			})
		}
	}
}

// torment shows two hostile widgets of a kind, one turning into the other under
// the user's hands, and then requires a plain button to work.
func (h *hostile) torment(kind reflect.Type, model chip.Model) {
	const mostAllocated = 512 << 20
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)

	var shown ui.Widget
	look := theme.Light()
	s := uitest.New(h.t, func(ctx *ui.Context) ui.Widget {
		ctx.Every("follow the test", 0, nil)
		ctx.SetTheme(look)
		return shown
	}, uitest.Chip(model))

	look = h.theme()
	place := h.surroundings()
	for range 2 {
		shown = place(h.widget(kind, 2))
		s.Advance(0)
		at := image.Pt(h.IntN(480), h.IntN(272)).Div(1 + 3*h.IntN(2))
		s.Touch(0, at)
		if h.IntN(2) == 0 {
			shown = place(h.widget(kind, 2))
			for range 3 {
				s.Touch(0, image.Pt(h.IntN(480), h.IntN(272)))
			}
		}
		s.Release(0)
		for range 4 {
			h.strike(s)
		}
	}

	tapped := false
	shown, look = widgets.Button{Text: "Still here", OnTap: func() { tapped = true }}, theme.Light()
	s.Advance(0)
	s.Settle()
	s.Tap("Still here")
	if health := s.Health(); !tapped || health.LastFault != nil || health.Repairs > 0 || health.Problem != nil {
		h.t.Errorf("tapped %v; %+v", tapped, health)
	}
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > mostAllocated {
		h.t.Errorf("%d MiB were allocated", (after.TotalAlloc-before.TotalAlloc)>>20)
	}
}

// strike presses a key, or types.
func (h *hostile) strike(s *uitest.Screen) {
	if k := ui.Key(h.IntN(int(ui.KeyDecrease) + 1)); k != 0 {
		s.Press(k)
	} else {
		s.TypeKeys(pick(h, "a", "\b", "\n", "\x00", "\uffff", "-"))
	}
}

// surroundings returns a way to place a widget: given the screen, its own size,
// no limit, no room, far away, or twice under one key.
func (h *hostile) surroundings() func(ui.Widget) ui.Widget {
	far := pick(h, 2000.0, 40_000, 1e9)
	return pick(h,
		func(w ui.Widget) ui.Widget { return w },
		func(w ui.Widget) ui.Widget { return widgets.Column(w) },
		func(w ui.Widget) ui.Widget { return widgets.Direction{RightToLeft: true, Child: widgets.Row(w)} },
		func(w ui.Widget) ui.Widget { return widgets.Scroll{Child: w} },
		func(w ui.Widget) ui.Widget { return widgets.Scroll{Horizontal: true, Child: widgets.Scroll{Child: w}} },
		func(w ui.Widget) ui.Widget {
			return widgets.Column(widgets.Box{Width: 1, Height: 1, Pad: widgets.Inset(9), Child: w})
		},
		func(w ui.Widget) ui.Widget { return widgets.Scroll{Child: widgets.Box{Height: far, Child: w}} },
		func(w ui.Widget) ui.Widget { return widgets.Row(widgets.Box{Width: far}, w) },
		func(w ui.Widget) ui.Widget { return widgets.Column(ui.Keyed("twin", w), nil, ui.Keyed("twin", w)) },
	)
}

func TestAChartNarrowerThanItsFirstLabelIsDrawn(t *testing.T) {
	uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Row(widgets.Box{Width: 20, Child: widgets.Chart{Labels: []string{"far too wide", "b"}}}, widgets.Label{Text: "beside"})
	}).Expect("beside")
}
