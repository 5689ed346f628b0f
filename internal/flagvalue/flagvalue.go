// Package flagvalue reads the values of the flags that evectl and the programs
// built on ui/app share, so that they mean the same everywhere.
package flagvalue

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
)

// Rotation reads the degrees of -rotate.
func Rotation(text string) (eve.Rotation, error) {
	degrees, err := strconv.Atoi(text)
	if err != nil {
		return 0, fmt.Errorf("%q is not 0, 90, 180 or 270", text)
	}
	return eve.RotateBy(degrees)
}

// Speed reads the rate of -spi-speed, in any letter case.
func Speed(text string) (physic.Frequency, error) {
	// To periph a small m is milli.
	number := strings.NewReplacer(" ", "", "m", "M", "hz", "").Replace(strings.ToLower(text))
	var f physic.Frequency
	if f.Set(number+"Hz") != nil || f < 100*physic.KiloHertz || f > 30*physic.MegaHertz {
		return 0, fmt.Errorf("%q is not a rate from 100kHz to 30MHz, such as 15MHz", text)
	}
	return f, nil
}

// ChipFor returns the chip that the simulator plays unless -chip says which.
func ChipFor(p panel.Panel) chip.Model {
	models := []chip.Model{chip.BT815, chip.BT817, chip.FT813, chip.FT801}
	i := slices.IndexFunc(models, func(m chip.Model) bool {
		_, err := p.Settings(m.Gen())
		return err == nil
	})
	return models[max(i, 0)]
}
