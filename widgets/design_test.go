package widgets_test

import (
	"fmt"
	"testing"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// The first program that anyone writes, and its test.
func TestFirstProgramSnapshot(t *testing.T) {
	target := 21.0
	view := func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: fmt.Sprintf("%.1f °C", target)},
			widgets.Slider{Value: target, Min: 10, Max: 30, OnChange: func(v float64) { target = v }},
			widgets.Button{Text: "Eco", OnTap: func() { target = 17 }},
		).Gap(12).Pad(16)
	}

	s := uitest.New(t, view)
	s.Tap("Eco")
	s.Snapshot("eco")

	s.Audit()
}
