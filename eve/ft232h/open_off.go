//go:build !ft232h

package ft232h

import (
	"errors"

	"periph.io/x/conn/v3/spi"
)

func open() (spi.PortCloser, error) {
	return nil, errors.New("this program was built without the FT232H: build it with -tags ft232h, and outside Windows with CGO_ENABLED=1")
}
