package eve_test

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/testenv"
)

func TestATouchIsTaggedAFrameLater(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		r.expectCorner()
		p := image.Pt(20, 10)
		r.chip.Touch(0, p)
		for _, want := range []eve.Touch{{}, {Down: true, Point: p}, {Down: true, Point: p, Tagged: true, TagPoint: p, Tag: cornerTag}} {
			if s, err := r.d.Poll(); s.Touch != want {
				r.Errorf("got %+v, %v; want %+v", s.Touch, err, want)
			}
			r.frames(1)
		}
	})
}

func TestFiveFingersWithTagsAndTrackers(t *testing.T) {
	forEach(t, []chip.Model{chip.FT801, chip.FT813, chip.BT817}, func(r *rig) {
		r.must(r.d.SetTouch(eve.TouchOpts{MultiTouch: true}))
		var cmds []cmd.Command
		for i := range int16(eve.Fingers) {
			cmds = append(cmds, dl.Tag(uint8(i+1)), cmd.Slider{X: 20, Y: 20 + 50*i, W: 401, H: 20, Range: 9}, cmd.Track{X: 20, Y: 20 + 50*i, W: 401, H: 20, Tag: uint8(i + 1)})
		}
		r.show(cmds...)
		at := func(i int) image.Point { return image.Pt(70+50*i, 30+50*i) }
		for i := range eve.Fingers {
			r.chip.Touch(i, at(i))
		}
		r.frames(3)
		touches, err := r.d.Touches()
		r.must(err)
		trackers, err := r.d.Trackers()
		r.must(err)
		for i, touch := range touches {
			want := eve.Tracker{Tag: uint8(i + 1), Value: uint16((i + 1) * 65535 / 8)}
			if i > 0 && r.d.Chip() == chip.FT801 {
				want = eve.Tracker{}
			}
			if touch.Point != at(i) || touch.Tag != want.Tag || trackers[i] != want {
				r.Errorf("finger %d is %+v, %+v", i, touch, trackers[i])
			}
		}
	})
}

func TestResistiveSettings(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.FT812}, eve.Opts{})
	expectRegs(t, r.d, map[reg.Reg]uint32{reg.TouchRZThresh: 1200})
	r.must(r.d.SetTouch(eve.TouchOpts{Threshold: 2000, Oversample: 4, Settle: 5, Charge: 900, SingleEnded: true}))
	expectRegs(t, r.d, map[reg.Reg]uint32{reg.TouchRZThresh: 2000, reg.TouchOversample: 4, reg.TouchSettle: 5, reg.TouchCharge: 900, reg.TouchADCMode: 0})
	r.fails(r.d.SetTouch(eve.TouchOpts{Oversample: 16}), nil, "Oversample")
	r.fails(r.d.SetTouch(eve.TouchOpts{MultiTouch: true}), errors.ErrUnsupported, "FT812")
}

func withController(t *testing.T, touch panel.Touch) panel.Panel {
	p := generic(t, 480, 272)
	p.Touch = touch
	return p
}

// madeUpPatch has the shape of the vendor's patches, and none of their code.
func madeUpPatch(t *testing.T, gen chip.Gen) []byte {
	cpuReset, _ := reg.CPUReset.Addr(gen)
	cmds := []cmd.Command{cmd.MemWrite{Ptr: cpuReset, Data: []byte{2, 0, 0, 0}}, cmd.Inflate{Ptr: 0x30B000, Data: deflate(pattern(100))}, cmd.MemWrite{Ptr: cpuReset, Data: make([]byte, 4)}}
	if gen == chip.EVE1 {
		cmds = []cmd.Command{cmd.Inflate{Ptr: 0x1CC000, Data: deflate(pattern(100))}}
	}
	patch, err := cmd.Encode(nil, gen, cmds...)
	check(t, err)
	return patch
}

func TestBT81xControllersNeedOnlyARegister(t *testing.T) {
	for touch, config := range map[panel.Touch]uint32{panel.TouchGoodix: 0x5D0, panel.TouchCapacitive: 0x380} {
		r := start(t, sim.Opts{Chip: chip.BT815}, eve.Opts{Panel: withController(t, touch)})
		r.expectWrites(write{reg.CPUReset, 2}, write{reg.TouchConfig, config}, write{reg.CPUReset, 0})
	}
}

func TestGoodixOnAnFT813(t *testing.T) {
	r := wire(t, sim.Opts{Chip: chip.FT813})
	o := eve.Opts{Panel: withController(t, panel.TouchGoodix), Touch: eve.TouchOpts{GoodixPin: 3}}
	r.fails(r.open(r.chip, o), eve.ErrNeedsPatch, "FT813", "AN_336")
	o.Touch.Patch = madeUpPatch(t, chip.EVE1)
	r.fails(r.open(r.chip, o), nil, "not for an FT813")
	o.Touch.Patch = madeUpPatch(t, chip.EVE2)
	r.must(r.open(r.chip, o))
	for range 2 {
		at := r.expectWrites(write{reg.CmdBWrite, 0xFFFFFF1A}, write{reg.CPUReset, 2}, write{reg.TouchOversample, 15}, write{reg.TouchConfig, 0x5D0},
			write{reg.GPIOXDir, 0x8008}, write{reg.CPUReset, 0}, write{reg.GPIOXDir, 0x8000})
		if at[1].Sub(at[0]) < 100*time.Millisecond || at[5].Sub(at[4]) < time.Millisecond || at[6].Sub(at[5]) < 110*time.Millisecond {
			t.Errorf("the steps came at %v", at)
		}
		r.log = nil
		r.must(r.d.Reboot())
	}
}

func TestAResistiveChipGetsNoPatch(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.FT812}, eve.Opts{Touch: eve.TouchOpts{Patch: madeUpPatch(t, chip.EVE2)}})
	if n := r.chip.Stats().Commands; n != 0 {
		t.Errorf("%d commands ran", n)
	}
}

func TestHostMode(t *testing.T) {
	forEach(t, []chip.Model{chip.FT801, chip.FT813, chip.BT815}, func(r *rig) {
		r.fails(r.d.FeedTouch(0, image.Point{}, true), nil, "Host")
		o := eve.TouchOpts{Host: true}
		if gen := r.d.Chip().Gen(); gen < chip.EVE3 {
			r.fails(r.d.SetTouch(o), eve.ErrNeedsPatch, "host mode")
			o.Patch = madeUpPatch(r.T, gen)
		}
		r.must(r.d.SetTouch(o))
		r.expectCorner()
		for _, down := range []bool{true, false, true} {
			r.must(r.d.FeedTouch(0, image.Pt(20, 10), down))
			r.frames(3)
			if s, err := r.d.Poll(); s.Touch.Down != down || (s.Touch.Tag == cornerTag) != down {
				r.Errorf("down %v gave %+v, %v", down, s.Touch, err)
			}
		}
		r.fails(r.d.FeedTouch(1, image.Point{}, true), nil, "finger 1")
		r.fails(r.d.FeedTouch(0, image.Pt(-1, 0), true), nil, "(-1,0)")
	})
}

func writeFile(t *testing.T, data []byte) string {
	path := filepath.Join(t.TempDir(), "file")
	check(t, os.WriteFile(path, data, 0o600))
	return path
}

func TestReadPatch(t *testing.T) {
	want := madeUpPatch(t, chip.EVE2)
	header := "#define TOUCH_DATA_U8 " + strings.ReplaceAll(strings.Trim(fmt.Sprintf("%d", want[:len(want)-1]), "[]"), " ", ", \\\n")
	for _, data := range [][]byte{want, []byte(header)} {
		if got, err := eve.ReadPatch(writeFile(t, data)); !bytes.Equal(got, want) {
			t.Errorf("got % x, %v", got, err)
		}
	}
	flipped := bytes.Clone(want)
	flipped[60] ^= 1
	for cause, data := range map[string][]byte{"truncated": want[:40], "checksum": flipped, "no touch patch": pattern(64)} {
		if _, err := eve.ReadPatch(writeFile(t, data)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("error %v, want %q", err, cause)
		}
	}
}

// goodixPatch reads the vendor's patch as AN_336 prints it, with its lines joined.
func goodixPatch(t *testing.T) []byte {
	note, err := os.ReadFile(filepath.Join(testenv.Shared(t), "guides", "an336-selecting-an-lcd.txt"))
	check(t, err)
	array := regexp.MustCompile(`(?s)TOUCH_DATA_U8 \\\n(26,.*?)#define`).FindSubmatch(note)[1]
	patch, err := eve.ReadPatch(writeFile(t, regexp.MustCompile(`[^0-9,]`).ReplaceAll(array, nil)))
	check(t, err)
	return patch
}

func TestTheVendorsGoodixPatchIsRead(t *testing.T) {
	if got := fmt.Sprintf("%x", sha256.Sum256(goodixPatch(t))); got != "dab0c0b986f47010cf006cedc1d60da2ca7752bfd11ed087c245e180de5e29b0" {
		t.Errorf("SHA-256 is %s", got)
	}
}
