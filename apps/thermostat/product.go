package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/apps/thermostat/internal/screens"
	"github.com/eveui/eveui/ui"
	"periph.io/x/conn/v3/gpio"
)

const (
	measureEvery = 2 * time.Second
	// saveAfter gathers the changes of one drag into one write.
	saveAfter = 2 * time.Second
)

// product joins the thermostat's logic and screens to sensor, relays and disk.
type product struct {
	sensorFile, humidityFile string
	heatPin, coolPin         string
	settingsFile             string
	themeGiven               bool

	thermostat *climate.Thermostat
	screens    *screens.App
	room       *climate.Room // nil with a real sensor
	relays     climate.Relays

	unsaved                     bool
	sensorFailing, relayFailing bool
}

// start checks the flags and loads the settings.
func (p *product) start(findPin func(string) (gpio.PinIO, error)) error {
	if p.sensorFile != "" {
		if _, err := p.read(); err != nil {
			// It may come up later, and the screen says so meanwhile.
			p.noteFailure(&p.sensorFailing, "sensor", err)
		}
	} else if p.humidityFile != "" {
		return errors.New("-humidity needs -sensor")
	}
	if p.heatPin != "" && p.heatPin == p.coolPin {
		return errors.New("-relay and -cool-relay are the same pin")
	}
	for name, relay := range map[string]*gpio.PinOut{p.heatPin: &p.relays.Heat, p.coolPin: &p.relays.Cool} {
		if name == "" {
			continue
		}
		pin, err := findPin(name)
		if err != nil {
			return fmt.Errorf("relay: %w", err)
		}
		*relay = pin
	}
	if err := p.load(); err != nil {
		return err
	}
	return p.relays.Set(climate.Idle)
}

func (p *product) load() error {
	settings, notice := climate.DefaultSettings(), ""
	if p.settingsFile != "" {
		var err error
		var damaged *climate.DamagedError
		if settings, err = climate.Load(p.settingsFile); errors.As(err, &damaged) {
			slog.Warn("the settings file is damaged", "err", err)
			notice = "Damaged settings were reset"
		} else if err != nil {
			return err
		}
	}
	p.thermostat = climate.New(settings)
	p.screens = screens.New(p.thermostat)
	p.screens.Notice, p.screens.KeepTheme, p.screens.Changed = notice, p.themeGiven, p.changed
	return nil
}

// stop leaves the plant off and the settings saved.
func (p *product) stop() {
	p.noteFailure(&p.relayFailing, "relay", p.relays.Set(climate.Idle))
	p.save()
}

func (p *product) view(ctx *ui.Context) ui.Widget {
	if p.sensorFile != "" {
		ctx.Go("sensor", func(running context.Context) { p.watchSensor(running, ctx) })
	} else if p.room == nil {
		p.room = climate.NewRoom(p.thermostat, ctx.Now())
	}
	ctx.Every("control", measureEvery, func() { p.control(ctx.Now()) })
	return p.screens.View(ctx)
}

func (p *product) control(now time.Time) {
	if p.room != nil {
		p.room.Advance(p.thermostat, now)
	}
	p.thermostat.Control(now)
	p.noteFailure(&p.relayFailing, "relay", p.relays.Set(p.thermostat.Demand))
}

// watchSensor has a goroutine of its own, as a 1-wire read takes most of a second.
func (p *product) watchSensor(running context.Context, ctx *ui.Context) {
	tick := time.NewTicker(measureEvery)
	defer tick.Stop()
	for {
		reading, err := p.read()
		ctx.Post(func() { p.measured(ctx.Now(), reading, err) })
		select {
		case <-running.Done():
			return
		case <-tick.C:
		}
	}
}

// measured ignores a failed read, so that one bad checksum does not cycle the
// plant. The thermostat stops it by itself once the last reading is stale.
func (p *product) measured(now time.Time, reading climate.Reading, err error) {
	if p.noteFailure(&p.sensorFailing, "sensor", err); err == nil {
		p.thermostat.Measure(now, reading)
	}
}

func (p *product) read() (climate.Reading, error) {
	reading := climate.NoReading()
	if p.humidityFile != "" {
		if humidity, err := climate.ReadHumidity(p.humidityFile); err == nil {
			reading.Humidity = humidity
		}
	}
	var err error
	reading.Temperature, err = climate.ReadTemperature(p.sensorFile)
	return reading, err
}

// noteFailure logs only the start and the end of a run of failures.
func (p *product) noteFailure(failing *bool, part string, err error) {
	switch {
	case err != nil && !*failing:
		slog.Error("the "+part+" has failed", "err", err)
	case err == nil && *failing:
		slog.Info("the " + part + " works again")
	}
	*failing = err != nil
}

func (p *product) changed(ctx *ui.Context) {
	p.unsaved = true
	ctx.After("save", saveAfter, p.save)
}

func (p *product) save() {
	if !p.unsaved || p.settingsFile == "" {
		return
	}
	if err := climate.Save(p.settingsFile, p.thermostat.Settings); err != nil {
		slog.Error("the settings were not saved", "err", err)
		p.screens.Notice = "Settings could not be saved"
		return
	}
	p.unsaved = false
}
