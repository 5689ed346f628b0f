package eve_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func (s stage) expectFlash(f *eve.Flash, off int64, want []byte) {
	s.Helper()
	got := make([]byte, len(want))
	if n, err := f.ReadAt(got, off); n != len(want) || err != nil || !bytes.Equal(got, want) {
		s.Fatalf("%d bytes at %d: read %d, %v; equal: %v", len(want), off, n, err, bytes.Equal(got, want))
	}
}

func (s stage) expectStatus(f *eve.Flash, want eve.FlashStatus) {
	s.Helper()
	if got, err := f.Status(); got != want || err != nil {
		s.Errorf("flash is %v, %v; want %v", got, err, want)
	}
}

func TestFlashActsLikeAFileAtAnyOffset(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		f, model := s.flash(eve.Region{Addr: 4096, Size: 8192}), bytes.Repeat([]byte{0xFF}, 40000)
		random := rand.New(rand.NewPCG(1, 2))
		for _, n := range []int{0, 1, 3, 64, 255, 4096, 4097, 8192, 20001} {
			off := random.IntN(len(model) - n)
			copy(model[off:], pattern(n + off)[off:])
			if wrote, err := f.WriteAt(model[off:off+n], int64(off)); wrote != n || err != nil {
				s.Fatalf("%d bytes at %d: wrote %d, %v", n, off, wrote, err)
			}
			s.expectFlash(f, int64(off), model[off:off+n])
		}
		s.expectFlash(f, 0, model)
		_, err := f.WriteAt([]byte("end"), f.Size()-3)
		s.ok(err)
		tail := make([]byte, 10)
		if n, err := f.ReadAt(tail, 8<<20-3); string(tail[:n]) != "end" || !errors.Is(err, io.EOF) {
			s.Errorf("at the end: %q, %v", tail[:n], err)
		}
		for _, off := range []int64{-1, f.Size() - 9, math.MaxInt64, math.MinInt64} {
			_, err := f.WriteAt(tail, off)
			s.refused(err, "do not fit the 8 MiB of flash")
		}
		s.ok(f.Erase())
		s.expectFlash(f, f.Size()-3, []byte{0xFF, 0xFF, 0xFF})
	})
}

func TestProgramAppendsAndRefusesWhatIsNotErased(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		f, log := s.flash(eve.Region{Size: 4096}), pattern(9000)
		for _, part := range [][2]int{{0, 5}, {5, 300}, {8000, 9000}, {300, 8000}} {
			if part[0] == 300 {
				_, err := f.Program(make([]byte, 7701), 5300)
				s.refused(err, "not erased")
			}
			_, err := f.Program(log[part[0]:part[1]], int64(5000+part[0]))
			s.ok(err)
		}
		s.expectFlash(f, 4999, append(append([]byte{0xFF}, log...), 0xFF))
	})
}

func TestFullSpeedSaysWhenTheBlobIsNeeded(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		f := s.flash(eve.Region{})
		err := f.FullSpeed()
		if s.refused(err, "install the vendor's blob"); !errors.Is(err, eve.ErrBlobMissing) {
			s.Errorf("got %v", err)
		}
		s.expectStatus(f, eve.FlashBasic)
	})
	seen := map[string]bool{}
	for code := eve.ErrFlashUnsupported; code <= eve.ErrFlashSpeedTest+1; code++ {
		_, why, _ := strings.Cut(code.Error(), fmt.Sprintf("%X): ", uint32(code)))
		if why == "" || seen[why] {
			t.Errorf("unexplained: %v", code)
		}
		seen[why] = true
	}
}

func TestFlashStateOutlastsResets(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		f := s.fullSpeedFlash()
		s.flash(eve.Region{})
		s.ok(f.FullSpeed())
		for _, reset := range []func() error{s.d.Recover, s.d.Reboot} {
			s.ok(reset())
			s.expectStatus(f, eve.FlashFull)
		}
		s.ok(f.Detach(), s.d.Reboot())
		s.expectStatus(f, eve.FlashDetached)
		_, err := f.ReadAt(make([]byte, 1), 0)
		s.refused(err, "flash is detached")
		s.expectStatus(s.flash(eve.Region{}), eve.FlashBasic)
	})
}

func TestScreenComesBackAfterTheBlobIsErased(t *testing.T) {
	s := simStage(t, sim.Opts{})
	f := s.fullSpeedFlash()
	s.ok(f.Erase(), s.d.Reboot())
	s.expectStatus(f, eve.FlashBasic)
}

func TestBoardsWithoutFlash(t *testing.T) {
	s := simStage(t, sim.Opts{FlashSize: -1})
	if _, err := s.d.Flash(eve.Region{}); !errors.Is(err, eve.ErrNoFlash) {
		t.Errorf("got %v", err)
	}
	_, err := simStage(t, sim.Opts{Chip: chip.FT813}).d.Flash(eve.Region{})
	s.refused(err, "FT813 has no flash interface")
}

func TestClearCacheKeepsThePanelRunning(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		s.draw(corner()...)
		s.ok(s.flash(eve.Region{}).ClearCache())
		if pclk, err := s.d.ReadReg(reg.PCLK); pclk == 0 || s.draw(corner()...).RGBAAt(5, 5).R == 0 {
			s.Errorf("REG_PCLK is %d, %v", pclk, err)
		}
	})
}

// noisyBus flips a bit in each long transfer, in one direction.
type noisyBus struct {
	spi.Conn
	reads, writes bool
}

func (b *noisyBus) TxPackets([]spi.Packet) error { return errors.ErrUnsupported }

func (b *noisyBus) Tx(w, r []byte) error {
	if b.writes && r == nil && len(w) > 1000 {
		w = bytes.Clone(w)
		w[500] ^= 1
	}
	err := b.Conn.Tx(w, r)
	if b.reads && len(r) > 1000 {
		r[500] ^= 1
	}
	return err
}

func (b *noisyBus) Connect(physic.Frequency, spi.Mode, int) (spi.Conn, error) { return b, nil }

func TestFlashNoticesAFlippedBit(t *testing.T) {
	clock := sim.NewClock()
	c, err := sim.New(sim.Opts{Clock: clock}).Connect(physic.MegaHertz, spi.Mode0, 8)
	check(t, err)
	bus := &noisyBus{Conn: c}
	d, err := eve.New(bus, &eve.Opts{Clock: clock})
	check(t, err)
	s := stage{T: t, d: d}
	f := s.flash(eve.Region{})
	bus.writes = true
	if n, err := f.WriteAt(pattern(2000), 0); n != 0 || !errors.Is(err, eve.ErrVerify) {
		t.Errorf("wrote %d, %v", n, err)
	}
	s.expectFlash(f, 0, bytes.Repeat([]byte{0xFF}, 2000))
	if _, err := f.Program(pattern(2000), 0); !errors.Is(err, eve.ErrVerify) {
		t.Errorf("programming: %v", err)
	}
	bus.reads = true
	if n, err := f.ReadAt(make([]byte, 2000), 0); n != 0 || !errors.Is(err, eve.ErrVerify) {
		t.Errorf("read %d, %v", n, err)
	}
}

func TestReadBlob(t *testing.T) {
	blob := append([]byte("\x70\xdf\xfb\x92"), pattern(eve.BlobSize-4)...)
	header := "const uint8_t blob[] = {" + strings.ReplaceAll(fmt.Sprintf("% #x", blob), " ", ",\r\n") + "};"
	for data, want := range map[string]string{
		string(blob): "", header: "", string(blob[:4000]): "holds 4000 bytes", string(blob[1:]): "not a flash blob",
	} {
		path := filepath.Join(t.TempDir(), "blob")
		check(t, os.WriteFile(path, []byte(data), 0o600))
		if got, err := eve.ReadBlob(path); want != "" {
			stage{T: t}.refused(err, want)
		} else if !bytes.Equal(got, blob) {
			t.Errorf("read %d bytes, %v", len(got), err)
		}
	}
}
