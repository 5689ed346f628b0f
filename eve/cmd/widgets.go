package cmd

import "github.com/eveui/eveui/eve/dl"

// BgColor sets the widgets' background colour, as 0xRRGGBB.
//
//eve:command CMD_BGCOLOR 0x09 EVE1 EVE4
type BgColor struct {
	RGB uint32
}

// FgColor sets the widgets' foreground colour, as 0xRRGGBB.
//
//eve:command CMD_FGCOLOR 0x0A EVE1 EVE4
type FgColor struct {
	RGB uint32
}

// GradColor sets the highlight of 3D buttons and keys, as 0xRRGGBB.
//
//eve:command CMD_GRADCOLOR 0x34 EVE1 EVE4
type GradColor struct {
	RGB uint32
}

// Gradient fills the scissor with a blend between the colours at two points.
//
//eve:command CMD_GRADIENT 0x0B EVE1 EVE4
type Gradient struct {
	X0, Y0 int16
	RGB0   uint32
	X1, Y1 int16
	RGB1   uint32
}

// GradientA is [Gradient] with opacity, as 0xAARRGGBB.
//
//eve:command CMD_GRADIENTA 0x57 EVE3 EVE4
type GradientA struct {
	X0, Y0 int16
	ARGB0  uint32
	X1, Y1 int16
	ARGB1  uint32
}

// Text draws a string. Args go with [OptFormat].
//
//eve:command CMD_TEXT 0x0C EVE1 EVE4
type Text struct {
	X, Y, Font int16
	Options    Option
	Text       string
	Args       []int32
}

// Button draws a button. Args go with [OptFormat].
//
//eve:command CMD_BUTTON 0x0D EVE1 EVE4
type Button struct {
	X, Y, W, H, Font int16
	Options          Option
	Text             string
	Args             []int32
}

// Keys draws a key for each ASCII character, tagged with its code. The low byte
// of Options is the key to show pressed.
//
//eve:command CMD_KEYS 0x0E EVE1 EVE4
type Keys struct {
	X, Y, W, H, Font int16
	Options          Option
	Text             string
}

// Toggle draws a switch, off at State 0 and on at 65535. [Labels] makes its
// Text. Args go with [OptFormat].
//
//eve:command CMD_TOGGLE 0x12 EVE1 EVE4
type Toggle struct {
	X, Y, W, Font int16
	Options       Option
	State         uint16
	Text          string
	Args          []int32
}

// Number draws N. The low bits of Options are the least number of digits.
//
//eve:command CMD_NUMBER 0x2E EVE1 EVE4
type Number struct {
	X, Y, Font int16
	Options    Option
	N          int32
}

// Progress draws a bar filled to Val out of Range.
//
//eve:command CMD_PROGRESS 0x0F EVE1 EVE4
type Progress struct {
	X, Y, W, H int16
	Options    Option
	Val, Range uint16
}

// Slider draws a slider with its knob at Val out of Range.
//
//eve:command CMD_SLIDER 0x10 EVE1 EVE4
type Slider struct {
	X, Y, W, H int16
	Options    Option
	Val, Range uint16
}

// Scrollbar draws a scroll bar whose thumb covers Size from Val, out of Range.
//
//eve:command CMD_SCROLLBAR 0x11 EVE1 EVE4
type Scrollbar struct {
	X, Y, W, H       int16
	Options          Option
	Val, Size, Range uint16
}

// Gauge draws a gauge of radius R that points at Val out of Range.
//
//eve:command CMD_GAUGE 0x13 EVE1 EVE4
type Gauge struct {
	X, Y, R                  int16
	Options                  Option
	Major, Minor, Val, Range uint16
}

// Clock draws a clock of radius R at a time in hours, minutes, seconds and
// milliseconds.
//
//eve:command CMD_CLOCK 0x14 EVE1 EVE4
type Clock struct {
	X, Y, R     int16
	Options     Option
	H, M, S, MS uint16
}

// Dial draws a knob of radius R, turned Val 65536ths clockwise from straight
// down.
//
//eve:command CMD_DIAL 0x2D EVE1 EVE4
type Dial struct {
	X, Y, R int16
	Options Option
	Val     uint16
}

// Spinner shows the list so far with a waiting animation, until [Stop]. Style
// is 0 to 3, Scale 0 to 2.
//
//eve:command CMD_SPINNER 0x16 EVE1 EVE4
type Spinner struct {
	X, Y         int16
	Style, Scale uint16
}

// ScreenSaver keeps moving a vertex in REG_MACRO_0, until [Stop].
//
//eve:command CMD_SCREENSAVER 0x2F EVE1 EVE4
type ScreenSaver struct{}

// Sketch paints touches into an L1 or L8 bitmap at Ptr, until [Stop].
//
//eve:command CMD_SKETCH 0x30 EVE1 EVE4
type Sketch struct {
	X, Y   int16
	W, H   uint16
	Ptr    uint32
	Format dl.Format
}

// CSketch is [Sketch] for the FT801, with a sampling rate.
//
//eve:command CMD_CSKETCH 0x35 EVE1 EVE2
type CSketch struct {
	X, Y   int16
	W, H   uint16
	Ptr    uint32
	Format dl.Format
	Freq   uint16
}

// Logo plays the vendor's logo, and then sets both FIFO pointers to 0.
//
//eve:command CMD_LOGO 0x31 EVE1 EVE4
type Logo struct{}

// TestCard shows the chip's test card.
//
//eve:command CMD_TESTCARD 0x61 EVE4 EVE4
type TestCard struct{}

// SetBase sets the base of [Number], from 2 to 36.
//
//eve:command CMD_SETBASE 0x38 EVE2 EVE4
type SetBase struct {
	Base uint32
}

// FillWidth sets the width at which text with [OptFill] wraps.
//
//eve:command CMD_FILLWIDTH 0x58 EVE3 EVE4
type FillWidth struct {
	Width uint32
}

// SetScratch chooses the bitmap handle that widgets use, which starts as 15.
//
//eve:command CMD_SETSCRATCH 0x3C EVE2 EVE4
type SetScratch struct {
	Handle uint32
}

// SetFont makes a handle, already set up as a bitmap, the font whose metrics
// are at Ptr.
//
//eve:command CMD_SETFONT 0x2B EVE1 EVE4
type SetFont struct {
	Font, Ptr uint32
}

// SetFont2 sets a handle up as the font at Ptr. It adds words to the list.
//
//eve:command CMD_SETFONT2 0x3B EVE2 EVE4
type SetFont2 struct {
	Font, Ptr, FirstChar uint32
}

// ROMFont sets a handle up as one of the ROM fonts 16 to 34. It adds words to
// the list.
//
//eve:command CMD_ROMFONT 0x3F EVE2 EVE4
type ROMFont struct {
	Font, Slot uint32
}

// ResetFonts gives handles 16 to 31 their ROM fonts again.
//
//eve:command CMD_RESETFONTS 0x52 EVE3 EVE4
type ResetFonts struct{}

// FontCache keeps the glyphs of a font in flash in Num bytes at Ptr.
//
//eve:command CMD_FONTCACHE 0x6B EVE4 EVE4
type FontCache struct {
	Font uint32
	Ptr  int32
	Num  uint32
}

// FontCacheQuery gives how many glyphs the font cache can hold, and does.
//
//eve:command CMD_FONTCACHEQUERY 0x6C EVE4 EVE4
type FontCacheQuery struct {
	Total uint32 `eve:"result"`
	Used  int32  `eve:"result"`
}
