// Package reg names the registers of the EVE chips, and gives their addresses
// and the memory map for each generation.
package reg

import (
	"fmt"

	"github.com/eveui/eveui/eve/chip"
)

// Reg is a register. Its value is not its address: see [Reg.Addr].
type Reg uint8

// All returns every register of any generation.
func All() []Reg {
	all := make([]Reg, 0, len(table))
	for r := ID; int(r) < len(table); r++ {
		all = append(all, r)
	}
	return all
}

// Addr returns the register's address, and whether the generation has it.
func (r Reg) Addr(gen chip.Gen) (uint32, bool) {
	if int(r) >= len(table) || gen < chip.EVE1 || gen > chip.EVE4 {
		return 0, false
	}
	addr := table[r].addr[gen-1]
	return addr, addr != 0
}

// Size returns how many bytes one access should cover: 4, except for the few
// registers that share a word with something else.
func (r Reg) Size() int {
	switch r {
	case PlayControl:
		return 1
	case CoproPatchPtr:
		return 2
	}
	return 4
}

// String returns the name that the guides use, such as "REG_CMD_READ".
func (r Reg) String() string {
	if r == 0 || int(r) >= len(table) {
		return fmt.Sprintf("Reg(%d)", uint8(r))
	}
	return table[r].name
}

// Sizes in bytes that are the same on every chip that has the area.
const (
	DLSize        = 8192
	CmdSize       = 4096
	PalSize       = 1024
	ErrReportSize = 128
)

// Map is where a generation keeps its areas of memory. RAM_G starts at 0; any
// other field is 0 if the generation lacks the area.
type Map struct {
	GSize      uint32 // the size of RAM_G
	ChipID     uint32 // four bytes that name the chip; from FT81x on they lie in RAM_G
	Font       uint32 // the ROM fonts
	FontRoot   uint32 // holds the address of ROM font 16's metrics
	DL         uint32 // RAM_DL
	Pal        uint32 // RAM_PAL
	Reg        uint32 // the first register
	Cmd        uint32 // RAM_CMD, the coprocessor's ring
	Screenshot uint32 // RAM_SCREENSHOT, one scan line
	ErrReport  uint32 // the text of the last fault
	Flash      uint32 // marks a bitmap source as being in flash
}

// Memory returns a generation's memory map.
func Memory(gen chip.Gen) Map {
	m := Map{GSize: uint32(gen.Memory()), ChipID: 0x0C0000}
	if gen == chip.EVE1 {
		m.Font, m.FontRoot = 0x0BB23C, 0x0FFFFC
		m.DL, m.Pal, m.Reg, m.Cmd, m.Screenshot = 0x100000, 0x102000, 0x102400, 0x108000, 0x1C2000
		return m
	}
	m.Font, m.FontRoot = 0x1E0000, 0x2FFFFC
	m.DL, m.Reg, m.Cmd, m.Screenshot = 0x300000, 0x302000, 0x308000, 0x3C2000
	if gen >= chip.EVE3 {
		m.ErrReport, m.Flash = 0x309800, 0x800000
	}
	return m
}
