package climate

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Mode is what the thermostat is set to do.
type Mode uint8

// The modes. Eco heats to a low target of its own, whatever the schedule.
const (
	Heat Mode = iota
	Cool
	Eco
	Off
)

// Modes returns every mode.
func Modes() []Mode { return []Mode{Heat, Cool, Eco, Off} }

func (m Mode) String() string { return [...]string{"Heat", "Cool", "Eco", "Off"}[m] }

// MarshalText writes the name in lower case.
func (m Mode) MarshalText() ([]byte, error) { return []byte(strings.ToLower(m.String())), nil }

// UnmarshalText reads the name in any case.
func (m *Mode) UnmarshalText(text []byte) error {
	i := slices.IndexFunc(Modes(), func(m Mode) bool { return strings.EqualFold(m.String(), string(text)) })
	if i < 0 {
		return fmt.Errorf("%.20q is not heat, cool, eco or off", text)
	}
	*m = Mode(i)
	return nil
}

const (
	// PINLength is the number of digits in a PIN.
	PINLength = 4
	// MinBrightness keeps the screen readable enough to turn it up again.
	MinBrightness = 0.1
)

// Settings is all that the user has chosen.
type Settings struct {
	Mode        Mode    `toml:"mode"`
	HeatTarget  float64 `toml:"heat_target"` // without the schedule
	CoolTarget  float64 `toml:"cool_target"`
	EcoTarget   float64 `toml:"eco_target"`
	UseSchedule bool    `toml:"use_schedule"`
	Fahrenheit  bool    `toml:"fahrenheit"`
	Brightness  float64 `toml:"brightness"`
	// Theme is a built-in theme's name, or "" for the one that the program starts in.
	Theme string `toml:"theme"`
	// PIN locks the screen, unless it is "". It keeps out children and guests,
	// not anyone who can read the settings file.
	PIN      string   `toml:"pin"`
	Schedule Schedule `toml:"-"`
}

// Themes returns the values that Settings.Theme may have.
func Themes() []string { return []string{"", "light", "dark", "classic", "contrast"} }

// DefaultSettings returns those of a thermostat fresh from its box.
func DefaultSettings() Settings {
	workday := Day{{6*60 + 30, 21}, {8*60 + 30, 18}, {17 * 60, 21.5}, {22*60 + 30, 17}}
	weekend := Day{{8 * 60, 21}, {23 * 60, 17}}
	return Settings{
		HeatTarget: 21, CoolTarget: 24, EcoTarget: 16, UseSchedule: true, Brightness: 1,
		Schedule: Schedule{weekend, workday, workday, workday, workday, workday, weekend},
	}
}

func checkTarget(target float64) error {
	if !(target >= MinTarget && target <= MaxTarget) {
		return fmt.Errorf("the target %v is not between %v and %v °C", target, MinTarget, MaxTarget)
	}
	return nil
}

// Unit is the scale that temperatures are shown in.
type Unit bool

// The units.
const Celsius, Fahrenheit Unit = false, true

// Unit returns the user's choice.
func (s *Settings) Unit() Unit { return Unit(s.Fahrenheit) }

func (u Unit) String() string {
	if u == Fahrenheit {
		return "°F"
	}
	return "°C"
}

// From converts from Celsius.
func (u Unit) From(celsius float64) float64 {
	if u == Fahrenheit {
		return float64(celsius*1.8) + 32
	}
	return celsius
}

// ToCelsius converts to Celsius, to the nearest hundredth.
func (u Unit) ToCelsius(degrees float64) float64 {
	if u == Fahrenheit {
		return math.Round((degrees-32)/1.8*100) / 100
	}
	return degrees
}

// Step is the least change of a target, in this unit.
func (u Unit) Step() float64 {
	if u == Fahrenheit {
		return 1
	}
	return 0.5
}

// Setpoint converts a target from Celsius, to the nearest step.
func (u Unit) Setpoint(celsius float64) float64 {
	return math.Round(u.From(celsius)/u.Step()) * u.Step()
}
