package cmd

import "github.com/eveui/eveui/eve/dl"

// LoadIdentity resets the coprocessor's matrix, which otherwise lasts between
// lists.
//
//eve:command CMD_LOADIDENTITY 0x26 EVE1 EVE4
type LoadIdentity struct{}

// Translate moves the matrix, in 65536ths of a pixel.
//
//eve:command CMD_TRANSLATE 0x27 EVE1 EVE4
type Translate struct {
	X, Y int32
}

// Scale scales the matrix; 65536 leaves it as it is.
//
//eve:command CMD_SCALE 0x28 EVE1 EVE4
type Scale struct {
	X, Y int32
}

// Rotate turns the matrix clockwise, in 65536ths of a circle.
//
//eve:command CMD_ROTATE 0x29 EVE1 EVE4
type Rotate struct {
	Angle int32
}

// RotateAround is [Rotate] and [Scale] about a pixel.
//
//eve:command CMD_ROTATEAROUND 0x51 EVE3 EVE4
type RotateAround struct {
	X, Y, Angle, Scale int32
}

// SetMatrix adds the matrix to the list as the bitmap transform.
//
//eve:command CMD_SETMATRIX 0x2A EVE1 EVE4
type SetMatrix struct{}

// GetMatrix gives the matrix, in 65536ths.
//
//eve:command CMD_GETMATRIX 0x33 EVE1 EVE4
type GetMatrix struct {
	A, B, C, D, E, F int32 `eve:"result"`
}

// BitmapTransform adds the transform that puts three bitmap points (TX, TY) at
// three screen points. A Result of 0 is failure.
//
//eve:command CMD_BITMAP_TRANSFORM 0x21 EVE3 EVE4
type BitmapTransform struct {
	X0, Y0, X1, Y1, X2, Y2       int32
	TX0, TY0, TX1, TY1, TX2, TY2 int32
	Result                       uint32 `eve:"result"`
}

// SetBitmap adds the words that set the current handle up as a bitmap.
//
//eve:command CMD_SETBITMAP 0x43 EVE2 EVE4
type SetBitmap struct {
	Source uint32
	Format dl.Format
	W, H   uint16
}

// LoadImage decodes Data, one whole baseline JPEG or (from FT81x on) PNG, to
// Ptr.
//
//eve:command CMD_LOADIMAGE 0x24 EVE1 EVE4
type LoadImage struct {
	Ptr     uint32
	Options Option
	Data    []byte `eve:"image"`
}

// GetProps gives the address and size of the last image decoded.
//
//eve:command CMD_GETPROPS 0x25 EVE1 EVE4
type GetProps struct {
	Ptr, W, H uint32 `eve:"result"`
}

// GetImage describes the last image decoded.
//
//eve:command CMD_GETIMAGE 0x64 EVE4 EVE4
type GetImage struct {
	Source, Format, W, H, Palette uint32 `eve:"result"`
}

// Snapshot draws the screen to Ptr as ARGB4.
//
//eve:command CMD_SNAPSHOT 0x1F EVE1 EVE4
type Snapshot struct {
	Ptr uint32
}

// Snapshot2 draws a part of the screen to Ptr as RGB565, ARGB4 or
// [SnapshotARGB8].
//
//eve:command CMD_SNAPSHOT2 0x37 EVE2 EVE4
type Snapshot2 struct {
	Format     dl.Format
	Ptr        uint32
	X, Y, W, H int16
}

// MediaFIFO sets aside Size bytes at Ptr as the ring that [OptMediaFIFO] reads.
//
//eve:command CMD_MEDIAFIFO 0x39 EVE2 EVE4
type MediaFIFO struct {
	Ptr, Size uint32
}

// PlayVideo plays Data, one whole MJPEG AVI file.
//
//eve:command CMD_PLAYVIDEO 0x3A EVE2 EVE4
type PlayVideo struct {
	Options Option
	Data    []byte `eve:"avi"`
}

// VideoStart reads an AVI header from the media FIFO.
//
//eve:command CMD_VIDEOSTART 0x40 EVE2 EVE4
type VideoStart struct{}

// VideoStartF reads an AVI header from flash.
//
//eve:command CMD_VIDEOSTARTF 0x5F EVE3 EVE4
type VideoStartF struct{}

// VideoFrame decodes the next frame to Dest. The word at Ptr becomes 0 after
// the last.
//
//eve:command CMD_VIDEOFRAME 0x41 EVE2 EVE4
type VideoFrame struct {
	Dest, Ptr uint32
}

// AnimStart starts the animation at Ptr in flash. Loop is 0 to play once, 1 to
// repeat, 2 to hold the last frame.
//
//eve:command CMD_ANIMSTART 0x53 EVE3 EVE4
type AnimStart struct {
	Channel   int32
	Ptr, Loop uint32
}

// AnimStartRAM is [AnimStart] from RAM_G.
//
//eve:command CMD_ANIMSTARTRAM 0x6E EVE4 EVE4
type AnimStartRAM struct {
	Channel   int32
	Ptr, Loop uint32
}

// AnimStop stops a channel, or all of them for -1.
//
//eve:command CMD_ANIMSTOP 0x54 EVE3 EVE4
type AnimStop struct {
	Channel int32
}

// AnimXY places the centre of a channel's animation.
//
//eve:command CMD_ANIMXY 0x55 EVE3 EVE4
type AnimXY struct {
	Channel int32
	X, Y    int16
}

// AnimDraw draws the next frame of a channel, or of all of them for -1.
//
//eve:command CMD_ANIMDRAW 0x56 EVE3 EVE4
type AnimDraw struct {
	Channel int32
}

// AnimFrame draws one frame of the animation at Ptr in flash.
//
//eve:command CMD_ANIMFRAME 0x5A EVE3 EVE4
type AnimFrame struct {
	X, Y       int16
	Ptr, Frame uint32
}

// AnimFrameRAM is [AnimFrame] from RAM_G.
//
//eve:command CMD_ANIMFRAMERAM 0x6D EVE4 EVE4
type AnimFrameRAM struct {
	X, Y       int16
	Ptr, Frame uint32
}

// RunAnim plays until the channels in WaitMask end, or the byte at Play becomes
// 0.
//
//eve:command CMD_RUNANIM 0x6F EVE4 EVE4
type RunAnim struct {
	WaitMask, Play uint32
}
