// Package ft232h opens an FTDI FT232H, a USB bridge, as the SPI port of an EVE chip.
//
// Wire D0 to SCK, D1 to MOSI, D2 to MISO and D3 to chip select. FTDI's library
// needs cgo outside Windows, so it is linked only with the build tag ft232h.
package ft232h

import (
	"fmt"

	"periph.io/x/conn/v3/spi"
)

// Open returns the SPI port of the first FT232H, or without the build tag an
// error that says so. Unlike periph's own port, its clock never exceeds the
// limit and can rise again after the chip has booted.
func Open() (spi.PortCloser, error) {
	p, err := open()
	if err != nil {
		return nil, fmt.Errorf("ft232h: %w", err)
	}
	return p, nil
}
