package preview

import (
	"slices"
	"time"

	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/ui"
)

// maxSamples is how many frames the plot shows.
const maxSamples = 180

// inspector follows a program's frames.
type inspector struct {
	frame   *frame.Frame // the loop's own, so only for its goroutine
	sent    uint64
	samples []sample
	stale   bool
	taken   time.Time
	latest  *inspection
}

// sample is what one changed frame cost on the bus.
type sample struct {
	Bytes int    `json:"bytes"`
	Full  int    `json:"full"`
	Way   string `json:"way"`
}

// inspection is a copy of what the loop knew at one time. It never changes.
type inspection struct {
	tree    inspect.Tree
	frame   frame.Frame
	samples []sample
	health  ui.Health
}

// NoteFrame is for [inspect.Probe.OnFrame].
func (s *Server) NoteFrame(f *frame.Frame, stats screen.Stats) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.frame, s.stale = f, true
	if stats.Frames == s.sent {
		return
	}
	s.sent = stats.Frames
	if len(s.samples) == maxSamples {
		s.samples = slices.Delete(s.samples, 0, 1)
	}
	s.samples = append(s.samples, sample{stats.LastBytes, stats.FullBytes, stats.LastWay})
	s.wakeClients()
}

// NoteStep is for [inspect.Probe.OnStep]. It asks for the tree only if a page is
// open and would be sent it, and then returns it.
func (s *Server) NoteStep(tree func() inspect.Tree, health ui.Health) (_ inspect.Tree, asked bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.latest != nil && (health.Down != s.latest.health.Down || health.Faults != s.latest.health.Faults) {
		s.stale = true
	}
	if !s.stale || s.frame == nil || len(s.clients) == 0 || time.Since(s.taken) < reportInterval {
		return inspect.Tree{}, false
	}
	f := s.frame
	s.stale, s.taken = false, time.Now()
	s.latest = &inspection{
		tree: tree(), samples: slices.Clone(s.samples), health: health,
		frame: frame.Frame{
			Words: slices.Clone(f.Words), Spans: slices.Clone(f.Spans),
			Commands: slices.Clone(f.Commands), CommandBytes: slices.Clone(f.CommandBytes),
		},
	}
	s.wakeClients()
	return s.latest.tree, true
}

func (s *Server) latestInspection() *inspection {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.latest
}
