package climate

import (
	"math"
	"time"
)

const (
	// Interval is the time that one point of the history stands for.
	Interval = 15 * time.Minute
	// Points is the length of the history: 24 hours, with both ends.
	Points = int(24*time.Hour/Interval) + 1
)

// History is the last 24 hours, oldest first. A time with no reading is NaN.
type History struct {
	Room, Target [Points]float64
	// End is the start of the last point's interval.
	End time.Time

	count int // of the readings averaged in the last point
}

// Add takes a reading into the history.
func (h *History) Add(now time.Time, room, target float64) {
	slot := now.Truncate(Interval)
	if !slot.Equal(h.End) {
		passed := Points // also when the clock has been set back
		if elapsed := slot.Sub(h.End) / Interval; elapsed > 0 && elapsed < time.Duration(Points) {
			passed = int(elapsed)
		}
		shift(&h.Room, passed)
		shift(&h.Target, passed)
		h.End, h.count = slot, 0
	}
	h.Target[Points-1] = target
	if math.IsNaN(room) {
		return
	}
	mean := &h.Room[Points-1]
	if h.count++; h.count == 1 {
		*mean = room
	}
	*mean += (room - *mean) / float64(h.count)
}

func shift(points *[Points]float64, by int) {
	for i := copy(points[:], points[by:]); i < Points; i++ {
		points[i] = math.NaN()
	}
}

// Extremes returns the lowest and highest room temperature, or NaN for both.
func (h *History) Extremes() (low, high float64) {
	low, high = math.NaN(), math.NaN()
	if h.End.IsZero() {
		return low, high
	}
	for _, v := range h.Room {
		if math.IsNaN(low) {
			low, high = v, v
		} else if !math.IsNaN(v) {
			low, high = min(low, v), max(high, v)
		}
	}
	return low, high
}
