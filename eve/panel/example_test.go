package panel_test

import (
	"fmt"
	"log"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
)

func ExampleParse() {
	p, err := panel.Parse("rvt70h")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p, "by", p.Vendor)

	_, err = panel.Parse("EVE3_53G")
	fmt.Println(err)
	// Output:
	// RVT70H (1024x600) by Riverdi
	// panel: unknown panel "EVE3_53G"; did you mean "EVE3_43G"?
}

// The figures are a datasheet's. Each generation gets as near to the pixel clock as it can.
func ExamplePorches() {
	p := panel.Panel{
		Width: 800, Height: 480,
		H:           panel.Porches(800, 40, 48, 40),
		V:           panel.Porches(480, 13, 3, 29),
		PixelClock:  33_000_000,
		FallingEdge: true,
	}
	for _, gen := range []chip.Gen{chip.EVE2, chip.EVE4} {
		s, err := p.Settings(gen)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%v: REG_PCLK %d, REG_PCLK_FREQ %#x, %.1f Hz\n", gen, s.PCLK, s.PCLKFreq, s.Refresh)
	}
	// Output:
	// FT81x: REG_PCLK 2, REG_PCLK_FREQ 0x0, 61.6 Hz
	// BT817/8: REG_PCLK 1, REG_PCLK_FREQ 0x8b2, 67.7 Hz
}

// A timing file may describe a panel whole, or change a known one.
func ExampleLoad() {
	p, err := panel.Load("testdata/swapped.toml")
	if err != nil {
		log.Fatal(err)
	}
	s, err := p.Settings(chip.EVE2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v: REG_SWIZZLE %d, REG_DITHER %d, crystal %v\n", p, s.Swizzle, s.Dither, p.Crystal)
	// Output: Front panel (480x272): REG_SWIZZLE 2, REG_DITHER 0, crystal true
}
