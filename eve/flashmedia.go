package eve

import (
	"encoding/binary"
	"errors"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/astc"
)

// drawableFlash is as far as a bitmap's source reaches.
const drawableFlash = 256 << 20

// checkAsset returns an error unless the chip can draw from n bytes at off.
func (f *Flash) checkAsset(what string, off int64, n int) error {
	switch {
	case off < BlobSize || off%flashAlign != 0:
		return fmt.Errorf("eve: %s must start at a multiple of %d after the blob's %d bytes, not at offset %d", what, flashAlign, BlobSize, off)
	case off > min(f.size, drawableFlash)-int64(n):
		return fmt.Errorf("eve: %s, %d bytes at offset %d, does not fit in flash", what, n, off)
	}
	return nil
}

func (f *Flash) writeAsset(what string, off int64, data []byte) error {
	if err := f.checkAsset(what, off, len(data)); err != nil {
		return err
	}
	_, err := f.WriteAt(data, off)
	return err
}

// WriteASTC stores an .astc file at off, a multiple of 64. ASTC is the only
// format that the chip draws straight from flash, and it does so only at
// [Flash.FullSpeed].
func (f *Flash) WriteASTC(off int64, file []byte) (Bitmap, error) {
	img, err := astc.Parse(file)
	if err != nil {
		return Bitmap{}, fmt.Errorf("eve: %w", err)
	}
	if err := f.writeAsset("the ASTC picture", off, img.Data); err != nil {
		return Bitmap{}, err
	}
	return Bitmap{Format: img.Format, Size: img.Size, Addr: uint32(off), InFlash: true}, nil
}

// Load copies a bitmap from flash to addr in RAM_G, a multiple of 16. It is the
// cure for a wide picture that tears because flash cannot keep up with a line.
func (f *Flash) Load(addr uint32, b Bitmap) (Bitmap, error) {
	if !b.InFlash {
		return Bitmap{}, errors.New("eve: the bitmap is not in flash")
	}
	size := roundUp(b.pixels().Size, 4)
	if err := errors.Join(f.checkAsset("the bitmap", int64(b.Addr), size), f.d.checkRegion("the bitmap", Region{addr, size}, astcAlign)); err != nil {
		return Bitmap{}, err
	}
	if err := f.ready(); err != nil {
		return Bitmap{}, err
	}
	if err := f.d.Run(cmd.FlashRead{Dest: addr, Src: b.Addr, Num: uint32(size)}); err != nil {
		return Bitmap{}, err
	}
	b.Addr, b.InFlash = addr, false
	return b, nil
}

// Animation is a series of frames in flash, which the chip draws only at [Flash.FullSpeed].
type Animation struct {
	// Addr is the offset of its table of frames.
	Addr uint32
	// Len is the number of frames.
	Len int
}

// AnimMode says what an animation does after its last frame.
type AnimMode uint8

// The ways for an animation to go on.
const (
	AnimOnce AnimMode = iota // it disappears
	AnimLoop                 // it starts again
	AnimHold                 // it stays on the last frame
)

const (
	animationSignature = 0xAAAA0100
	animationHeader    = 8 // the signature and the number of frames
	animationEntry     = 8 // the size and the offset of a frame's list words
	maxAnimationFrames = 1 << 16
)

// WriteAnimation stores .astc files as an animation at off, a multiple of 64.
// It returns the offset after it too. A file that repeats is stored once.
func (f *Flash) WriteAnimation(off int64, frames [][]byte) (a Animation, end int64, err error) {
	if len(frames) == 0 || len(frames) > maxAnimationFrames {
		return a, 0, fmt.Errorf("eve: an animation has from 1 to %d frames, not %d", maxAnimationFrames, len(frames))
	}
	le := binary.LittleEndian
	table := le.AppendUint32(le.AppendUint32(nil, animationSignature), uint32(len(frames)))
	data := make([]byte, animationHeader+animationEntry*len(frames))
	add := func(b []byte) uint32 {
		start := roundUp(len(data), flashAlign)
		data = append(append(data, make([]byte, start-len(data))...), b...)
		return uint32(off) + uint32(start)
	}
	entries := map[string][]byte{}
	for i, file := range frames {
		if entries[string(file)] == nil {
			img, err := astc.Parse(file)
			if err != nil {
				return a, 0, fmt.Errorf("eve: frame %d: %w", i, err)
			}
			b := Bitmap{Format: img.Format, Size: img.Size, Addr: add(img.Data), InFlash: true}
			words := dl.Append(nil, b.words(f.d.gen, b.Size.Div(-2))...)
			entries[string(file)] = le.AppendUint32(le.AppendUint32(nil, uint32(len(words))), add(words))
		}
		table = append(table, entries[string(file)]...)
	}
	copy(data, table)
	if err := f.writeAsset("the animation", off, data); err != nil {
		return a, 0, err
	}
	return Animation{uint32(off), len(frames)}, off + int64(roundUp(len(data), flashAlign)), nil
}

// Animation returns the animation at off, which [Flash.WriteAnimation] or the
// vendor's tool put there. Anything else there is an error, not a fault later.
func (f *Flash) Animation(off int64) (Animation, error) {
	var head [animationHeader]byte
	if err := f.checkAsset("the animation", off, len(head)); err != nil {
		return Animation{}, err
	}
	if _, err := f.ReadAt(head[:], off); err != nil {
		return Animation{}, err
	}
	frames := binary.LittleEndian.Uint32(head[4:])
	if binary.LittleEndian.Uint32(head[:]) != animationSignature || frames == 0 || frames > maxAnimationFrames {
		return Animation{}, fmt.Errorf("eve: flash has no animation at offset %d", off)
	}
	return Animation{uint32(off), int(frames)}, nil
}

// Frame returns the command that draws frame i, centred on p. It counts around, so any i will do.
func (a Animation) Frame(i int, p image.Point) cmd.Command {
	n := max(a.Len, 1)
	return cmd.AnimFrame{X: int16(p.X), Y: int16(p.Y), Ptr: a.Addr, Frame: uint32((i%n + n) % n)}
}

// Animate starts a on one of 32 channels, centred on p. It moves on by a frame
// at each refresh of the panel, until [cmd.AnimStop] or a reset, and
// [cmd.AnimDraw] draws the frame that is due. For another pace, use [Animation.Frame].
func (f *Flash) Animate(channel int, a Animation, p image.Point, mode AnimMode) error {
	if channel < 0 || channel > 31 || mode > AnimHold {
		return fmt.Errorf("eve: an animation needs a channel from 0 to 31 and one of AnimOnce, AnimLoop and AnimHold, not %d and %d", channel, mode)
	}
	if _, err := f.Animation(int64(a.Addr)); err != nil {
		return err
	}
	if err := f.FullSpeed(); err != nil {
		return err
	}
	return f.d.Run(
		cmd.AnimStart{Channel: int32(channel), Ptr: a.Addr, Loop: uint32(mode)},
		cmd.AnimXY{Channel: int32(channel), X: int16(p.X), Y: int16(p.Y)})
}
