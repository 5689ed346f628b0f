package eve_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"slices"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/testenv"
)

// bench is a driver on the reference chip.
type bench struct {
	*testing.T
	d   *eve.Dev
	ref *testenv.Chip
}

func TestOnTheReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT801, chip.FT812, chip.FT813, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			d, err := eve.New(ref, &eve.Opts{Timeout: 10 * time.Second})
			check(t, err)
			if d.Chip() != model {
				t.Fatalf("detected %v", d.Chip())
			}
			for _, step := range []struct {
				name string
				run  func(bench)
			}{
				{"draw", bench.draw}, {"results", bench.results}, {"sparse", bench.sparse},
				{"rotation", bench.rotation}, {"screenshot", bench.screenshot}, {"tracker", bench.tracker},
				{"fingers", bench.fingers}, {"calibration", bench.calibration}, {"calibrate", bench.calibrate},
				{"settings", bench.settings}, {"interrupts", bench.interrupts}, {"fault", bench.fault},
				{"commands", bench.commands}, {"goodix", bench.goodix}, {"logo", bench.logo},
				{"restart", bench.restart}, {"power cut", bench.powerCut},
			} {
				t.Run(step.name, func(t *testing.T) {
					check(t, d.SetCalibration(eve.Calibration{}))
					check(t, d.SetRotation(eve.Rotate0))
					step.run(bench{t, d, ref})
				})
			}
		})
	}
}

func (b bench) show(cmds ...cmd.Command) *image.RGBA {
	b.Helper()
	check(b, b.d.Draw(cmds...))
	check(b, b.d.WaitFrame())
	b.ref.WaitFrames(3)
	return b.ref.Image()
}

func (b bench) press(p image.Point) eve.Touch {
	b.Helper()
	b.ref.Touch(0, p)
	b.ref.WaitFrames(6)
	s, err := b.d.Poll()
	check(b, err)
	b.ref.Release()
	b.ref.WaitFrames(4)
	return s.Touch
}

func (b bench) expectCorner() {
	b.Helper()
	if img := b.show(corner()...); img.RGBAAt(20, 10) != red || img.RGBAAt(200, 100) != navy {
		b.Errorf("pixels are %v and %v", img.RGBAAt(20, 10), img.RGBAAt(200, 100))
	}
}

func (b bench) draw() {
	b.expectCorner()
	check(b, b.d.ShowList(dl.ClearColorRGB(255, 0, 0), dl.Clear(true, true, true)))
	check(b, b.d.WaitFrame())
	b.ref.WaitFrames(3)
	if got := b.ref.Image().RGBAAt(200, 100); got != red {
		b.Errorf("a direct list shows %v", got)
	}
	b.show(cmd.Text{Font: 28, Text: "5%s\x00 °C\xff"}, cmd.Toggle{X: 50, Y: 50, W: 40, Font: 27, Text: cmd.Labels("no", "yes")})
	if b.d.Chip().Gen() >= chip.EVE3 {
		formatted := b.show(cmd.Text{Font: 28, Options: cmd.OptFormat, Text: "%*d%% %.2x", Args: []int32{3, 42, 10}})
		if plain := b.show(cmd.Text{Font: 28, Text: " 42% 0a"}); !bytes.Equal(formatted.Pix, plain.Pix) {
			b.Error("formatted text differs from plain text")
		}
	}
}

func (b bench) results() {
	data := pattern(10001)
	check(b, b.d.Do(cmd.MemWrite{Ptr: 100, Data: data}, cmd.Inflate{Ptr: 20000, Data: deflate(data)}))
	end, err := eve.Query(b.d, cmd.GetPtr{})
	check(b, err)
	if end.Result != 30001 {
		b.Errorf("CMD_GETPTR gave %d", end.Result)
	}
	for _, ptr := range []uint32{100, 20000} {
		crc, err := eve.Query(b.d, cmd.MemCRC{Ptr: ptr, Num: uint32(len(data))})
		check(b, err)
		// The reference FT80x answers every CMD_MEMCRC with 0.
		if crc.Result != crc32.ChecksumIEEE(data) && b.d.Chip().Gen() > chip.EVE1 {
			b.Errorf("CRC at %d is %x", ptr, crc.Result)
		}
		if !bytes.Equal(b.ref.Peek(ptr, len(data)), data) {
			b.Errorf("the data at %d differs", ptr)
		}
	}
	check(b, b.d.Do(cmd.LoadIdentity{}, cmd.Translate{X: 3 << 16, Y: 4 << 16}))
	m, err := eve.Query(b.d, cmd.GetMatrix{})
	check(b, err)
	if m.A != 1<<16 || m.E != 1<<16 || m.C*4 != m.F*3 || m.C == 0 {
		b.Errorf("matrix is %+v", m)
	}
}

func (b bench) sparse() {
	if cost := repeatSparse(b.T, b.d); cost != 5 {
		b.Errorf("a repeated stream costs %d bytes", cost)
	}
	b.expectCorner()
}

func (b bench) rotation() {
	for _, r := range rotations(b.d) {
		check(b, b.d.SetRotation(r))
		img := b.show(corner()...)
		// The reference chip draws the two mirrored portraits each as the other,
		// against its own CMD_SETROTATE, so there only the transform is compared.
		if r < 6 {
			at := findRed(img)
			if touch := b.press(at); touch.Tag != cornerTag || !touch.Point.In(cornerBox) {
				b.Errorf("%v: a touch on the box at %v gave %+v", r, at, touch)
			}
		}
		if b.d.Chip().Gen() == chip.EVE1 {
			continue
		}
		ours := b.press(image.Pt(33, 77)).Point
		check(b, b.d.SetRotation(eve.Rotate0))
		for _, r := range []eve.Rotation{r, eve.Rotate0} {
			stream, err := cmd.Encode(nil, b.d.Chip().Gen(), cmd.SetRotate{Rotation: uint32(r)})
			check(b, errors.Join(err, b.d.Send(stream), b.d.Wait()))
			if theirs := b.press(image.Pt(33, 77)).Point; theirs != ours {
				b.Errorf("%v: touch at %v, but CMD_SETROTATE gives %v", r, ours, theirs)
			}
			ours = image.Pt(33, 77)
		}
	}
}

func (b bench) screenshot() {
	top := int64(b.d.Chip().Gen().Memory() - 1000)
	_, err := b.d.WriteAt(pattern(1000), top)
	check(b, err)
	want := b.show(append(corner(), cmd.Gauge{X: 300, Y: 150, R: 100, Major: 5, Minor: 4, Val: 3, Range: 10})...)
	got, err := b.d.Screenshot()
	check(b, err)
	if !bytes.Equal(got.Pix, want.Pix) {
		b.Error("the screenshot differs from the picture")
	}
	if !bytes.Equal(b.ref.Peek(uint32(top), 1000), pattern(1000)) {
		b.Error("the screenshot changed RAM_G")
	}
	for _, r := range rotations(b.d)[1:min(3, len(rotations(b.d)))] {
		check(b, b.d.SetRotation(r))
		expectUprightScreenshot(b.T, b.d)
	}
}

func (b bench) tracker() {
	b.show(cmd.Track{X: 100, Y: 100, W: 200, H: 20, Tag: 9}, dl.Tag(9), cmd.Slider{X: 100, Y: 100, W: 200, H: 20, Range: 10})
	b.ref.Touch(0, image.Pt(200, 110))
	defer b.ref.Release()
	b.ref.WaitFrames(8)
	got, err := b.d.Trackers()
	check(b, err)
	if got[0].Tag != 9 || got[0].Value < 31000 || got[0].Value > 34500 {
		b.Errorf("tracker is %+v", got[0])
	}
}

func (b bench) fingers() {
	if !b.d.Chip().Capacitive() {
		b.Skip("resistive")
	}
	check(b, b.d.SetTouch(eve.TouchOpts{MultiTouch: true}))
	for i := range eve.Fingers {
		b.ref.Touch(i, image.Pt(50+60*i, 200-30*i))
	}
	b.ref.WaitFrames(8)
	got, err := b.d.Touches()
	b.ref.Release()
	b.ref.WaitFrames(4)
	check(b, errors.Join(err, b.d.SetTouch(eve.TouchOpts{})))
	for i, touch := range got {
		if !touch.Down || touch.Point != image.Pt(50+60*i, 200-30*i) {
			b.Errorf("finger %d is %+v", i, touch)
		}
	}
}

// shrunk is where a panel that is smaller than the screen, and off centre, reads p.
func shrunk(p image.Point) image.Point { return image.Pt(p.X*3/4+40, p.Y*2/3+30) }

func (b bench) calibration() {
	targets := eve.CalibrationTargets(b.d.Size())
	var taps [3]image.Point
	for i, p := range targets {
		taps[i] = b.press(shrunk(p)).Point
	}
	c, err := b.d.FitCalibration(targets, taps)
	check(b, errors.Join(err, b.d.SetCalibration(c)))
	if got := b.press(shrunk(image.Pt(400, 60))).Point; !near(got, image.Pt(400, 60), 2) {
		b.Errorf("touch at %v", got)
	}
	check(b, b.d.SetRotation(eve.Rotate180))
	if got := b.press(shrunk(image.Pt(400, 60))).Point; !near(got, image.Pt(79, 211), 2) {
		b.Errorf("rotated touch at %v", got)
	}
}

// tapper is a context that taps the chip's calibration dots whenever the driver looks at it.
type tapper struct {
	context.Context
	bench
}

func (t tapper) Err() error {
	t.ref.WaitFrames(10)
	gen := t.d.Chip().Gen()
	addr, _ := reg.Macro0.Addr(gen)
	if dot := dl.Word(binary.LittleEndian.Uint32(t.ref.Peek(addr, 4))); dot.Op() == dl.OpVertex2F {
		args, _ := dot.Args(gen)
		at := image.Pt(args[0], args[1]).Div(map[bool]int{true: 16, false: 4}[gen == chip.EVE1])
		t.ref.Tap(shrunk(t.d.Size().Sub(at).Sub(image.Pt(1, 1))))
	}
	return t.Context.Err()
}

func (b bench) calibrate() {
	ctx, cancel := context.WithTimeout(b.Context(), 200*time.Millisecond)
	defer cancel()
	if _, err := b.d.Calibrate(ctx, "Tap"); !errors.Is(err, context.DeadlineExceeded) {
		b.Fatalf("an abandoned calibration gave %v", err)
	}
	b.expectCorner()
	check(b, b.d.SetRotation(eve.Rotate180))
	ctx, cancel = context.WithTimeout(b.Context(), 20*time.Second)
	defer cancel()
	_, err := b.d.Calibrate(tapper{ctx, b}, "Tap")
	check(b, errors.Join(err, b.d.SetRotation(eve.Rotate0)))
	if got := b.press(shrunk(image.Pt(400, 60))).Point; !near(got, image.Pt(400, 60), 3) {
		b.Errorf("touch at %v", got)
	}
}

func (b bench) settings() {
	pin, err := b.d.GPIO(1)
	check(b, errors.Join(err, pin.Out(gpio.High), b.d.FadeBacklight(0.5, 30*time.Millisecond), b.d.Play(eve.Sound{Effect: eve.Bell})))
	for _, p := range []eve.Power{eve.Standby, eve.Sleep, eve.PowerDown} {
		check(b, errors.Join(b.d.Suspend(p), b.d.Wake()))
		b.expectCorner()
		expectRegs(b.T, b.d, map[reg.Reg]uint32{reg.PWMDuty: 64, reg.GPIO: 0x82, reg.GPIODir: 0x82})
	}
	check(b, errors.Join(b.d.Halt(), b.d.SetBacklight(1)))
}

func (b bench) interrupts() {
	check(b, b.d.EnableInterrupts(eve.IntFIFOEmpty))
	_, err := b.d.Interrupts()
	check(b, errors.Join(err, b.d.Draw()))
	if got, err := b.d.WaitInterrupt(5 * time.Second); got != eve.IntFIFOEmpty || err != nil {
		b.Errorf("WaitInterrupt = %v, %v", got, err)
	}
}

func (b bench) fault() {
	for range 2 {
		var fault *eve.FaultError
		if err := overflow(b.d); !errors.As(err, &fault) {
			b.Fatalf("an overflow gave %v", err)
		}
		if (fault.Message != "") != (b.d.Chip().Gen() >= chip.EVE3) {
			b.Errorf("message %q", fault.Message)
		}
		check(b, b.d.Recover())
		b.expectCorner()
		b.results()
	}
}

// commands sends each command that needs no media or flash, and checks that the
// chip took its arguments to end where we did.
func (b bench) commands() {
	const font = 28
	gen := b.d.Chip().Gen()
	has := func(c cmd.Command) bool {
		return slices.ContainsFunc(cmd.All(gen), func(k cmd.Command) bool { return k.Name() == c.Name() })
	}
	metrics := binary.LittleEndian.Uint32(b.ref.Peek(reg.Memory(gen).FontRoot, 4))
	for i, c := range []cmd.Command{
		cmd.Interrupt{Millis: 1}, cmd.ColdStart{}, cmd.Sync{}, cmd.Nop{}, cmd.RegRead{}, cmd.MemSet{Value: 1, Num: 9}, cmd.MemZero{Num: 64},
		cmd.MemCpy{Dest: 8, Num: 3}, cmd.Append{Num: 8}, cmd.Inflate2{Ptr: 64, Data: deflate(pattern(9))}, cmd.GetProps{},
		cmd.BgColor{}, cmd.FgColor{}, cmd.GradColor{}, cmd.Gradient{X1: 9}, cmd.GradientA{X1: 9}, cmd.SetBase{Base: 16}, cmd.FillWidth{Width: 99},
		cmd.Text{Font: font, Text: "abcd"}, cmd.Number{Font: font, N: -1}, cmd.Button{W: 9, H: 9, Font: font, Text: "abc"},
		cmd.Keys{W: 90, H: 9, Font: font, Text: "ab"}, cmd.Toggle{W: 9, Font: font, Text: cmd.Labels("a", "b")},
		cmd.Progress{W: 90, H: 9, Range: 9}, cmd.Slider{W: 90, H: 9, Range: 9}, cmd.Scrollbar{W: 90, H: 9, Size: 1, Range: 9},
		cmd.Gauge{R: 50, Major: 2, Minor: 2, Range: 9}, cmd.Clock{R: 50}, cmd.Dial{R: 50}, cmd.Track{W: 1, H: 1, Tag: 1},
		cmd.Spinner{}, cmd.ScreenSaver{}, cmd.Sketch{W: 8, H: 8, Format: dl.L8}, cmd.SetScratch{Handle: 15},
		cmd.SetFont{Font: 1, Ptr: metrics}, cmd.SetFont2{Font: 1, Ptr: metrics}, cmd.ROMFont{Font: 1, Slot: 34}, cmd.ResetFonts{},
		cmd.LoadIdentity{}, cmd.Translate{}, cmd.Scale{X: 1 << 16, Y: 1 << 17}, cmd.Rotate{Angle: 9}, cmd.RotateAround{Scale: 1 << 16},
		cmd.SetMatrix{}, cmd.BitmapTransform{X1: 9, Y2: 9, TX1: 9, TY2: 9}, cmd.TouchTransform{X1: 9, Y2: 9, TX1: 9, TY2: 9},
		cmd.SetBitmap{Format: dl.L8, W: 8, H: 8}, cmd.MediaFIFO{Ptr: 4096, Size: 4096},
	} {
		if !has(c) {
			continue
		}
		err := b.d.Run(cmd.DLStart{}, c, cmd.MemSet{Ptr: 999, Value: uint8(i), Num: 1}, cmd.Stop{})
		if err != nil || b.ref.Peek(999, 1)[0] != uint8(i) {
			b.Errorf("%s put the chip out of step (%v)", c.Name(), err)
			check(b, b.d.Recover())
		}
	}
	check(b, b.d.Run(cmd.ColdStart{}))
}

// goodix can show only that the patch loads and the set-up runs: the reference
// chip has no touch controller.
func (b bench) goodix() {
	if b.d.Chip() != chip.FT813 && b.d.Chip() != chip.BT815 {
		b.Skip("no Goodix")
	}
	d, err := eve.New(b.ref, &eve.Opts{Panel: withController(b.T, panel.TouchGoodix), Touch: eve.TouchOpts{Patch: goodixPatch(b.T)}, Timeout: 10 * time.Second})
	check(b, err)
	bench{b.T, d, b.ref}.expectCorner()
	expectRegs(b.T, d, map[reg.Reg]uint32{reg.TouchConfig: 0x5D0, reg.CPUReset: 0})
	check(b, b.d.Reboot())
}

func (b bench) logo() {
	check(b, b.d.Logo())
	b.expectCorner()
}

// restart is a new program that finds the chip faulted and its ID overwritten.
func (b bench) restart() {
	if b.d.Chip().Gen() > chip.EVE1 {
		b.ref.Poke(0xC0000, pattern(4))
	}
	if overflow(b.d) == nil {
		b.Fatal("no fault")
	}
	d, err := eve.New(b.ref, &eve.Opts{Timeout: 10 * time.Second})
	check(b, err)
	if d.Chip().Gen() != b.d.Chip().Gen() {
		b.Errorf("detected %v", d.Chip())
	}
	bench{b.T, d, b.ref}.expectCorner()
	check(b, b.d.Reboot())
}

func (b bench) powerCut() {
	check(b, errors.Join(b.d.SetRotation(eve.Rotate180), b.d.SetBacklight(0.25)))
	before := b.show(corner()...)
	b.ref.PowerOff()
	if _, err := b.d.Poll(); !errors.Is(err, eve.ErrPort) {
		b.Errorf("with the power off, Poll gave %v", err)
	}
	b.ref.PowerOn()
	if _, err := b.d.Poll(); !errors.Is(err, eve.ErrReset) {
		b.Errorf("after a power cut, Poll gave %v", err)
	}
	check(b, b.d.Reboot())
	if after := b.show(corner()...); !bytes.Equal(before.Pix, after.Pix) {
		b.Error("the picture did not come back")
	}
	if got := b.press(image.Pt(470, 260)); got.Tag != cornerTag {
		b.Errorf("touch is %+v", got)
	}
	expectRegs(b.T, b.d, map[reg.Reg]uint32{reg.PWMDuty: 32})
}

var (
	red  = color.RGBA{255, 0, 0, 255}
	navy = color.RGBA{0, 0, 128, 255}
)
