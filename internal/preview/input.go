package preview

import (
	"context"
	"encoding/json"
	"errors"
	"image"
	"time"
	"unicode"

	"github.com/coder/websocket"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
)

// A page that goes past a limit is disconnected. Ours sends a message of about
// 50 bytes for each finger at each refresh of the monitor.
const (
	maxMessageSize = 4 << 10
	maxMessageRate = 2000 // in a second
)

// A trackpad or a script taps faster than a finger can, so these stretch a
// touch to what the chip's host can tell from contact bounce.
const (
	leastLanding = 35 * time.Millisecond // from a press to its first move
	leastPress   = 70 * time.Millisecond
	leastStay    = 17 * time.Millisecond // from the last move to the release
	leastGap     = 80 * time.Millisecond // from a release to the next press
	// A press or gap also lasts until the host has read the chip so many times,
	// in case it is short of CPU, but no longer than hostPatience.
	leastReads   = 6
	hostPatience = 400 * time.Millisecond
)

// message is what a page sends.
type message struct {
	Kind   string `json:"kind"` // touch, release, key, type, switch, record or stop
	Finger int    `json:"finger"`
	X      int    `json:"x"`
	Y      int    `json:"y"`
	Name   string `json:"name"`  // of a key or a setting
	Value  string `json:"value"` // of a setting, or what was typed
}

var errMessage = errors.New("the message makes no sense")

// keyNames are as in package ui, without the "Key".
var keyNames = map[string]ui.Key{
	"Next": ui.KeyNext, "Previous": ui.KeyPrevious, "Select": ui.KeySelect,
	"Back": ui.KeyBack, "Increase": ui.KeyIncrease, "Decrease": ui.KeyDecrease,
}

// parseMessage returns a message that is sound, whatever the chip and program.
func parseMessage(data []byte) (m message, err error) {
	if json.Unmarshal(data, &m) != nil || m.Finger < 0 || m.Finger >= eve.Fingers {
		return m, errMessage
	}
	switch m.Kind {
	case "touch", "release", "type", "switch", "record", "stop":
		return m, nil
	case "key":
		if _, ok := keyNames[m.Name]; ok {
			return m, nil
		}
	}
	return m, errMessage
}

// rateLimit counts messages a second at a time.
type rateLimit struct {
	since time.Time
	count int
}

func (r *rateLimit) allow(now time.Time) bool {
	if now.Sub(r.since) >= time.Second {
		*r = rateLimit{since: now}
	}
	r.count++
	return r.count <= maxMessageRate
}

// receive acts on the page's messages until it goes, and then lifts its fingers.
func (c *client) receive(ctx context.Context) {
	c.conn.SetReadLimit(maxMessageSize)
	var fingers [eve.Fingers]finger
	defer func() {
		for i := range fingers {
			fingers[i].release(c.server, i)
		}
	}()
	var limit rateLimit
	for {
		_, data, err := c.conn.Read(ctx)
		if err != nil {
			return
		}
		m, err := parseMessage(data)
		if !limit.allow(time.Now()) {
			err = errors.New("too many messages")
		}
		if err != nil {
			_ = c.conn.Close(websocket.StatusPolicyViolation, err.Error())
			return
		}
		switch m.Kind {
		case "touch":
			fingers[m.Finger].touch(c.server, m.Finger, image.Pt(m.X, m.Y))
		case "release":
			fingers[m.Finger].release(c.server, m.Finger)
		default:
			c.server.command(m)
		}
		c.wake()
	}
}

// command acts on a message that is for the program.
func (s *Server) command(m message) {
	program := s.opts.Program
	if program == nil {
		return
	}
	switch m.Kind {
	case "key":
		program.Press(keyNames[m.Name])
		s.record(func(r *recorder) { r.key(m.Name, time.Now()) })
	case "type":
		for _, char := range m.Value {
			if !unicode.IsControl(char) || char == '\b' || char == '\n' {
				program.Type(char)
				s.record(func(r *recorder) { r.typed(char, time.Now()) })
			}
		}
	case "switch":
		s.choose(m.Name, m.Value)
	case "record":
		s.change(func() { s.recorder.start(s.setup) })
	case "stop":
		s.change(s.recorder.stop)
	}
}

// finger is one finger of one page.
type finger struct {
	chip    *sim.Chip // that it is down on, or nil
	changed time.Time // when it came down or lifted
	reads   int64     // the chip's count at that time
	moved   time.Time
}

func (f *finger) touch(s *Server, index int, p image.Point) {
	chip := s.shownChip()
	size := chip.Size()
	if index >= s.fingers(chip.Model()) || size.X <= 0 || size.Y <= 0 {
		return
	}
	p = image.Pt(min(max(p.X, 0), size.X-1), min(max(p.Y, 0), size.Y-1))
	if f.chip == chip {
		time.Sleep(leastLanding - time.Since(f.changed))
	} else {
		f.dwell(chip, leastGap)
		f.chip, f.changed, f.reads = chip, time.Now(), chip.Stats().Reads
	}
	chip.Touch(index, p)
	f.moved = time.Now()
	s.NoteTouch(index, p, true)
}

func (f *finger) release(s *Server, index int) {
	if f.chip == nil {
		return
	}
	f.dwell(f.chip, leastPress)
	time.Sleep(leastStay - time.Since(f.moved))
	f.chip.Release(index)
	f.chip, f.changed, f.reads = nil, time.Now(), f.chip.Stats().Reads
	s.NoteTouch(index, image.Point{}, false)
}

// dwell leaves the finger as it is until the host can have noticed that.
func (f *finger) dwell(chip *sim.Chip, least time.Duration) {
	time.Sleep(least - time.Since(f.changed))
	for chip.Stats().Reads < f.reads+leastReads && time.Since(f.changed) < hostPatience {
		time.Sleep(leastStay)
	}
}
