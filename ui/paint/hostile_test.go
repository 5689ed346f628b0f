package paint_test

import (
	"errors"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/ui/paint"
)

// monkey makes drawing calls whose arguments are now and then absurd.
type monkey struct {
	*rand.Rand
	r      *rig
	images []image.Image
	jpeg   []byte
}

func pick[T any](m monkey, of ...T) T { return of[m.IntN(len(of))] }

func (m monkey) number() float64 {
	if m.IntN(8) == 0 {
		return pick(m, math.NaN(), math.Inf(1), math.Inf(-1), 0, -1, 1e-300, 1e300, -1e300, 0.5, 511, 1024, -1025, 5000, 1e9)
	}
	return m.Float64() * 120
}

func (m monkey) int() int {
	if m.IntN(8) == 0 {
		return pick(m, math.MaxInt, math.MinInt, 0, -1, 511, 512, 1024, -1024, 2048, 4096, -5000, 1<<16, 1<<30)
	}
	return m.IntN(200) - 20
}

func (m monkey) point() paint.Point { return paint.Pt(m.number(), m.number()) }
func (m monkey) at() image.Point    { return image.Pt(m.int(), m.int()) }

func (m monkey) rect() image.Rectangle {
	if b := (image.Rectangle{Min: m.at(), Max: m.at()}); m.IntN(8) > 0 {
		return b.Canon()
	}
	return image.Rectangle{Min: m.at(), Max: m.at()}
}

func (m monkey) color() color.NRGBA {
	return color.NRGBA{uint8(m.Uint32()), 200, uint8(m.Uint32()), pick[uint8](m, 255, 255, 128, 0)}
}

func (m monkey) points() []paint.Point {
	points := make([]paint.Point, pick(m, 0, 1, 2, 3, 9, 40))
	for i := range points {
		points[i] = m.point()
	}
	return points
}

func (m monkey) string() string {
	return pick(m, "", "OK", "100%s", "a\x00b", "\xff\xfe", "21.5 °C", "line\nbreak\t", "中文", "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW")
}

func (m monkey) draw() {
	r := m.r
	s := paint.ChipStyle{Color: m.color(), Face: m.color(), Flat: m.IntN(2) == 0, Font: m.int()}
	pick(m,
		func() { r.rec.Enter(m.Uint64N(50), pick(m, m.at(), image.Point{}), m.at()) },
		r.rec.Leave, r.rec.Leave, r.Restore, r.Restore,
		func() { r.rec.Target(uint8(m.Uint32()), m.rect()) },
		func() { r.Clip(m.rect()) },
		func() { r.Move(m.point()) },
		func() { r.Fade(m.number() / 60) },
		func() { r.Box(m.rect(), m.number(), m.color()) },
		func() { r.Outline(m.rect(), m.number(), m.number(), m.color()) },
		func() { r.Shadow(m.rect(), m.number(), m.number()/8, m.color()) },
		func() { r.Gradient(m.rect(), m.number(), m.point(), m.point(), m.color(), m.color()) },
		func() { r.Disc(m.point(), m.number(), m.color()) },
		func() { r.Line(m.point(), m.point(), m.number(), m.color()) },
		func() { r.Polyline(m.points(), m.number(), m.color()) },
		func() { r.Area(m.points(), m.number(), m.color()) },
		func() { r.Polygon(m.points(), m.color()) },
		func() { r.Arc(m.point(), m.number(), m.number(), m.number(), m.number(), m.color()) },
		func() {
			face := pick(m, nil, nil, shape.ROM(18), shape.ROM(34))
			r.Text(pick(m, nil, r.shape(shape.Request{Text: m.string(), Face: face, Size: pick(m, 9, 16, 60, math.NaN())})), m.at(), m.color())
		},
		func() {
			r.Icon(pick(m, nil, []byte("junk"), icons.ActionHome), box(m.int(), m.int(), pick(m, -1, 1, 24), 24), m.color())
		},
		func() {
			o := paint.ImageOptions{Tint: m.color(), Radius: m.number(), Version: m.Uint64N(2)}
			if m.IntN(2) == 0 {
				o.Angle, o.Pivot = m.number(), m.point()
			}
			r.Image(pick(m, m.images...), m.rect(), o)
		},
		func() { r.JPEG(pick(m, nil, m.jpeg, m.jpeg[:200]), m.rect()) },
		func() { r.ChipButton(m.rect(), m.string(), s) },
		func() { r.ChipKeys(m.rect(), m.string(), m.int(), s) },
		func() { r.ChipSlider(m.rect(), m.number(), s) },
		func() { r.ChipProgress(m.rect(), m.number(), s) },
		func() { r.ChipScrollbar(m.rect(), m.number(), m.number(), s) },
		func() { r.ChipToggle(m.rect(), m.number(), s) },
		func() { r.ChipGauge(m.rect(), m.number(), m.int(), m.int(), s) },
		func() { r.ChipDial(m.rect(), m.number(), s) },
		func() { r.ChipClock(m.rect(), m.int(), m.int(), m.int(), s) },
	)()
}

// hostileFrames shows frames of random calls, which the rig checks.
func hostileFrames(r *rig, seed uint64, frames, calls int) {
	m := monkey{r: r, jpeg: encodeJPEG(photo(16, 16, 9))}
	m.images = []image.Image{nil, photo(1, 1, 0), photo(12, 9, 99), image.NewAlpha(box(-4, -4, 9, 9)), image.NewGray(box(0, 0, 5, 5))}
	for i := range uint64(frames) {
		r.show(func() {
			m.Rand = rand.New(rand.NewPCG(seed, i))
			for j := range calls {
				if j%12 == 0 { // come back from wherever the last calls went
					for range 12 {
						r.rec.Leave()
					}
				}
				m.draw()
			}
		})
		for _, p := range r.rec.Problems() {
			if fault := (*expand.Fault)(nil); errors.As(p.Err, &fault) {
				r.t.Fatalf("a command would have faulted: %v", fault)
			}
		}
	}
}

func TestHostileArguments(t *testing.T) {
	for _, gen := range []chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3, chip.EVE4} {
		for i, size := range []image.Point{small, huge, {272, 480}, {}, {-5, math.MaxInt}} {
			hostileFrames(newRig(t, gen, size), uint64(gen)*10+uint64(i), 25, 60)
		}
		r := newRig(t, gen, image.Pt(128, 64))
		r.strict = true
		hostileFrames(r, uint64(gen), 2, 700)
	}
}

func FuzzCanvas(f *testing.F) {
	f.Add(uint64(1), uint8(1), uint16(100))
	f.Fuzz(func(t *testing.T, seed uint64, gen uint8, calls uint16) {
		hostileFrames(newRig(t, chip.Gen(gen%4+1), image.Pt(200, 120)), seed, 3, int(calls%1000))
	})
}

func FuzzJPEG(f *testing.F) {
	f.Add(encodeJPEG(photo(16, 16, 9)))
	f.Add(encodeJPEG(image.NewGray(box(0, 0, 8, 8))))
	f.Fuzz(func(t *testing.T, data []byte) {
		r := newRig(t, chip.EVE1, image.Pt(64, 64))
		r.settle(func() { r.JPEG(data, box(0, 0, 64, 64)) })
	})
}
