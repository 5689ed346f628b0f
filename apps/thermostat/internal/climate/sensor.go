package climate

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
)

// A DS18B20 gives this after a power glitch, in place of a measurement.
const resetReading = 85.0

// ReadTemperature reads a Linux sensor file: hwmon's tempN_input, or a 1-wire
// device's temperature or w1_slave.
func ReadTemperature(path string) (float64, error) {
	celsius, err := readThousandths(path)
	if err == nil && (celsius < -55 || celsius >= resetReading) {
		return 0, fmt.Errorf("%s: %v °C is no room temperature; check the sensor's wiring", path, celsius)
	}
	return celsius, err
}

// ReadHumidity reads hwmon's humidityN_input, in percent.
func ReadHumidity(path string) (float64, error) {
	percent, err := readThousandths(path)
	if err == nil && (percent < 0 || percent > 100) {
		return 0, fmt.Errorf("%s: %v %% is no humidity", path, percent)
	}
	return percent, err
}

func readThousandths(path string) (float64, error) {
	f, err := os.Open(path)
	if err != nil {
		return 0, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, 256))
	if err != nil {
		return 0, err
	}
	value, err := parseThousandths(string(data))
	if err != nil {
		return 0, fmt.Errorf("%s: %w", path, err)
	}
	return value, nil
}

func parseThousandths(text string) (float64, error) {
	if check, number, found := strings.Cut(text, "t="); found {
		if !strings.Contains(check, "YES") {
			return 0, errors.New("the 1-wire checksum failed; check the sensor's wiring")
		}
		text = number
	}
	text = strings.TrimSpace(text)
	n, err := strconv.Atoi(text)
	if err != nil {
		return 0, fmt.Errorf("%.20q is no whole number of thousandths, such as 21500", text)
	}
	return float64(n) / 1000, nil
}
