package sim_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

// rig drives a chip with bare bus bytes, so that no test leans on the driver.
type rig struct {
	t     testing.TB
	gen   chip.Gen
	mem   reg.Map
	conn  spi.Conn
	board board
	log   strings.Builder
}

// board is what the simulator and the reference chip have besides the bus.
type board interface {
	Touch(finger int, p image.Point)
	Release()
	WaitFrames(n int)
	Pause() // about a frame, even while there are none
	List() []uint32
}

type simRig struct {
	*rig
	chip  *sim.Chip
	clock *sim.Clock
}

type simBoard struct {
	*sim.Chip
	clock *sim.Clock
}

func (b simBoard) Release() {
	for finger := range 5 {
		b.Chip.Release(finger)
	}
}

func (b simBoard) WaitFrames(n int) {
	until := b.Stats().Frames + int64(n)
	for i := 0; i < 25*n && b.Stats().Frames < until; i++ {
		b.clock.Advance(time.Millisecond)
	}
}

func (b simBoard) Pause() { b.clock.Advance(15 * time.Millisecond) }

func (b simBoard) List() (words []uint32) {
	for _, w := range b.Chip.List() {
		words = append(words, uint32(w))
	}
	return words
}

func newRig(t testing.TB, model chip.Model, port spi.Port, b board) *rig {
	conn, err := port.Connect(0, spi.Mode0|spi.HalfDuplex, 8)
	must(t, err)
	return &rig{t: t, gen: model.Gen(), mem: reg.Memory(model.Gen()), conn: conn, board: b}
}

// cold returns a simulator that has only been given power.
func cold(t testing.TB, o sim.Opts) simRig {
	clock := sim.NewClock()
	o.Clock = clock
	c := sim.New(o)
	return simRig{newRig(t, c.Model(), c, simBoard{c, clock}), c, clock}
}

func (r simRig) wake() {
	r.host(0x00, 0)
	r.clock.Advance(40 * time.Millisecond)
}

// booted returns a simulator that scans a 480x272 panel.
func booted(t testing.TB, o sim.Opts) simRig {
	r := cold(t, o)
	r.wake()
	r.set(reg.GPIO, 0x80)
	r.set(reg.PCLK, 5)
	return r
}

// reports checks that the chip has complained of something, and clears it.
func (r simRig) reports(text string) {
	r.t.Helper()
	if err := r.chip.Err(); err == nil || !strings.Contains(err.Error(), text) {
		r.t.Errorf("Err() = %v, want one about %q", err, text)
	}
	r.chip.ClearErr()
}

func (r *rig) host(op, arg byte) { must(r.t, r.conn.Tx([]byte{op, arg, 0}, nil)) }

func (r *rig) write(addr uint32, p []byte) {
	for ; len(p) > 0; addr, p = addr+2048, p[min(len(p), 2048):] {
		head := []byte{byte(addr>>16) | 0x80, byte(addr >> 8), byte(addr)}
		must(r.t, r.conn.Tx(append(head, p[:min(len(p), 2048)]...), nil))
	}
}

func (r *rig) read(addr uint32, n int) []byte {
	p := make([]byte, n)
	must(r.t, r.conn.Tx([]byte{byte(addr >> 16), byte(addr >> 8), byte(addr), 0}, p))
	return p
}

func (r *rig) word(addr uint32) uint32 { return binary.LittleEndian.Uint32(r.read(addr, 4)) }

func (r *rig) addr(of reg.Reg) uint32 {
	addr, ok := of.Addr(r.gen)
	if !ok {
		r.t.Fatalf("%v has no %v", r.gen, of)
	}
	return addr
}

func (r *rig) get(of reg.Reg) uint32 { return r.word(r.addr(of)) }

func (r *rig) set(of reg.Reg, v uint32) { r.write(r.addr(of), words(v)[:of.Size()]) }

func words(values ...uint32) (b []byte) {
	for _, v := range values {
		b = binary.LittleEndian.AppendUint32(b, v)
	}
	return b
}

func padded(b []byte) []byte { return append(bytes.Clone(b), make([]byte, -len(b)&3)...) }

// raw is a command as its bytes, for what the encoder would refuse.
type raw []byte

func (raw) Name() string { return "raw" }

func op(code uint32, args ...uint32) raw { return append(words(0xffffff00|code), words(args...)...) }

func (r *rig) encode(cmds ...cmd.Command) (b []byte) {
	for _, c := range cmds {
		if c, ok := c.(raw); ok {
			b = append(b, padded(c)...)
			continue
		}
		var err error
		b, err = cmd.Encode(b, r.gen, c)
		must(r.t, err)
	}
	return b
}

// send queues commands in the ring, and gives up if the chip stops taking them.
func (r *rig) send(cmds ...cmd.Command) {
	for b, patience := r.encode(cmds...), 100; len(b) > 0 && patience > 0; {
		read, at := r.get(reg.CmdRead), r.get(reg.CmdWrite)
		if read&3 != 0 {
			return
		}
		n := min(len(b), int((read-at-4)&0xfff), int(reg.CmdSize-at))
		if n == 0 {
			patience--
			r.board.Pause()
			continue
		}
		patience = 100
		r.write(r.mem.Cmd+at, b[:n])
		r.set(reg.CmdWrite, (at+uint32(n))&0xfff)
		b = b[n:]
	}
}

// wait returns "done", "stuck", or how the coprocessor faulted.
func (r *rig) wait() string {
	for range 300 {
		switch read := r.get(reg.CmdRead); {
		case read&3 != 0 && r.gen >= chip.EVE3:
			text, _, _ := bytes.Cut(r.read(r.mem.ErrReport, reg.ErrReportSize), []byte{0})
			return fmt.Sprintf("fault %x %s", read, text)
		case read&3 != 0:
			return fmt.Sprintf("fault %x", read)
		case read == r.get(reg.CmdWrite):
			return "done"
		}
		r.board.Pause()
	}
	return "stuck"
}

// run runs commands that must succeed.
func (r *rig) run(cmds ...cmd.Command) {
	r.t.Helper()
	r.send(cmds...)
	if how := r.wait(); how != "done" {
		r.t.Fatalf("%s: %s", cmds[len(cmds)-1].Name(), how)
	}
}

// show puts a list on the screen.
func (r *rig) show(cmds ...cmd.Command) {
	r.t.Helper()
	r.run(append(append([]cmd.Command{cmd.DLStart{}}, cmds...), dl.Display(), cmd.Swap{})...)
	r.board.WaitFrames(3)
}

// results returns the last n words of the ring.
func (r *rig) results(n int) (values []uint32) {
	at := r.get(reg.CmdWrite)
	for i := range n {
		values = append(values, r.word(r.mem.Cmd+(at-uint32(4*(n-i)))&0xfff))
	}
	return values
}

// built returns the list being built.
func (r *rig) built() (list []uint32) {
	for b := r.read(r.mem.DL, int(r.get(reg.CmdDL))); len(b) >= 4; b = b[4:] {
		list = append(list, binary.LittleEndian.Uint32(b))
	}
	return list
}

func (r *rig) recover() {
	var patch uint32
	if r.gen >= chip.EVE3 {
		patch = r.get(reg.CoproPatchPtr)
	}
	r.set(reg.CPUReset, 1)
	r.board.WaitFrames(3)
	for _, zero := range []reg.Reg{reg.CmdRead, reg.CmdWrite, reg.CmdDL, reg.CPUReset} {
		r.set(zero, 0)
	}
	r.board.WaitFrames(6)
	if r.gen >= chip.EVE3 {
		r.set(reg.CoproPatchPtr, patch)
	}
}

func (r *rig) notef(format string, args ...any) { fmt.Fprintf(&r.log, format+"\n", args...) }

// try notes how a new list of commands ends, and recovers if need be.
func (r *rig) try(name string, cmds ...cmd.Command) {
	r.send(append([]cmd.Command{cmd.DLStart{}}, cmds...)...)
	how := r.wait()
	if how == "done" {
		r.notef("%s: done, REG_CMD_DL %d", name, r.get(reg.CmdDL))
		return
	}
	r.notef("%s: %s", name, how)
	r.recover()
}

func (r *rig) press(x, y int) {
	r.board.Touch(0, image.Pt(x, y))
	r.board.WaitFrames(5)
}

func (r *rig) lift() {
	r.board.Release()
	r.board.WaitFrames(5)
}

func (r *rig) tagScreen(tag uint8) { r.show(dl.ClearTag(tag), dl.Clear(true, true, true)) }
