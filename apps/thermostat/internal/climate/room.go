package climate

import (
	"math"
	"time"
)

// The model's rates, for each hour.
const (
	leakage      = 0.12 // of the difference from outdoors
	heatingPower = 5.0  // degrees
	coolingPower = 3.0
	// The plant warms and cools slowly, which rounds the curve's corners.
	plantLag = 10 * time.Minute
	// modelStep is the longest time that the model takes in one go.
	modelStep = time.Minute
)

// Room is a small model of a room, for running without a sensor.
type Room struct {
	temperature float64
	power       float64
	now         time.Time
}

// NewRoom returns a room that t has controlled for the day before now, so that
// t has a history to show.
func NewRoom(t *Thermostat, now time.Time) *Room {
	r := &Room{temperature: 20, now: now.Add(-25 * time.Hour)}
	r.Advance(t, now)
	return r
}

// Advance runs the room and its thermostat up to now.
func (r *Room) Advance(t *Thermostat, now time.Time) {
	if now.Sub(r.now).Abs() > 48*time.Hour || now.Before(r.now) {
		r.now = now // the clock has been set
	}
	for r.now.Before(now) {
		step := min(now.Sub(r.now), modelStep)
		r.now = r.now.Add(step)
		r.run(t.Demand, step)
		t.Measure(r.now, Reading{Temperature: r.temperature, Humidity: 88 - float64(2*r.temperature)})
	}
}

func (r *Room) run(d Demand, step time.Duration) {
	wanted := [...]float64{Idle: 0, Heating: heatingPower, Cooling: -coolingPower}[d]
	r.power += float64((wanted - r.power) * (float64(step) / float64(plantLag)))
	leak := float64(leakage * (outdoors(r.now) - r.temperature))
	r.temperature += float64((r.power + leak) * step.Hours())
}

// outdoors runs from 6 degrees at three in the night to 14 at three in the afternoon.
func outdoors(t time.Time) float64 {
	hoursFromWarmest := math.Abs(math.Mod(float64(TimeOf(t))/60+21, 24) - 12)
	return 14 - hoursFromWarmest*8/12
}
