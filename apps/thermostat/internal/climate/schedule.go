package climate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

// MaxPeriods is the most periods in a day.
const MaxPeriods = 8

// TimeOfDay is minutes since midnight.
type TimeOfDay int

// EndOfDay is the midnight at which a day ends.
const EndOfDay TimeOfDay = 24 * 60

// TimeOf returns the time on the wall clock.
func TimeOf(t time.Time) TimeOfDay { return TimeOfDay(t.Hour()*60 + t.Minute()) }

func (t TimeOfDay) String() string { return fmt.Sprintf("%02d:%02d", int(t)/60, int(t)%60) }

// MarshalText writes "06:30".
func (t TimeOfDay) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads "06:30" or "6:30".
func (t *TimeOfDay) UnmarshalText(text []byte) error {
	clock, err := time.Parse("15:04", string(text))
	if err != nil {
		return fmt.Errorf("%.20q is no time such as \"06:30\"", text)
	}
	*t = TimeOf(clock)
	return nil
}

// Period is a target that holds from a time until the next period.
type Period struct {
	Start  TimeOfDay `toml:"start"`
	Target float64   `toml:"target"`
}

// Day is one or more periods, in order of their start.
type Day []Period

// With returns d with p added, in place of any period with the same start.
func (d Day) With(p Period) Day {
	d = append(d.Without(p.Start), p)
	slices.SortFunc(d, func(a, b Period) int { return cmp.Compare(a.Start, b.Start) })
	return d
}

// Without returns d less the period with this start.
func (d Day) Without(start TimeOfDay) Day {
	return slices.DeleteFunc(slices.Clone(d), func(p Period) bool { return p.Start == start })
}

// Has reports whether a period has this start.
func (d Day) Has(start TimeOfDay) bool {
	return slices.ContainsFunc(d, func(p Period) bool { return p.Start == start })
}

// End returns when period i gives way to the next, or the end of the day.
func (d Day) End(i int) TimeOfDay {
	if i+1 < len(d) {
		return d[i+1].Start
	}
	return EndOfDay
}

func (d Day) check() error {
	if len(d) < 1 || len(d) > MaxPeriods {
		return fmt.Errorf("a day needs 1 to %d periods, not %d", MaxPeriods, len(d))
	}
	for i, p := range d {
		if p.Start < 0 || p.Start >= d.End(i) {
			return errors.New("each period must start later than the one before")
		}
		if err := checkTarget(p.Target); err != nil {
			return err
		}
	}
	return nil
}

// Schedule is a week of days, indexed by time.Weekday.
type Schedule [7]Day

// Overnight returns the period that is in force as a day begins.
func (s *Schedule) Overnight(day time.Weekday) Period {
	before := s[(day+6)%7]
	return before[len(before)-1]
}

// At returns the period in force at t.
func (s *Schedule) At(t time.Time) Period {
	current := s.Overnight(t.Weekday())
	for _, p := range s[t.Weekday()] {
		if p.Start <= TimeOf(t) {
			current = p
		}
	}
	return current
}

// NextChange returns when the next period after t starts.
func (s *Schedule) NextChange(t time.Time) time.Time {
	on := func(days int, p Period) time.Time {
		return time.Date(t.Year(), t.Month(), t.Day()+days, 0, int(p.Start), 0, 0, t.Location())
	}
	for _, p := range s[t.Weekday()] {
		if p.Start > TimeOf(t) {
			return on(0, p)
		}
	}
	return on(1, s[(t.Weekday()+1)%7][0])
}
