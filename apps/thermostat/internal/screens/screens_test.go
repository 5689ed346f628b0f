package screens

import (
	"image"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

// morning is a Monday, while the heating is still warming the room.
var morning = time.Date(2024, 1, 1, 7, 10, 0, 0, time.UTC)

// start shows a thermostat whose room stands still.
func start(t testing.TB, settings climate.Settings, options ...uitest.Option) (*uitest.Screen, *climate.Thermostat) {
	t.Helper()
	thermostat := climate.New(settings)
	climate.NewRoom(thermostat, morning)
	room, app := thermostat.Room, New(thermostat)
	view := func(ctx *ui.Context) ui.Widget {
		thermostat.Measure(ctx.Now(), room)
		return app.View(ctx)
	}
	options = append([]uitest.Option{uitest.Theme(brand.Theme()), uitest.StartAt(morning)}, options...)
	return uitest.New(t, view, options...), thermostat
}

// onArc returns a point on the dial's arc: -1, 0 is the left, and 0, -1 the top.
func onArc(s *uitest.Screen, x, y int) image.Point {
	dial := s.Find("Dial")
	center, r := dial.Center(), dial.Bounds()
	if footer := s.Find("Warmer").Bounds(); footer.Max.X == r.Max.X {
		r.Max.Y = footer.Min.Y // in the classic theme it stands below the knob
		center.Y = (r.Min.Y + r.Max.Y) / 2
	}
	return center.Add(image.Pt(x, y).Mul(min(r.Dx(), r.Dy()) * 45 / 100))
}

func enterPIN(s *uitest.Screen, pin string) {
	for _, digit := range pin {
		s.Tap(string(digit))
	}
}

func TestDialAndButtonsSetTheTarget(t *testing.T) {
	s, thermostat := start(t, climate.DefaultSettings())
	s.Expect("21.0°", "Heating", "until 08:30")
	s.DragAlong(onArc(s, 0, -1), onArc(s, 1, 0))
	s.Expect("26.5°", "until 08:30")
	s.Tap("Cooler")
	s.Tap("26.0°") // the middle does not turn the dial
	if got := thermostat.Target(s.Now()); got != 26 {
		t.Errorf("target %v", got)
	}
}

func TestEachModeHasItsOwnTarget(t *testing.T) {
	s, thermostat := start(t, climate.DefaultSettings())
	s.Tap("Cool")
	s.DragAlong(onArc(s, -1, 0))
	s.Expect("13.5°", "Cooling")
	s.Tap("Eco")
	s.Expect("16.0°")
	s.Tap("Off")
	if !s.Find("Warmer").Disabled() || thermostat.Demand != climate.Idle || thermostat.Settings.CoolTarget != 13.5 {
		t.Errorf("off: %+v", thermostat.Settings)
	}
}

func TestEditingTheSchedule(t *testing.T) {
	s, thermostat := start(t, climate.DefaultSettings())
	week := &thermostat.Settings.Schedule
	s.Tap("Schedule")
	s.Fling("Wed", 0, -100)
	s.Settle()
	s.Tap("Sun")
	s.Tap("08:00")
	s.Find("start").Find("Increase").Tap()
	s.Find("heat").Find("Decrease").Tap()
	s.Tap("Save")
	s.Tap("Add")
	s.Tap("Save")
	s.Tap("23:00")
	s.Tap("Delete")
	want := climate.Day{{Start: 8*60 + 15, Target: 20.5}, {Start: 12 * 60, Target: 20}}
	if !slices.Equal(week[time.Sunday], want) || slices.Equal(week[time.Saturday], want) {
		t.Errorf("the week is %v", week)
	}
	s.Tap("Copy")
	s.Tap("Weekdays")
	if !slices.Equal(week[time.Wednesday], want) {
		t.Errorf("Wednesday is %v", week[time.Wednesday])
	}
}

func TestSettings(t *testing.T) {
	s, thermostat := start(t, climate.DefaultSettings())
	s.Tap("Settings")
	s.Tap("°F")
	s.Drag("Slider", -400, 0)
	if light := s.Sim().Backlight(); light < 0.09 || light > 0.11 {
		t.Errorf("backlight %v", light)
	}
	s.Tap("Default")
	s.Tap("Light")
	if corner := s.Image().RGBAAt(479, 0); corner.R < 200 || thermostat.Settings.Theme != "light" {
		t.Errorf("corner %v in theme %q", corner, thermostat.Settings.Theme)
	}
	s.Tap("Home")
	s.Expect("70°", "Room °F")
}

func TestPINLocksAfterARestAndBarsGuessing(t *testing.T) {
	s, thermostat := start(t, climate.DefaultSettings())
	s.Tap("Settings")
	s.Tap("Toggle")
	enterPIN(s, "12341235")
	s.Expect("No match")
	enterPIN(s, "12341234")
	s.Advance(homeAfter)
	s.Expect("Locked")

	s.Tap("Cool")
	for range maxGuesses {
		enterPIN(s, "0000")
	}
	enterPIN(s, "1234")
	s.Expect("Please wait")
	s.Advance(lockout)
	enterPIN(s, "1234")
	if s.Shows("Locked") || thermostat.Settings.Mode != climate.Heat {
		t.Errorf("after unlocking: %+v", thermostat.Settings)
	}
	s.Tap("Cool")
	s.Expect("24.0°")
}

// tour visits every screen, by taps and drags.
func tour(s *uitest.Screen, visit func(name string)) {
	visit("home")
	s.DragAlong(onArc(s, 0, -1), onArc(s, 1, 0))
	s.ExpectNo("21.0°")
	s.Tap("Cool")
	visit("cool")
	s.Tap("Schedule")
	visit("week")
	s.Tap("Mon")
	visit("day")
	s.Tap("08:30")
	visit("period")
	s.Tap("Cancel")
	s.Tap("Copy")
	visit("copy")
	s.Tap("Cancel")
	s.Tap("History")
	visit("history")
	s.Tap("Settings")
	s.Drag("Slider", 20, 0)
	visit("settings")
	s.Tap("Toggle")
	enterPIN(s, "42")
	visit("pin")
}
