package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/ui/uitest"
	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"
)

func started(t *testing.T, p *product) (*product, *gpiotest.Pin) {
	t.Helper()
	relay := &gpiotest.Pin{N: "GPIO17", L: gpio.High}
	err := p.start(func(name string) (gpio.PinIO, error) {
		if name != relay.N {
			return nil, errors.New("no such pin")
		}
		return relay, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return p, relay
}

func TestRelayFollowsTheSensorAndEndsOff(t *testing.T) {
	sensor := filepath.Join(t.TempDir(), "temp1_input")
	p, relay := started(t, &product{sensorFile: sensor, heatPin: "GPIO17"})
	now := time.Date(2024, 1, 1, 7, 0, 0, 0, time.UTC)
	for _, step := range []struct {
		file  string
		later time.Duration
		want  gpio.Level
	}{{"25000", 0, gpio.Low}, {"15000", 0, gpio.High}, {"noise", 0, gpio.High}, {"noise", time.Minute, gpio.Low}, {"15000", 0, gpio.High}} {
		if err := os.WriteFile(sensor, []byte(step.file), 0o600); err != nil {
			t.Fatal(err)
		}
		now = now.Add(measureEvery + step.later)
		reading, err := p.read()
		p.measured(now, reading, err)
		if p.control(now); relay.L != step.want {
			t.Errorf("%+v: the relay is %v", step, relay.L)
		}
	}
	if p.stop(); relay.L != gpio.Low {
		t.Error("the relay stays on after the end")
	}
}

func TestSettingsOutlastTheProgram(t *testing.T) {
	file := filepath.Join(t.TempDir(), "new", "settings.toml")
	p, _ := started(t, &product{settingsFile: file})
	s := uitest.New(t, p.view)
	s.Tap("Cool")
	s.Advance(saveAfter)
	if saved, err := climate.Load(file); saved.Mode != climate.Cool || err != nil {
		t.Errorf("saved mode %v, %v", saved.Mode, err)
	}
	s.Tap("Warmer")
	p.stop()

	p, _ = started(t, &product{settingsFile: file})
	uitest.New(t, p.view).Expect("24.5°")
}

func TestDamagedSettingsAreToldToTheUser(t *testing.T) {
	file := filepath.Join(t.TempDir(), "settings.toml")
	if err := os.WriteFile(file, []byte("version = 1\nmode = "), 0o600); err != nil {
		t.Fatal(err)
	}
	p, _ := started(t, &product{settingsFile: file})
	uitest.New(t, p.view).Expect("Damaged settings were reset")
}

func TestBadFlags(t *testing.T) {
	for want, p := range map[string]product{
		"needs -sensor": {humidityFile: "h"},
		"same pin":      {heatPin: "A", coolPin: "A"},
		"no such pin":   {heatPin: "A"},
	} {
		err := p.start(func(string) (gpio.PinIO, error) { return nil, errors.New("no such pin") })
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}
