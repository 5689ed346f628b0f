//go:build ft232h

package ft232h

import (
	"errors"
	"fmt"

	"periph.io/x/conn/v3/spi"
	"periph.io/x/d2xx"
	"periph.io/x/host/v3"
	"periph.io/x/host/v3/ftdi"
)

func open() (spi.PortCloser, error) {
	if !d2xx.Available {
		return nil, errors.New("FTDI's D2XX library is missing: on Windows install FTDI's driver; elsewhere build with CGO_ENABLED=1")
	}
	if _, err := host.Init(); err != nil {
		return nil, fmt.Errorf("starting the host's drivers: %w", err)
	}
	seen := ""
	for _, dev := range ftdi.All() {
		if bridge, ok := dev.(*ftdi.FT232H); ok {
			return newMPSSE(bridge.SPI)
		}
		seen += fmt.Sprintf(" (found %v)", dev)
	}
	return nil, fmt.Errorf("no FT232H%s: check the cable; on Linux, unload ftdi_sio, which claims it as a serial port, and give this user access to the USB device by a udev rule", seen)
}
