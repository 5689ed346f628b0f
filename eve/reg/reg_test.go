package reg_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/spectable"
)

func TestAgainstTheSpecification(t *testing.T) {
	rows := spectable.Read(t, "registers.tsv")
	for gen := chip.EVE1; gen <= chip.EVE4; gen++ {
		m := reg.Memory(gen)
		ours := map[string]uint32{
			"RAM_G_SIZE": m.GSize, "ROM_CHIPID": m.ChipID, "ROM_FONT": m.Font, "ROM_FONTROOT": m.FontRoot,
			"RAM_DL": m.DL, "RAM_PAL": m.Pal, "RAM_REG": m.Reg, "RAM_CMD": m.Cmd, "RAM_SCREENSHOT": m.Screenshot,
			"RAM_ERR_REPORT": m.ErrReport, "RAM_FLASH": m.Flash,
			"RAM_DL_SIZE": reg.DLSize, "RAM_CMD_SIZE": reg.CmdSize, "RAM_PAL_SIZE": reg.PalSize,
		}
		if gen > chip.EVE1 {
			delete(ours, "RAM_SCREENSHOT") // in no table; eve's screenshots prove it on the reference chip
		}
		for _, r := range reg.All() {
			ours[r.String()], _ = r.Addr(gen)
		}
		for _, row := range rows {
			name, want := row["name"], spectable.Number(t, row[gen.String()])
			if ours[name] != want && (want != 0 || !strings.HasSuffix(name, "_SIZE")) {
				t.Errorf("%s on %v is %#x, want %#x", name, gen, ours[name], want)
			}
		}
	}
}

func TestUnknownRegistersAndGenerationsHaveNoAddress(t *testing.T) {
	for r, gen := range map[reg.Reg]chip.Gen{0: chip.EVE2, 255: chip.EVE2, reg.ID: 0, reg.Frames: 9} {
		if addr, ok := r.Addr(gen); ok {
			t.Errorf("%v on %v is at %#x", r, gen, addr)
		}
	}
}

func ExampleReg_Addr() {
	for _, gen := range []chip.Gen{chip.EVE1, chip.EVE2} {
		addr, ok := reg.CmdBWrite.Addr(gen)
		fmt.Printf("%v on %v: %#x %v\n", reg.CmdBWrite, gen, addr, ok)
	}
	// Output:
	// REG_CMDB_WRITE on FT80x: 0x0 false
	// REG_CMDB_WRITE on FT81x: 0x302578 true
}
