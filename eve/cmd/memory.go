package cmd

// Append copies Num bytes of list words from Ptr to the end of the display
// list.
//
//eve:command CMD_APPEND 0x1E EVE1 EVE4
type Append struct {
	Ptr, Num uint32
}

// MemCRC computes the IEEE CRC-32 of Num bytes at Ptr.
//
//eve:command CMD_MEMCRC 0x18 EVE1 EVE4
type MemCRC struct {
	Ptr, Num uint32
	Result   uint32 `eve:"result"`
}

// RegRead reads the word at Ptr, in order with other commands.
//
//eve:command CMD_REGREAD 0x19 EVE1 EVE4
type RegRead struct {
	Ptr    uint32
	Result uint32 `eve:"result"`
}

// MemWrite writes Data at Ptr, in order with other commands.
//
//eve:command CMD_MEMWRITE 0x1A EVE1 EVE4
type MemWrite struct {
	Ptr  uint32
	Data []byte `eve:"counted"`
}

// MemSet fills Num bytes at Ptr with Value.
//
//eve:command CMD_MEMSET 0x1B EVE1 EVE4
type MemSet struct {
	Ptr   uint32
	Value uint8
	Num   uint32
}

// MemZero clears Num bytes at Ptr.
//
//eve:command CMD_MEMZERO 0x1C EVE1 EVE4
type MemZero struct {
	Ptr, Num uint32
}

// MemCpy copies Num bytes, lowest address first.
//
//eve:command CMD_MEMCPY 0x1D EVE1 EVE4
type MemCpy struct {
	Dest, Src, Num uint32
}

// Inflate unpacks Data, one whole zlib stream, to Ptr.
//
//eve:command CMD_INFLATE 0x22 EVE1 EVE4
type Inflate struct {
	Ptr  uint32
	Data []byte `eve:"zlib"`
}

// Inflate2 is [Inflate] that can also read from the media FIFO or flash.
//
//eve:command CMD_INFLATE2 0x50 EVE3 EVE4
type Inflate2 struct {
	Ptr     uint32
	Options Option
	Data    []byte `eve:"zlib"`
}

// GetPtr gives the address after the last data unpacked.
//
//eve:command CMD_GETPTR 0x23 EVE1 EVE4
type GetPtr struct {
	Result uint32 `eve:"result"`
}

// FlashErase erases the whole flash.
//
//eve:command CMD_FLASHERASE 0x44 EVE3 EVE4
type FlashErase struct{}

// FlashWrite programs erased flash at Ptr. Ptr and the length of Data are
// multiples of 256.
//
//eve:command CMD_FLASHWRITE 0x45 EVE3 EVE4
type FlashWrite struct {
	Ptr  uint32
	Data []byte `eve:"counted"`
}

// FlashRead copies from flash to RAM_G. Src is a multiple of 64, Dest and Num
// of 4.
//
//eve:command CMD_FLASHREAD 0x46 EVE3 EVE4
type FlashRead struct {
	Dest, Src, Num uint32
}

// FlashUpdate copies from RAM_G to flash, erasing where needed. Dest and Num
// are multiples of 4096, Src of 4.
//
//eve:command CMD_FLASHUPDATE 0x47 EVE3 EVE4
type FlashUpdate struct {
	Dest, Src, Num uint32
}

// FlashProgram is [FlashUpdate] for flash that is already erased.
//
//eve:command CMD_FLASHPROGRAM 0x70 EVE4 EVE4
type FlashProgram struct {
	Dest, Src, Num uint32
}

// FlashDetach lets go of the flash's pins.
//
//eve:command CMD_FLASHDETACH 0x48 EVE3 EVE4
type FlashDetach struct{}

// FlashAttach connects to the flash in basic mode.
//
//eve:command CMD_FLASHATTACH 0x49 EVE3 EVE4
type FlashAttach struct{}

// FlashFast puts the flash in full-speed mode. A Result of 0 is success.
//
//eve:command CMD_FLASHFAST 0x4A EVE3 EVE4
type FlashFast struct {
	Result uint32 `eve:"result"`
}

// FlashSPIDesel ends a transfer with a detached flash.
//
//eve:command CMD_FLASHSPIDESEL 0x4B EVE3 EVE4
type FlashSPIDesel struct{}

// FlashSPITx sends Data to a detached flash.
//
//eve:command CMD_FLASHSPITX 0x4C EVE3 EVE4
type FlashSPITx struct {
	Data []byte `eve:"counted"`
}

// FlashSPIRx receives Num bytes from a detached flash to Ptr.
//
//eve:command CMD_FLASHSPIRX 0x4D EVE3 EVE4
type FlashSPIRx struct {
	Ptr, Num uint32
}

// FlashSource sets where in flash a command with [OptFlash] reads; Ptr is a
// multiple of 64.
//
//eve:command CMD_FLASHSOURCE 0x4E EVE3 EVE4
type FlashSource struct {
	Ptr uint32
}

// ClearCache forgets cached flash data. Both display lists must be empty.
//
//eve:command CMD_CLEARCACHE 0x4F EVE3 EVE4
type ClearCache struct{}

// AppendF is [Append] from flash; Ptr is a multiple of 64.
//
//eve:command CMD_APPENDF 0x59 EVE3 EVE4
type AppendF struct {
	Ptr, Num uint32
}
