package widgets_test

import (
	"errors"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/picture"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

// hostile makes values of any type that a careless application might.
type hostile struct {
	*rand.Rand
	t *testing.T
}

func pick[T any](h *hostile, choices ...T) T { return choices[h.IntN(len(choices))] }

func (h *hostile) number() float64 {
	return pick(h, 0, 0, 1, 7, 40, 100, 0.5, -1, -300, 5000, 1e6, 1e18, -1e18, 1e-300,
		math.MaxFloat64, -math.MaxFloat64, math.SmallestNonzeroFloat64, math.NaN(), math.Inf(1), math.Inf(-1))
}

func (h *hostile) integer() int64 {
	return pick[int64](h, 0, 0, 1, 2, 3, 10, 255, -1, -1000, 100_000, 1e9, math.MaxInt32, math.MinInt32, math.MaxInt, math.MinInt)
}

func (h *hostile) text() string {
	return pick(h, "", "", "OK", "12.5", "two words", "a\x00b", "100%s %d %", "\xff\xfe\xc3", "\x01\x1b[0m\t\r\n\x7f", "\n\n\n",
		"\U0010FFFD\u4e2d°", "\u202eשלום 12 abc\u2066", "e"+strings.Repeat("\u0301", 200), strings.Repeat("W", 5000), strings.Repeat("a b\n", 500))
}

// theme returns a built-in theme, more often than not with some fields spoilt.
func (h *hostile) theme() theme.Theme {
	t := pick(h, theme.Light, theme.Classic)()
	share := pick(h, 0, 0, 0.05, 0.3, 1)
	var spoil func(reflect.Value)
	spoil = func(v reflect.Value) {
		if v.Kind() == reflect.Struct {
			for i := range v.NumField() {
				spoil(v.Field(i))
			}
		} else if h.Float64() < share {
			h.fill(v, 0)
		}
	}
	spoil(reflect.ValueOf(&t).Elem())
	return t
}

// widget returns one of a kind, with others under it to some depth.
func (h *hostile) widget(kind reflect.Type, depth int) ui.Widget {
	v := reflect.New(kind).Elem()
	children := func() (list []ui.Widget) {
		h.fill(reflect.ValueOf(&list).Elem(), depth)
		return list
	}
	align := func() layout.Align { return layout.Align(h.IntN(6)) }
	// These keep their fields to themselves.
	switch v.Interface().(type) {
	case widgets.Flex:
		return pick(h, widgets.Row, widgets.Column)(children()...).
			Gap(h.number()).PadXY(h.number(), h.number()).Align(align()).Justify(layout.Justify(h.IntN(8)))
	case widgets.Cells:
		return widgets.Grid(int(h.integer()), children()...).Gap(h.number()).Pad(h.number())
	case widgets.Layers:
		return widgets.Stack(children()...).Align(align(), align())
	}
	h.fill(v, depth)
	return v.Interface().(ui.Widget)
}

func (h *hostile) child(depth int) ui.Widget {
	if depth <= 0 || h.IntN(3) == 0 {
		return pick[ui.Widget](h, nil, (*widgets.Label)(nil), ui.View(nil), widgets.Label{Text: "leaf"}, widgets.Button{})
	}
	w := h.widget(reflect.TypeOf(pick(h, everyWidget()...)), depth-1)
	if h.IntN(3) == 0 {
		return ui.Keyed("same", w)
	}
	return w
}

func (h *hostile) image() image.Image {
	return pick[image.Image](h, nil, (*image.RGBA)(nil), &image.Gray{}, image.NewUniform(color.White),
		image.NewNRGBA(image.Rect(-9, -9, 30, 20)), image.NewGray(image.Rect(0, 0, 9000, 1)), image.NewGray(image.Rect(1<<30, 0, 1<<30+1, 9000)),
		image.Rectangle{Min: image.Pt(5, 5)}, image.Rect(math.MinInt, math.MinInt, math.MaxInt, math.MaxInt))
}

// fill sets v, and fails the test for a type that it does not know.
func (h *hostile) fill(v reflect.Value, depth int) {
	switch p := v.Addr().Interface().(type) {
	case *ui.Widget:
		*p = h.child(depth)
	case *image.Image:
		*p = h.image()
	case *error:
		*p = pick(h, nil, errors.New(h.text()))
	case *icon.Icon:
		*p = pick[icon.Icon](h, nil, icons.ActionHome, icons.ActionHome[:20], []byte("not an icon"))
	case **font.Face:
		*p = pick(h, nil, nil, font.ROM(28), font.ROM(34), font.ROM(-1), font.ROM(17).WithFallback(nil), new(font.Face))
	case **theme.Theme:
		spoilt := h.theme()
		*p = pick(h, nil, &spoilt, new(theme.Theme))
	case **picture.Video:
		*p = pick(h, nil, trafficLight(h.t), new(picture.Video))
	case **widgets.Drawing:
		*p = pick(h, nil, new(widgets.Drawing))
	case **time.Location:
		*p = pick(h, nil, time.UTC, time.FixedZone("", int(h.integer())))
	case *time.Time:
		*p = pick(h, time.Time{}, time.Unix(h.integer(), 0), time.Unix(math.MaxInt64, math.MaxInt64))
	case *time.Duration:
		*p = pick(h, 0, 1, -time.Second, time.Second/10, math.MaxInt64, math.MinInt64)
	default:
		h.fillByKind(v, depth)
	}
}

func (h *hostile) fillByKind(v reflect.Value, depth int) {
	switch {
	case v.CanFloat():
		v.SetFloat(h.number())
	case v.CanInt():
		v.SetInt(h.integer())
	case v.CanUint():
		v.SetUint(uint64(h.integer()))
	case v.Kind() == reflect.Bool:
		v.SetBool(h.IntN(3) == 0)
	case v.Kind() == reflect.String:
		v.SetString(h.text())
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			// A field left at zero lets the others be reached.
			if h.IntN(4) > 0 {
				h.fill(v.Field(i), depth)
			}
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		h.fill(v.Elem(), depth)
	case v.Kind() == reflect.Slice:
		h.fillSlice(v, depth)
	case v.Kind() == reflect.Func:
		results := make([]reflect.Value, v.Type().NumOut())
		for i := range results {
			results[i] = reflect.New(v.Type().Out(i)).Elem()
			h.fill(results[i], depth)
		}
		v.Set(reflect.MakeFunc(v.Type(), func([]reflect.Value) []reflect.Value { return results }))
	default:
		h.t.Fatalf("no hostile values are known for %v", v.Type())
	}
}

// fillSlice makes a few elements, and may repeat them to a great length.
func (h *hostile) fillSlice(v reflect.Value, depth int) {
	const distinct = 4
	n := pick(h, 0, 1, 2, 3, 4, 4, 40, 300)
	if v.Type().Elem().Kind() == reflect.Float64 {
		n *= pick(h, 1, 500)
	} else if depth < 2 {
		n = min(n, distinct)
	}
	v.Set(reflect.MakeSlice(v.Type(), n, n))
	for i := range n {
		if i < distinct {
			h.fill(v.Index(i), depth)
		} else {
			v.Index(i).Set(v.Index(i % distinct))
		}
	}
}
