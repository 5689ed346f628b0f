package raster

import (
	"encoding/binary"
	"flag"
	"image"
	"math/rand/v2"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/testenv"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of the scenes drawn on the reference chip")
	seeds     = flag.Uint64("seeds", 2, "how many scenes of each kind to draw on the reference chip")
)

// reference shows frames on the reference chip.
type reference struct {
	*testenv.Chip
	gen chip.Gen
}

func startReference(t *testing.T, model chip.Model) reference {
	c := reference{testenv.RefChip(t, model), model.Gen()}
	c.set(reg.HCycle, 548)
	c.set(reg.HSize, sceneWidth)
	c.set(reg.VCycle, 292)
	c.set(reg.VSize, sceneHeight)
	c.set(reg.PCLK, 5)
	return c
}

func (c reference) set(r reg.Reg, v int) {
	addr, _ := r.Addr(c.gen)
	c.Poke(addr, binary.LittleEndian.AppendUint32(nil, uint32(v)))
}

// show returns the picture of a frame, and the tag at one point.
func (c reference) show(f Frame, probe image.Point) (*image.RGBA, uint8) {
	memory := reg.Memory(c.gen)
	c.Poke(0, f.RAM)
	if c.gen == chip.EVE1 {
		c.Poke(memory.Pal, f.Palette)
	}
	c.Poke(memory.DL, dl.Append(nil, f.List...))
	c.set(reg.TagX, probe.X)
	c.set(reg.TagY, probe.Y)
	c.set(reg.DLSwap, 2)
	c.WaitFrames(4)
	addr, _ := reg.Tag.Addr(c.gen)
	return c.Image(), c.Peek(addr, 1)[0]
}

// difference counts the pixels drawn in either picture by their worst channel's error.
type difference struct {
	drawn, inexact, visible int
	worst                   int
	at                      image.Point
}

func (d *difference) add(got, want *image.RGBA) {
	for i := 0; i < len(got.Pix); i += 4 {
		g, w, background := [3]byte(got.Pix[i:]), [3]byte(want.Pix[i:]), [3]byte{0x20, 0x30, 0x40}
		if g == background && w == background {
			continue
		}
		off := 0
		for c := range g {
			off = max(off, int(g[c])-int(w[c]), int(w[c])-int(g[c]))
		}
		d.drawn++
		d.inexact += min(off, 1)
		if off > 4 {
			d.visible++
		}
		if off > d.worst {
			d.worst, d.at = off, image.Pt(i/4%sceneWidth, i/4/sceneWidth)
		}
	}
}

func TestRandomScenesMatchReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			c, r := startReference(t, model), New(model.Gen())
			probes := rand.New(rand.NewPCG(*firstSeed, 0))
			for _, kind := range sceneKinds() {
				var d difference
				for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
					f := kind.frame(c.gen, seed)
					probe := image.Pt(probes.IntN(sceneWidth), probes.IntN(sceneHeight))
					want, tag := c.show(f, probe)
					_ = r.Load(f) // a scene may lose a context; the chip must lose it alike
					d.add(picture(r), want)
					if got := r.TagAt(probe); got != tag {
						t.Errorf("%s, seed %d: tag %d at %v, want %d", kind.name, seed, got, probe, tag)
					}
				}
				t.Logf("%-16s %+v", kind.name, d)
				if d.drawn == 0 || d.visible*500 > d.drawn {
					t.Errorf("%s: %d of %d pixels are more than 4 levels out", kind.name, d.visible, d.drawn)
				}
			}
		})
	}
}
