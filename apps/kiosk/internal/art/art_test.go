package art

import (
	"bytes"
	"fmt"
	"testing"
)

func TestEveryDishIsDrawnWholeInTheChipsColours(t *testing.T) {
	const side = 72
	for dish := range Dish(len(drawings)) {
		img, solid, soft := Draw(Subject{dish, 0xE47, uint64(dish)}, side), 0, 0
		for i, v := range img.Pix {
			x, y := i/4%side, i/4/side
			switch {
			case v%17 != 0:
				t.Fatalf("dish %d has the level %d, which would be dithered", dish, v)
			case i%4 != 3 || v == 0:
			case v < 255:
				soft++
			case min(x, y) == 0 || max(x, y) == side-1:
				t.Fatalf("dish %d is cut off at %d,%d", dish, x, y)
			default:
				solid++
			}
		}
		if solid < side*side/8 || soft < side {
			t.Errorf("dish %d has %d solid pixels and %d soft ones", dish, solid, soft)
		}
	}
}

func TestAPictureFollowsFromItsSubject(t *testing.T) {
	same := func(a, b Subject) bool { return bytes.Equal(Draw(a, 48).Pix, Draw(b, 48).Pix) }
	for dish := range Dish(len(drawings)) {
		if s := (Subject{dish, 0xE47, 1}); !same(s, s) || same(s, Subject{dish, 0x5A3, 1}) {
			t.Errorf("dish %d varies by itself, or not with its flavour", dish)
		}
	}
	if same(Subject{Donut, 0xE47, 1}, Subject{Donut, 0xE47, 2}) {
		t.Error("the seed changes nothing")
	}
}

func TestTinyPictures(t *testing.T) {
	for dish := range Dish(len(drawings)) {
		for side := range 3 {
			if got := Draw(Subject{Dish: dish}, side).Rect.Dx(); got != side {
				t.Errorf("dish %d is %d wide, want %d", dish, got, side)
			}
		}
	}
}

func TestCacheKeepsWhatIsInUseAndIsBounded(t *testing.T) {
	const side = 256
	var c Cache
	hot, cold := c.Get(Subject{Dish: Soda}, side), c.Get(Subject{Dish: Lolly}, side)
	for seed := range uint64(3 * generationBytes / len(hot.Pix)) {
		c.Get(Subject{Dish: Soda, Seed: 1 + seed}, side)
		if c.Get(Subject{Dish: Soda}, side) != hot {
			t.Fatal("a picture in use was drawn again")
		}
	}
	if c.Get(Subject{Dish: Lolly}, side) == cold {
		t.Error("a cold picture was kept")
	}
}

func BenchmarkDraw(b *testing.B) {
	for _, side := range []int{72, 125} { // a tile's picture on each panel
		b.Run(fmt.Sprint(side), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				Draw(Subject{Dish: Dish(i % len(drawings))}, side)
			}
		})
	}
}
