// Package chip names the EVE chips and says what each one has.
package chip

import (
	"fmt"
	"strings"
)

// Model is one chip. Its value is the part number read as hexadecimal.
type Model uint16

// The supported chips.
const (
	FT800 Model = 0x800
	FT801 Model = 0x801
	FT810 Model = 0x810
	FT811 Model = 0x811
	FT812 Model = 0x812
	FT813 Model = 0x813
	BT815 Model = 0x815
	BT816 Model = 0x816
	BT817 Model = 0x817
	BT818 Model = 0x818
)

// Models returns every supported chip, oldest first.
func Models() []Model {
	return []Model{FT800, FT801, FT810, FT811, FT812, FT813, BT815, BT816, BT817, BT818}
}

// Parse returns the chip with a name such as "bt815", in any letter case.
func Parse(name string) (Model, error) {
	var known []string
	for _, m := range Models() {
		if strings.EqualFold(strings.TrimSpace(name), m.String()) {
			return m, nil
		}
		known = append(known, strings.ToLower(m.String()))
	}
	return 0, fmt.Errorf("chip: unknown chip %q; choose one of %s", name, strings.Join(known, ", "))
}

// String returns the part number, such as "BT815".
func (m Model) String() string {
	switch m.Gen() {
	case EVE1, EVE2:
		return fmt.Sprintf("FT%X", uint16(m))
	case EVE3, EVE4:
		return fmt.Sprintf("BT%X", uint16(m))
	}
	return fmt.Sprintf("Model(%#x)", uint16(m))
}

// Gen returns the chip's generation, or 0 if m is no supported chip.
func (m Model) Gen() Gen {
	switch m {
	case FT800, FT801:
		return EVE1
	case FT810, FT811, FT812, FT813:
		return EVE2
	case BT815, BT816:
		return EVE3
	case BT817, BT818:
		return EVE4
	}
	return 0
}

// Capacitive reports whether the chip is made for a capacitive touch panel
// rather than a resistive one.
func (m Model) Capacitive() bool { return m&1 == 1 }

// Gen is a generation of chips that share registers and commands. A later
// generation compares greater.
type Gen uint8

// The generations, by the vendor's numbering.
const (
	EVE1 Gen = iota + 1 // FT800 and FT801
	EVE2                // FT810 to FT813
	EVE3                // BT815 and BT816
	EVE4                // BT817 and BT818
)

// String returns the family's name, such as "FT81x".
func (g Gen) String() string {
	switch g {
	case EVE1:
		return "FT80x"
	case EVE2:
		return "FT81x"
	case EVE3:
		return "BT815/6"
	case EVE4:
		return "BT817/8"
	}
	return fmt.Sprintf("Gen(%d)", uint8(g))
}

// Memory returns the size of RAM_G in bytes.
func (g Gen) Memory() int {
	if g == EVE1 {
		return 256 << 10
	}
	return 1 << 20
}
