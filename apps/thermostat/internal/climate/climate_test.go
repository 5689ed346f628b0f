package climate

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"
)

// monday returns a time on Monday 1 January 2024.
func monday(hour, minute int) time.Time { return time.Date(2024, 1, 1, hour, minute, 0, 0, time.UTC) }

func TestHysteresis(t *testing.T) {
	type step struct {
		room float64
		want Demand
	}
	for mode, steps := range map[Mode][]step{
		Heat: {{20.8, Idle}, {20.6, Heating}, {21.2, Heating}, {21.4, Idle}, {20.8, Idle}},
		Cool: {{24.2, Idle}, {24.4, Cooling}, {23.8, Cooling}, {23.6, Idle}, {10, Idle}},
		Eco:  {{17, Idle}, {15.6, Heating}, {16.4, Idle}},
		Off:  {{5, Idle}, {40, Idle}},
	} {
		th, now := New(DefaultSettings()), monday(7, 0)
		th.SetMode(now, mode)
		for _, s := range steps {
			if th.Measure(now, Reading{Temperature: s.room}); th.Demand != s.want {
				t.Errorf("%v at %v: demand %v, want %v", mode, s.room, th.Demand, s.want)
			}
		}
	}
}

func TestPlantStopsWithoutAFreshReading(t *testing.T) {
	th := New(DefaultSettings())
	th.Measure(monday(7, 0), Reading{Temperature: 12})
	if th.Control(monday(7, 1)); th.Demand != Heating {
		t.Fatal("a cold room is not heated")
	}
	if th.Control(monday(7, 2)); th.Demand != Idle || !math.IsNaN(th.Room.Temperature) {
		t.Errorf("demand %v on a stale reading of %v", th.Demand, th.Room)
	}
}

func TestHoldLastsUntilTheNextPeriod(t *testing.T) {
	th := New(DefaultSettings())
	th.SetTarget(monday(23, 0), 99)
	for when, want := range map[time.Time]float64{monday(23, 1): MaxTarget, monday(30, 29): MaxTarget, monday(30, 30): 21} {
		if got := th.Target(when); got != want {
			t.Errorf("at %v: %v, want %v", when, got, want)
		}
	}
}

func TestEarlyHoursFollowTheDayBefore(t *testing.T) {
	s := DefaultSettings()
	s.Schedule[time.Sunday] = s.Schedule[time.Sunday].With(Period{23 * 60, 12})
	if got := s.Schedule.At(monday(3, 0)).Target; got != 12 || len(s.Schedule[time.Sunday]) != 2 {
		t.Errorf("target %v from %v", got, s.Schedule[time.Sunday])
	}
	if s.Schedule[time.Saturday][1].Target != 17 {
		t.Error("editing Sunday changed Saturday")
	}
}

func TestModelRoomIsHeldNearTheTarget(t *testing.T) {
	th := New(DefaultSettings())
	room := NewRoom(th, monday(19, 0))
	switches, last := 0, th.Demand
	for minute := range 180 {
		room.Advance(th, monday(19, minute))
		if off := th.Room.Temperature - 21.5; math.Abs(off) > 0.8 {
			t.Fatalf("minute %d: %.1f off the target", minute, off)
		}
		if th.Demand != last {
			switches, last = switches+1, th.Demand
		}
	}
	if low, high := th.History.Extremes(); switches < 2 || switches > 14 || low > 18.5 || high < 21 {
		t.Errorf("%d switches; history from %v to %v", switches, low, high)
	}
}

func TestHistoryAveragesAndLeavesGaps(t *testing.T) {
	var h History
	h.Add(monday(7, 0), 20, 21)
	h.Add(monday(7, 5), 22, 21)
	h.Add(monday(7, 35), 18, 19)
	if got := h.Room[Points-4:]; !math.IsNaN(got[0]) || got[1] != 21 || !math.IsNaN(got[2]) || got[3] != 18 {
		t.Errorf("the last points are %v", got)
	}
}

func TestEveryFahrenheitSetpointSurvivesCelsius(t *testing.T) {
	for f := 50.0; f <= 86; f++ {
		if got := Fahrenheit.Setpoint(Fahrenheit.ToCelsius(f)); got != f {
			t.Errorf("%v came back as %v", f, got)
		}
	}
}

func TestReadTemperature(t *testing.T) {
	const wire = "72 01 4b 46 7f ff 0e 10 57 : crc=57 %\n72 01 4b 46 7f ff 0e 10 57 t=-1125\n"
	for text, want := range map[string]struct {
		value float64
		err   string
	}{
		"21500\n":                            {value: 21.5},
		strings.Replace(wire, "%", "YES", 1): {value: -1.125},
		strings.Replace(wire, "%", "NO", 1):  {err: "checksum"},
		"85000\n":                            {err: "wiring"},
		"21.5":                               {err: "thousandths"},
		"":                                   {err: "thousandths"},
	} {
		path := filepath.Join(t.TempDir(), "temp1_input")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		got, err := ReadTemperature(path)
		if got != want.value || (err == nil) != (want.err == "") || err != nil && !strings.Contains(err.Error(), want.err) {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
}

func TestRelays(t *testing.T) {
	heat, cool := &gpiotest.Pin{N: "heat"}, &gpiotest.Pin{N: "cool"}
	for _, d := range []Demand{Heating, Cooling, Heating, Idle} {
		err := Relays{Heat: heat, Cool: cool}.Set(d)
		if err != nil || heat.L != gpio.Level(d == Heating) || cool.L != gpio.Level(d == Cooling) {
			t.Errorf("demand %v: heat %v, cool %v, %v", d, heat.L, cool.L, err)
		}
	}
}
