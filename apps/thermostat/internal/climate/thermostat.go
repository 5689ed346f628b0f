// Package climate is the thermostat's logic. It knows nothing of the screen.
// Temperatures are in degrees Celsius.
package climate

import (
	"math"
	"time"
)

// The range of any target.
const MinTarget, MaxTarget = 10.0, 30.0

const (
	// Hysteresis is how far past the target the room goes before the plant switches.
	Hysteresis = 0.3
	// staleAfter is how long a reading may be acted on.
	staleAfter = time.Minute
)

// Demand is what the plant is asked to do.
type Demand uint8

// The demands.
const (
	Idle Demand = iota
	Heating
	Cooling
)

// Reading is one measurement of the room. What was not measured is NaN.
type Reading struct {
	Temperature float64
	Humidity    float64 // relative, in percent
}

// NoReading returns a reading with nothing measured.
func NoReading() Reading { return Reading{Temperature: math.NaN(), Humidity: math.NaN()} }

// Thermostat decides when to heat and cool.
type Thermostat struct {
	Settings Settings
	Room     Reading
	Demand   Demand
	History  History

	measured time.Time
	hold     float64 // a target set by hand, which outranks the schedule
	holdEnds time.Time
}

// New returns a thermostat that has measured nothing yet.
func New(s Settings) *Thermostat { return &Thermostat{Settings: s, Room: NoReading()} }

// Measure takes a new reading of the room.
func (t *Thermostat) Measure(now time.Time, r Reading) {
	t.Room, t.measured = r, now
	t.Control(now)
	t.History.Add(now, r.Temperature, t.Target(now))
}

// Control sets the demand. Without a fresh reading the plant stays off.
func (t *Thermostat) Control(now time.Time) {
	if now.Sub(t.measured).Abs() > staleAfter {
		t.Room = NoReading()
	}
	wanted, shortfall := Heating, t.Target(now)-t.Room.Temperature
	if t.Settings.Mode == Cool {
		wanted, shortfall = Cooling, -shortfall
	}
	if shortfall >= Hysteresis || t.Demand == wanted && shortfall > -Hysteresis {
		t.Demand = wanted
	} else {
		t.Demand = Idle
	}
}

// Target returns the temperature to keep, or NaN when off.
func (t *Thermostat) Target(now time.Time) float64 {
	s := &t.Settings
	switch {
	case s.Mode == Off:
		return math.NaN()
	case s.Mode == Cool:
		return s.CoolTarget
	case s.Mode == Eco:
		return s.EcoTarget
	case !s.UseSchedule:
		return s.HeatTarget
	case t.Holding(now):
		return t.hold
	}
	return s.Schedule.At(now).Target
}

// SetTarget changes the present mode's target. Under the schedule it holds
// until the next period begins.
func (t *Thermostat) SetTarget(now time.Time, target float64) {
	s := &t.Settings
	target = min(max(target, MinTarget), MaxTarget)
	switch {
	case s.Mode == Cool:
		s.CoolTarget = target
	case s.Mode == Eco:
		s.EcoTarget = target
	case s.Mode == Heat && s.UseSchedule:
		t.hold, t.holdEnds = target, s.Schedule.NextChange(now)
	case s.Mode == Heat:
		s.HeatTarget = target
	}
	t.Control(now)
}

// SetMode changes the mode, and ends any hold.
func (t *Thermostat) SetMode(now time.Time, m Mode) {
	t.Settings.Mode, t.holdEnds = m, time.Time{}
	t.Control(now)
}

// Holding reports whether a target set by hand outranks the schedule.
func (t *Thermostat) Holding(now time.Time) bool { return now.Before(t.holdEnds) }
