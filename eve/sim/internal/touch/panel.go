package touch

import (
	"image"
	"math/rand/v2"
	"time"
)

// Fingers is how many touches a capacitive panel tells apart.
const Fingers = 5

// Contact is one reading of one finger.
type Contact struct {
	At   image.Point
	Down bool
}

// Flaws are the ways in which a panel falls short of perfect.
type Flaws struct {
	Seed   uint64
	Skewed bool
	Noise  int
	Bounce time.Duration
}

// Panel is the glass. Its zero value is perfect: it reads in pixels.
type Panel struct {
	flaws   Flaws
	random  *rand.Rand
	corners [3]image.Point // readings at top left, top right and bottom left
	fingers [Fingers]finger
}

type finger struct {
	Contact
	unseen  bool // pressed since the last sample
	settles time.Duration
}

// SetFlaws replaces the panel's flaws.
func (p *Panel) SetFlaws(f Flaws) {
	const lowest, highest = 30, 993
	p.flaws = f
	p.flaws.Noise = min(max(f.Noise, 0), 1<<10)
	p.random = rand.New(rand.NewPCG(f.Seed, 0))
	low := func() int { return lowest + 40 + p.random.IntN(40) }
	high := func() int { return highest - 40 - p.random.IntN(40) }
	p.corners = [3]image.Point{{low(), high()}, {high(), high()}, {low(), low()}}
}

// Press puts a finger on a pixel of the panel, or moves it there.
func (p *Panel) Press(n int, at image.Point, now time.Duration) {
	f := &p.fingers[n]
	if !f.Down {
		f.unseen, f.settles = true, now+p.flaws.Bounce
	}
	f.Contact = Contact{at, true}
}

// Lift takes a finger off.
func (p *Panel) Lift(n int, now time.Duration) {
	if f := &p.fingers[n]; f.Down {
		f.Down, f.settles = false, now+p.flaws.Bounce
	}
}

// Idle reports whether every sample from now on will find no touch.
func (p *Panel) Idle(now time.Duration) bool {
	for i := range p.fingers {
		if f := &p.fingers[i]; f.Down || f.unseen || now < f.settles {
			return false
		}
	}
	return true
}

// Sample returns the raw reading of a finger on a panel of the given size. The
// briefest press is seen once.
func (p *Panel) Sample(n int, size image.Point, now time.Duration) Contact {
	f := &p.fingers[n]
	c := f.Contact
	switch {
	case f.unseen:
		c.Down, f.unseen = true, false
	case now < f.settles:
		c.Down = p.random.IntN(2) == 0
	}
	if !c.Down {
		return Contact{}
	}
	if r := p.flaws.Noise; r > 0 {
		c.At = c.At.Add(image.Pt(p.random.IntN(2*r+1)-r, p.random.IntN(2*r+1)-r))
	}
	if p.flaws.Skewed {
		if m, ok := Solve([3]image.Point{{}, {X: size.X}, {Y: size.Y}}, p.corners); ok {
			at := m.Apply(c.At)
			c.At = image.Pt(min(max(at.X, 0), 1023), min(max(at.Y, 0), 1023))
		}
	}
	return c
}
