package testenv

import (
	"bytes"
	"image"
	"image/color"
	"testing"

	"github.com/eveui/eveui/eve/chip"
)

func TestUnsetVariableSkips(t *testing.T) {
	t.Setenv("EVEUI_SHARED", "")
	t.Run("skipped", func(t *testing.T) {
		Shared(t)
		t.Error("the test went on")
	})
}

func TestRefChipDrawsCountsAndLosesPower(t *testing.T) {
	c := RefChip(t, chip.FT812)
	c.WaitFrames(2)
	if err := c.Tx([]byte{0x80, 0, 0, 1, 2, 3, 4}, nil); err != nil {
		t.Fatal(err)
	}
	c.Poke(0x300000, []byte{0, 0, 0xFF, 2, 7, 0, 0, 0x26, 0, 0, 0, 0}) // clear to red
	c.Poke(0x302054, []byte{2, 0, 0, 0})                               // REG_DLSWAP
	c.Poke(0x302070, []byte{5, 0, 0, 0})                               // REG_PCLK
	c.Tap(image.Pt(5, 5))
	if got := c.Image().RGBAAt(9, 9); got != (color.RGBA{255, 0, 0, 255}) || len(c.List()) != 3 {
		t.Errorf("pixel %v, list %x", got, c.List())
	}
	if s := c.Stats(); s.Writes != 1 || s.WriteBytes != 7 {
		t.Errorf("stats %+v", s)
	}
	c.PowerCut()
	got := make([]byte, 4)
	if err := c.Tx([]byte{0, 0, 0, 0}, got); err != nil || bytes.Equal(got, []byte{1, 2, 3, 4}) {
		t.Errorf("after a power cut: % x, %v", got, err)
	}
}
