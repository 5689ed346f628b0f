package paint_test

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/ui/paint"
)

// everywhere runs a test at the origin, and in the far corner of large panels.
func everywhere(t *testing.T, test func(r *rig, at image.Point)) {
	t.Helper()
	test(newRig(t, chip.EVE1, small), image.Point{})
	test(newRig(t, chip.EVE2, image.Pt(480, 800)), image.Pt(250, 580))
	test(newRig(t, chip.EVE4, huge), image.Pt(1050, 580))
}

// look draws in a 220-pixel square at a point, and returns that square.
func (r *rig) look(at image.Point, draw func()) *image.RGBA {
	b := box(at.X, at.Y, 220, 220)
	r.settle(func() { r.widget(1, 0, b, draw) })
	img := r.part(b)
	img.Rect = img.Rect.Sub(at)
	return img
}

func TestBoxLiesOnThePixelGrid(t *testing.T) {
	everywhere(t, func(r *rig, at image.Point) {
		for _, b := range []image.Rectangle{box(3, 5, 40, 20), box(3, 5, 40, 1), box(3, 5, 1, 9), box(3, 5, 2, 2), box(3, 5, 1, 1), box(3, 5, 31, 15)} {
			for _, radius := range []float64{0, 4, 100, -1, math.NaN()} {
				img := r.look(at, func() { r.Box(b, radius, white) })
				if got := ink(img); got != b {
					t.Fatalf("%v: box %v, radius %v, covers %v", r.gen, b, radius, got)
				}
				if got := img.RGBAAt(b.Min.X+b.Dx()/2, b.Min.Y).R; got < 250 && b.Dx() > 2 {
					t.Fatalf("%v: box %v, radius %v, has an edge of %d", r.gen, b, radius, got)
				}
			}
		}
	})
}

func TestArcIsTheIdealStroke(t *testing.T) {
	const radius, half = 80, 7
	everywhere(t, func(r *rig, at image.Point) {
		for _, a := range [][2]float64{{-135, 135}, {10, 20}, {200, 170 + 360}, {100, 430}, {0, 360}, {90, 90}, {270, 180}, {180, 360}, {-700, -500}, {0, 180}} {
			img := r.look(at, func() { r.Arc(paint.Pt(110, 110), radius, 2*half, a[0], a[1], alpha(white, 128)) })
			from, sweep := min(a[0], a[1]), math.Abs(a[1]-a[0])
			for i := range 220 * 220 {
				x, y := float64(i%220)-109.5, float64(i/220)-109.5
				d := math.Abs(math.Hypot(x, y) - radius)
				if math.Mod(math.Atan2(x, -y)*180/math.Pi-from+1080, 360) > sweep {
					d = math.Inf(1)
					for _, end := range a {
						sin, cos := math.Sincos(end * math.Pi / 180)
						d = min(d, math.Hypot(x-radius*sin, y+radius*cos))
					}
				}
				want := 128 * min(max(half+0.5-d, 0), 1)
				if got := float64(img.Pix[4*i]); math.Abs(got-want) > 55 || got > 129 {
					t.Fatalf("%v: arc %v: pixel (%d, %d) is %v, want %v", r.gen, a, i%220, i/220, got, want)
				}
			}
		}
	})
}

func TestTranslucentShapesBlendOnce(t *testing.T) {
	zigzag := []paint.Point{paint.Pt(20, 20), paint.Pt(100, 180), paint.Pt(180, 20), paint.Pt(20, 100)}
	everywhere(t, func(r *rig, at image.Point) {
		half := alpha(white, 128)
		for name, draw := range map[string]func(){
			"polyline": func() { r.Polyline(zigzag, 12, half) },
			"polygon":  func() { r.Polygon(zigzag, half) },
			"outline":  func() { r.Outline(box(10, 10, 100, 60), 12, 5, half) },
			"area":     func() { r.Area(zigzag[:3], 100, half) },
			"fade":     func() { r.Fade(0.5); r.Disc(paint.Pt(50, 50), 20, white) },
		} {
			var brightest uint8
			img := r.look(at, draw)
			for i := 0; i < len(img.Pix); i += 4 {
				brightest = max(brightest, img.Pix[i])
			}
			if brightest < 126 || brightest > 129 {
				t.Errorf("%v: the brightest pixel of the %s is %d", r.gen, name, brightest)
			}
		}
	})
}

func TestOutlineIsHollowAndCrisp(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	r.show(func() {
		r.Box(box(0, 0, 200, 200), 0, red)
		r.Outline(box(10, 10, 100, 60), 8, 1, white)
	})
	for y, want := range map[int]color.NRGBA{9: red, 10: white, 11: red, 40: red, 68: red, 69: white, 70: red} {
		r.want(60, y, want, 1)
	}
	r.want(10, 10, red, 1)
}

func TestPolygonHasNoSeam(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	img := r.look(image.Point{}, func() {
		r.Polygon([]paint.Point{paint.Pt(100, 10), paint.Pt(163, 200), paint.Pt(31, 190)}, white)
	})
	for y := 30; y < 180; y++ {
		for x := 1; x < 219; x++ {
			if at := func(x int) int { return int(img.RGBAAt(x, y).R) }; at(x)+8 < min(at(x-1), at(x+1)) {
				t.Fatalf("pixel (%d, %d) is darker than both its neighbours", x, y)
			}
		}
	}
}

func TestShadowFadesSmoothly(t *testing.T) {
	everywhere(t, func(r *rig, at image.Point) {
		for _, blur := range []int{3, 8, 24} {
			img := r.look(at, func() { r.Shadow(box(50, 50, 120, 120), 10, float64(blur), alpha(white, 100)) })
			level := func(x int) int { return int(img.RGBAAt(x, 110).R) }
			if level(49-blur) != 0 || level(110) < 95 || level(110) > 102 || level(50) < 40 || level(50) > 72 {
				t.Errorf("%v: blur %d: outside %d, edge %d, inside %d", r.gen, blur, level(49-blur), level(50), level(110))
			}
			for x := 1; x < 110; x++ {
				if step := level(x) - level(x-1); step < 0 || step > 100/blur+1 || math.Abs(float64(level(x)-level(219-x))) > 6 {
					t.Fatalf("%v: blur %d: at %d the level is %d after %d, and %d opposite", r.gen, blur, x, level(x), level(x-1), level(219-x))
				}
			}
			if n := len(r.frame.Words); n > 27 {
				t.Errorf("%v: blur %d takes %d words", r.gen, blur, n)
			}
		}
	})
}

func TestGradient(t *testing.T) {
	everywhere(t, func(r *rig, at image.Point) {
		for _, radius := range []float64{0, 10} {
			for _, a := range [][2]uint8{{255, 255}, {0, 255}, {255, 0}, {200, 100}} {
				img := r.look(at, func() {
					r.Gradient(box(0, 0, 200, 100), radius, paint.Pt(150, 0), paint.Pt(50, 0), alpha(red, a[0]), color.NRGBA{G: 255, A: a[1]})
				})
				for x := range 200 {
					along := min(max((149.5-float64(x))/100, 0), 1)
					want := color.RGBA{R: uint8(float64(a[0]) * (1 - along)), G: uint8(float64(a[1]) * along)}
					if got := img.RGBAAt(x, 50); distance(got, want) > 5 {
						t.Fatalf("%v: radius %v, alphas %v: at %d got %v, want %v", r.gen, radius, a, x, got, want)
					}
				}
				if radius > 0 && img.RGBAAt(0, 0) != color.RGBA(black) {
					t.Errorf("%v: the corner is not rounded", r.gen)
				}
			}
		}
	})
}

func TestFarGeometryKeepsItsShape(t *testing.T) {
	const far = 1e6
	for _, gen := range gens {
		r := newRig(t, gen, small)
		r.show(func() {
			r.Box(image.Rect(-far, 250, far, far), 20, blue)
			r.Line(paint.Pt(-far, -far/2), paint.Pt(far, far/2), 4, white)
			r.Polygon([]paint.Point{paint.Pt(400, 0), paint.Pt(far, 0), paint.Pt(400+far, far)}, red)
			r.Disc(paint.Pt(-2000, 200), 2030, grey)
			r.Arc(paint.Pt(300, 1200), 1000, 6, -30, 30, red)
		})
		r.want(0, 260, blue, 255)
		r.want(479, 250, blue, 0)
		r.want(200, 100, white, 0)
		r.want(200, 110, black, 0)
		r.want(450, 45, red, 0)
		r.want(450, 55, black, 0)
		r.want(27, 200, grey, 0)
		r.want(33, 200, black, 0)
		r.want(300, 200, red, 0)
	}
}

func TestPolylineThinsAndKeepsSpikes(t *testing.T) {
	points := make([]paint.Point, 100_000)
	for i := range points {
		points[i] = paint.Pt(float64(i)*400/100_000, 200)
	}
	points[50_001].Y, points[75_000].Y = 20, math.NaN()
	r := newRig(t, chip.EVE2, small)
	r.show(func() { r.Polyline(points, 2, white) })
	if got, n := ink(r.image()), len(r.frame.Words); got.Min.Y > 20 || got.Max.X < 400 || n > 420 {
		t.Errorf("%d words cover %v", n, got)
	}
}

func TestClipMoveAndFadeNest(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		r.show(func() {
			r.widget(1, 0, box(100, 100, 50, 50), func() {
				r.Clip(box(0, 0, 50, 50))
				r.Move(paint.Pt(0, -1e6))
				r.widget(2, 0, box(0, 1e6, 50, 50), func() {
					r.Restore() // has nothing of its own to undo
					r.Clip(box(20, -20, 100, 100))
					r.Fade(0.5)
					r.Box(box(-500, -500, 1000, 1000), 0, white)
				})
			})
			r.Box(box(0, 0, 10, 10), 0, red)
		})
		if got := ink(r.part(box(20, 20, 400, 200))); got != box(120, 100, 30, 50) {
			t.Errorf("%v: covers %v", gen, got)
		}
		r.want(130, 120, color.NRGBA{128, 128, 128, 255}, 1)
		r.want(5, 5, red, 0)
	}
}

func TestTags(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		r.show(func() {
			r.widget(1, 7, box(10, 10, 300, 200), func() {
				r.widget(2, 8, box(10, 10, 40, 40), func() {
					r.Shadow(box(0, 0, 40, 40), 4, 8, black)
					r.Arc(paint.Pt(20, 20), 15, 4, 10, 300, white)
					r.Text(r.text("i", 30), image.Pt(30, 0), white)
				})
				r.widget(3, 9, box(100, 10, 40, 40), func() { r.Box(box(0, 0, 60, 40), 0, red) })
			})
			r.Box(box(0, 0, 480, 40), 0, blue)
			r.ChipKeys(box(200, 100, 200, 40), "abcd", -1, classic)
			r.widget(4, 5, box(20, 220, 200, 40), func() { r.ChipKeys(box(0, 0, 200, 40), "abcd", 1, classic) })
		})
		for p, tag := range map[image.Point]uint8{
			{9, 30}: 0, {10, 30}: 7, {19, 30}: 7, {20, 30}: 8, {59, 30}: 8, {60, 30}: 7, {30, 60}: 7, {165, 30}: 9,
			{309, 30}: 7, {310, 30}: 0, {220, 120}: 7, {380, 120}: 0, {40, 240}: 5, {90, 240}: 5,
		} {
			r.wantTag(p.X, p.Y, tag)
		}
	}
}

func TestChipWidgetsStayInTheirBoxes(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		for _, value := range []float64{0, 1} {
			r.show(func() { drawChips(r, classic, value) })
			if n := len(r.frame.Commands); n != len(chipBoxes) {
				t.Errorf("%v: %d commands", gen, n)
			}
			for _, b := range chipBoxes {
				if got := ink(r.part(b.Inset(-3))); !got.In(b.Inset(-2)) || got.Dx() < b.Dx()*3/4 {
					t.Errorf("%v: the widget in %v covers %v", gen, b, got)
				}
			}
		}
	}
}

func TestScanLinesHaveTime(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		r.settle(shapes(r))
		y, clocks := r.renderer.BusiestLine()
		if words := len(r.frame.Words); gen == chip.EVE1 {
			clocks = words + 4*(clocks-words) // it fills at a quarter of the rate
		}
		if clocks > 2048 {
			t.Errorf("%v: line %d takes %d clocks", gen, y, clocks)
		}
	}

	// A list that only just fits would leave none for its pixels.
	r := newRig(t, chip.EVE2, wide)
	r.rec.LimitClocks(928 * 2)
	r.settle(func() {
		for i := range 1015 {
			r.Box(box(i%40*20, i/40*18, 18, 16), 0, white)
		}
	})
	if y, clocks := r.renderer.BusiestLine(); clocks > 2048 {
		t.Errorf("line %d takes %d clocks", y, clocks)
	}
}
