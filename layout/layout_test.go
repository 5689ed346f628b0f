package layout_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"testing"

	"github.com/eveui/eveui/layout"
	"github.com/google/go-cmp/cmp"
)

type box struct {
	natural, size, at image.Point
	share             layout.Share
}

func (b *box) Layout(c layout.Constraints) image.Point {
	b.size = c.Constrain(b.natural)
	return b.size
}
func (b *box) Size() image.Point   { return b.size }
func (b *box) Place(p image.Point) { b.at = p }
func (b *box) Share() layout.Share { return b.share }

type boxes []*box

func (b boxes) Len() int            { return len(b) }
func (b boxes) At(i int) layout.Box { return b[i] }

func (b boxes) String() string {
	s := ""
	for _, x := range b {
		s += fmt.Sprintf("%d,%d %dx%d; ", x.at.X, x.at.Y, x.size.X, x.size.Y)
	}
	return s
}

func rigid(w, h int) *box { return &box{natural: image.Pt(w, h)} }
func shared(weight, lo, hi int) *box {
	return &box{share: layout.Share{Weight: weight, Min: lo, Max: hi}}
}

type container interface {
	Layout(layout.Constraints, layout.Children) image.Point
}

func TestContainers(t *testing.T) {
	tight, loose := layout.Tight(image.Pt(100, 50)), layout.Loose(image.Pt(100, 50))
	endless := layout.Loose(image.Pt(layout.Unbounded, 50))
	for _, tc := range []struct {
		name     string
		with     container
		c        layout.Constraints
		children boxes
		want     string
	}{
		{"column stretches", layout.Flex{Axis: layout.Vertical, Gap: 4, Align: layout.Stretch}, tight,
			boxes{rigid(10, 10), rigid(20, 5)}, "(100,50) 0,0 100x10; 0,14 100x5; "},
		{"loose column stretches to its widest", layout.Flex{Axis: layout.Vertical, Align: layout.Stretch}, loose,
			boxes{rigid(10, 10), rigid(20, 5)}, "(20,15) 0,0 20x10; 0,10 20x5; "},
		{"shares take the rest", layout.Flex{Gap: 5}, tight,
			boxes{shared(1, 0, 0), rigid(30, 10), shared(2, 0, 0)}, "(100,50) 0,0 20x0; 25,0 30x10; 60,0 40x0; "},
		{"a capped share gives way", layout.Flex{}, tight,
			boxes{shared(1, 0, 10), shared(1, 0, 0)}, "(100,50) 0,0 10x0; 10,0 90x0; "},
		{"a least share is kept from rigid siblings", layout.Flex{}, tight,
			boxes{rigid(500, 1), shared(1, 40, 0)}, "(100,50) 0,0 60x1; 60,0 40x0; "},
		{"unbounded shares are natural", layout.Flex{}, endless,
			boxes{rigid(10, 1), shared(1, 7, 0)}, "(17,1) 0,0 10x1; 10,0 7x0; "},
		{"space between", layout.Flex{Justify: layout.SpaceBetween, Align: layout.End}, tight,
			boxes{rigid(10, 10), rigid(10, 20), rigid(10, 10)}, "(100,50) 0,40 10x10; 45,30 10x20; 90,40 10x10; "},
		{"natural grid", layout.Grid{Columns: 2, Gap: image.Pt(10, 2)}, loose,
			boxes{rigid(1, 10), rigid(1, 20), rigid(1, 5)}, "(100,27) 0,0 45x20; 55,0 45x20; 0,22 45x5; "},
		{"filled grid", layout.Grid{Columns: 2, Gap: image.Pt(10, 2)}, tight,
			boxes{rigid(1, 10), rigid(1, 20), rigid(1, 5)}, "(100,50) 0,0 45x24; 55,0 45x24; 0,26 45x24; "},
		{"stack", layout.Stack{X: layout.Center, Y: layout.Stretch}, loose,
			boxes{rigid(40, 10), rigid(10, 30)}, "(40,30) 0,0 40x30; 15,0 10x30; "},
	} {
		t.Run(tc.name, func(t *testing.T) {
			size := tc.with.Layout(tc.c, tc.children)
			if diff := cmp.Diff(tc.want, fmt.Sprint(size, " ", tc.children)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestSharesFillTheRoomExactlyWithinTheirLimits(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		children := boxes{shared(1+r.IntN(5000), 0, 0)}
		for range r.IntN(6) {
			children = append(children, shared(1+r.IntN(9), r.IntN(2)*r.IntN(20), r.IntN(2)*(20+r.IntN(200))))
		}
		room, total := 120+r.IntN(900), 0
		layout.Flex{}.Layout(layout.Tight(image.Pt(room, 1)), children)
		for _, b := range children {
			total += b.size.X
			if b.size.X < b.share.Min || b.share.Max > 0 && b.size.X > b.share.Max {
				t.Fatalf("share %+v got %d", b.share, b.size.X)
			}
		}
		if total != room {
			t.Fatalf("%v fill %d of %d", children, total, room)
		}
	}
}

func TestInsetsLargerThanTheRoomLeaveNothing(t *testing.T) {
	child := rigid(10, 10)
	size := layout.Flex{Pad: layout.Insets{Left: 30, Right: 30, Top: 2}}.Layout(layout.Loose(image.Pt(40, 40)), boxes{child})
	if size != image.Pt(40, 12) || child.size != image.Pt(0, 10) {
		t.Errorf("size %v, child %v", size, child.size)
	}
}

func ExampleConstraints_Constrain() {
	c := layout.Constraints{Min: image.Pt(40, 40), Max: image.Pt(200, 100)}
	fmt.Println(c.Constrain(image.Pt(500, 10)))
	// Output: (200,40)
}
