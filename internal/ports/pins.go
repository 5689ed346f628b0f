package ports

import (
	"fmt"
	"strings"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpioreg"
	"periph.io/x/host/v3"

	"github.com/eveui/eveui/internal/suggest"
)

// Pin returns the GPIO pin with a name such as "GPIO25", or "C0" on an FT232H,
// and leaves its state alone. For "" it returns nil: no pin.
func Pin(name string) (gpio.PinIO, error) {
	name = strings.TrimSpace(name)
	if name == "" {
		return nil, nil
	}
	if _, err := host.Init(); err != nil {
		return nil, fmt.Errorf("starting the host's drivers: %w", err)
	}
	return findPin(name)
}

func findPin(name string) (gpio.PinIO, error) {
	// The kernel's numbers differ between its versions, and from those on the header.
	if strings.Trim(name, "0123456789") == "" {
		return nil, fmt.Errorf("give the GPIO pin by name, such as GPIO%s, since the number %s means different pins on different kernels", name, name)
	}
	var names []string
	for _, p := range append(gpioreg.All(), gpioreg.Aliases()...) {
		if strings.EqualFold(p.Name(), name) {
			return p, nil
		}
		names = append(names, p.Name())
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("no GPIO pin %q: this machine shows no pins; check that /dev/gpiochip0 exists and that this user is in its group, usually gpio", name)
	}
	hint := suggest.Hint(name, names)
	if hint == "" {
		hint = "; this machine has names such as " + strings.Join(names[:min(len(names), 4)], ", ")
	}
	return nil, fmt.Errorf("no GPIO pin %q%s", name, hint)
}
