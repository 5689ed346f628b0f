package sim_test

import (
	"bytes"
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

func images(r *rig) {
	bounds := image.Rect(0, 0, 21, 10)
	load := func(name string, o cmd.Option, file []byte) {
		r.try(name, op(0x24, 1000, uint32(o)), raw(file))
		list := r.built()
		r.run(cmd.GetProps{})
		r.notef("  %x, props %d, memory %x", list, r.results(3), r.read(1000, 8))
	}
	photo := jpegOf(r.t, filled(image.NewRGBA(bounds), azure))
	load("JPEG", 0, photo)
	load("JPEG, no list", cmd.OptNoDL, photo)
	load("JPEG, full screen", cmd.OptFullScreen, photo)
	grey := jpegOf(r.t, filled(image.NewGray(bounds), color.Gray{0x84}))
	load("grey JPEG", 0, grey)
	load("grey JPEG, mono", cmd.OptMono, grey)
	if r.gen < chip.EVE2 {
		return
	}
	indexed := func(alpha uint8) image.Image {
		var p color.Palette
		for i := range uint8(20) {
			p = append(p, color.NRGBA{13 * i, 0x87, 0x4f, alpha})
		}
		return image.NewPaletted(bounds, p)
	}
	load("PNG", 0, pngOf(r.t, filled(image.NewRGBA(bounds), azure)))
	load("PNG with alpha", 0, pngOf(r.t, filled(image.NewNRGBA(bounds), color.NRGBA{0x18, 0x88, 0xc8, 0x88})))
	load("grey PNG", 0, pngOf(r.t, filled(image.NewGray(bounds), color.Gray{0x84})))
	load("indexed PNG", 0, pngOf(r.t, indexed(0xff)))
	load("indexed PNG with alpha", 0, pngOf(r.t, indexed(0x8f)))
	r.try("16-bit PNG", op(0x24, 0, 0), raw(pngOf(r.t, image.NewGray16(bounds))))
	r.try("progressive JPEG", op(0x24, 0, 0), raw(bytes.Replace(photo, []byte{0xff, 0xc0}, []byte{0xff, 0xc2}, 1)))
}

func snapshots(r *rig) {
	r.show(dl.ClearColorRGB(0xff, 0x00, 0xff), dl.ClearColorA(0xff), dl.Clear(true, true, true),
		dl.ScissorSize(r.gen, 2, 1), dl.ClearColorRGB(0, 0, 0xff), dl.Clear(true, true, true))
	r.set(reg.PCLK, 0)
	defer r.set(reg.PCLK, 5)
	if r.gen < chip.EVE2 {
		r.run(cmd.Snapshot{})
		r.notef("snapshot: %x, next line %x", r.read(0, 8), r.read(960, 2))
		return
	}
	for _, f := range []dl.Format{dl.RGB565, dl.ARGB4, cmd.SnapshotARGB8} {
		r.run(cmd.MemSet{Value: 0xee, Num: 20}, op(0x37, uint32(f), 0, 1, 2<<16|4))
		r.notef("snapshot in format %d: %x", f, r.read(0, 20))
	}
}

func backgrounds(r *rig) {
	r.run(cmd.DLStart{}, dl.Clear(true, true, true), cmd.Spinner{X: 100, Y: 100, Style: 2})
	moves := func() bool {
		r.board.WaitFrames(4)
		before := r.get(reg.Macro0)
		r.board.WaitFrames(12)
		return r.get(reg.Macro0) != before
	}
	r.notef("spinner moves: %t, list %x", moves(), r.board.List())
	r.run(cmd.Stop{})
	r.notef("stopped, moves: %t", moves())
	r.run(cmd.ScreenSaver{})
	r.notef("screen saver moves: %t", moves())
	r.run(cmd.Stop{})
	if r.gen >= chip.EVE2 && r.get(reg.TouchConfig)&0x8000 == 0 {
		return // the reference chip does not sketch from a capacitive panel
	}
	for _, f := range []dl.Format{dl.L1, dl.L8} {
		r.run(cmd.MemZero{Num: 64}, cmd.Sketch{X: 96, Y: 98, W: 8, H: 4, Format: f})
		r.press(100, 100)
		r.lift()
		r.run(cmd.Stop{})
		// The reference chip's finger trembles, so look only under it and far from it.
		r.notef("sketch in %v: %t %x", f, r.read(uint32(2*f.Stride(8)+f.Bits()/2), 1)[0]&0x88 != 0, r.read(0, 1))
	}
}

// stream feeds a file through a media FIFO that is smaller than it.
func (r *rig) stream(file []byte, c cmd.Command) string {
	const base, size = 0x10000, 2048
	r.run(cmd.DLStart{}, cmd.MediaFIFO{Ptr: base, Size: size})
	r.send(c)
	file = padded(file)
	for patience := 100; len(file) > 0 && patience > 0; patience-- {
		at := r.get(reg.MediaFIFOWrite)
		n := min(uint32(len(file)), (r.get(reg.MediaFIFORead)-at-4)%size&^3, size-at)
		r.write(base+at, file[:n])
		r.set(reg.MediaFIFOWrite, (at+n)%size)
		file = file[n:]
		r.board.WaitFrames(1)
	}
	return r.wait()
}

func mediaFIFO(r *rig) {
	if r.gen < chip.EVE2 {
		return
	}
	file := pngOf(r.t, &image.Gray{Pix: noise(6400), Stride: 80, Rect: image.Rect(0, 0, 80, 80)})
	r.notef("PNG by media FIFO: %s", r.stream(file, cmd.LoadImage{Options: cmd.OptMediaFIFO}))
	r.run(cmd.MemCRC{Num: 6400})
	r.notef("  CRC %x, drained %t", r.results(1), r.get(reg.MediaFIFORead) == r.get(reg.MediaFIFOWrite))
	if r.gen >= chip.EVE3 {
		r.notef("zlib by media FIFO: %s", r.stream(deflated(r.t, noise(5001)), cmd.Inflate2{Options: cmd.OptMediaFIFO}))
		r.run(cmd.MemCRC{Num: 5001})
		r.notef("  CRC %x", r.results(1))
	}
}

func videos(r *rig) {
	if r.gen < chip.EVE2 {
		return
	}
	file := aviOf(r.t, nil, color.Black, color.White, azure)
	options := []cmd.Option{0, cmd.OptFullScreen}
	if r.gen >= chip.EVE3 {
		options = append(options, cmd.OptOverlay, cmd.OptNoDL)
	}
	for _, o := range options {
		r.run(cmd.DLStart{}, dl.ColorA(uint8(o)), cmd.PlayVideo{Options: o, Data: file}, cmd.GetPtr{})
		r.board.WaitFrames(3)
		r.notef("video with options %d: %x, pixel %x", o, r.board.List(), r.read(0, 2))
	}
	r.run(cmd.MediaFIFO{Ptr: 0x10000, Size: 0x8000})
	r.write(0x10000, file)
	r.set(reg.MediaFIFOWrite, uint32(len(file)))
	r.run(cmd.VideoStart{})
	r.notef("video started at %d", r.get(reg.MediaFIFORead))
	for range 4 {
		r.run(cmd.VideoFrame{Dest: 4}, cmd.GetProps{})
		r.notef("frame %d: pixel %x, left %d, read to %d", r.results(3), r.read(4, 2), r.word(0), r.get(reg.MediaFIFORead))
	}
}

func flash(r *rig) {
	if r.gen < chip.EVE3 {
		return
	}
	r.run(cmd.FlashFast{})
	r.notef("fast when blank: %x, status %d", r.results(1), r.get(reg.FlashStatus))
	r.try("misaligned read", op(0x46, 0, 4, 16))
	r.try("misaligned write", op(0x45, 4, 256), raw(make([]byte, 256)))
	r.try("misaligned update", op(0x47, 4, 0, 4096))
	r.try("misaligned append", op(0x59, 4, 4))
	sector := make([]byte, 4096)
	copy(sector, words(uint32(dl.ColorA(1)), uint32(dl.ColorA(2))))
	copy(sector[64:], deflated(r.t, []byte("from flash")))
	copy(sector[256:], words(0xaaaa0100, 1, 8, 4096))
	r.write(0, sector)
	r.run(cmd.DLStart{}, cmd.FlashUpdate{Dest: 4096, Num: 4096}, cmd.AppendF{Ptr: 4096, Num: 8})
	r.notef("append from flash: %x", r.built())
	r.run(cmd.FlashWrite{Ptr: 8192, Data: bytes.Repeat([]byte{0x0f}, 256)},
		cmd.FlashWrite{Ptr: 8192, Data: bytes.Repeat([]byte{0x3c}, 256)}, cmd.FlashRead{Src: 8192 + 192, Num: 68})
	r.notef("written twice: %x", r.read(60, 8))
	r.try("animation at basic speed", cmd.AnimFrame{Ptr: 4096 + 256})
	r.try("animation channel", op(0x53, 40, 4096+256, 0))
	r.try("inflate from flash at basic speed", cmd.FlashSource{Ptr: 4096 + 64}, cmd.Inflate2{Options: cmd.OptFlash})
	r.run(cmd.FlashDetach{}, cmd.FlashSPIDesel{}, cmd.FlashSPITx{Data: []byte{0x9f}}, cmd.FlashSPIRx{Num: 3}, cmd.FlashSPIDesel{},
		cmd.FlashSPITx{Data: []byte{0x03, 0x00, 0x10, 0x00}}, cmd.FlashSPIRx{Ptr: 4, Num: 4}, cmd.FlashSPIDesel{}, cmd.FlashFast{})
	r.notef("detached: status %d, ID %x, read %x, fast %x", r.get(reg.FlashStatus), r.read(0, 3), r.word(4), r.results(1))
	r.run(cmd.FlashAttach{})
	r.notef("attached: status %d", r.get(reg.FlashStatus))
	r.try("clear the cache", cmd.ClearCache{})
	r.send(dl.ColorA(0), cmd.ClearCache{})
	how := r.wait()
	r.board.Pause()
	r.notef("clear the cache in a list: %s, REG_PCLK %d", how, r.get(reg.PCLK))
}
