// Thermostat is a room thermostat with a weekly schedule.
//
// It runs a model of a room unless -sensor names a real one:
//
//	thermostat -display spi -sensor /sys/bus/w1/devices/28-0316a2797cff/temperature -relay GPIO17
package main

import (
	"flag"
	"os"
	"path/filepath"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/app"
)

func main() {
	var p product
	flag.StringVar(&p.sensorFile, "sensor", "", "read the room from this hwmon or 1-wire temperature `file`, not from a model")
	flag.StringVar(&p.humidityFile, "humidity", "", "with -sensor, read the humidity from this hwmon `file`")
	flag.StringVar(&p.heatPin, "relay", "", "drive this GPIO `pin` high while heating")
	flag.StringVar(&p.coolPin, "cool-relay", "", "drive this GPIO `pin` high while cooling")
	flag.StringVar(&p.settingsFile, "settings", defaultSettingsFile(), "keep the settings in this `file`; empty keeps none")
	app.Main(p.view,
		app.Theme(brand.Theme()),
		app.OnTheme(func(theme.Theme) { p.themeGiven = true }),
		app.Setup(func() error { return p.start(app.Pin) }),
		app.Cleanup(p.stop),
	)
}

func defaultSettingsFile() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		return "thermostat.toml"
	}
	return filepath.Join(dir, "eveui", "thermostat.toml")
}
