package screens

import (
	"image/color"
	"math"
	"strconv"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const (
	margin  = 8
	unknown = "--"
)

// modeColor returns the colour of a mode, readable as text in this theme.
func modeColor(th *theme.Theme, m climate.Mode) color.NRGBA {
	onLight := theme.ContrastRatio(th.Colors.Background, theme.RGB(0)) > 7
	switch {
	case m == climate.Heat && onLight:
		return theme.RGB(0xBC4408)
	case m == climate.Heat:
		return theme.RGB(0xFF9448)
	case m == climate.Cool && onLight:
		return theme.RGB(0x0864C0)
	case m == climate.Cool:
		return theme.RGB(0x58BCFF)
	case m == climate.Eco:
		return th.Colors.Success
	}
	return th.Colors.TextMuted
}

// degrees writes a temperature that is already in the user's unit.
func degrees(value float64, decimals int) string {
	if math.IsNaN(value) {
		return unknown
	}
	return strconv.FormatFloat(value, 'f', decimals, 64) + "°"
}

// measured writes a measurement in Celsius for the user.
func measured(u climate.Unit, celsius float64) string { return degrees(u.From(celsius), 1) }

// setpoint writes a target that is already in the user's unit.
func setpoint(u climate.Unit, value float64) string {
	if u == climate.Fahrenheit {
		return degrees(value, 0)
	}
	return degrees(value, 1)
}

// heading is the line at the top of a page.
func heading(th *theme.Theme, before ui.Widget, title string, after ...ui.Widget) ui.Widget {
	line := []ui.Widget{before, widgets.Expand(widgets.Box{
		Height: th.Finger, Pad: widgets.Insets{Start: 4},
		Child: widgets.Label{Text: title, Font: th.Type.Title, MaxLines: 1},
	})}
	return widgets.Row(append(line, after...)...).Gap(4)
}
