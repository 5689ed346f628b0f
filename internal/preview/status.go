package preview

import (
	"maps"
	"slices"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
)

// Setup is what the inspector can switch.
type Setup struct {
	Chip     chip.Model
	Panel    string
	Rotation eve.Rotation
	// Theme is a built-in theme's name, a file's path, or [OwnTheme].
	Theme string
	// Panels and Themes are all that a page may ask for, so it can name no file.
	Panels, Themes []string
}

// OwnTheme stands for a theme that the program made itself.
const OwnTheme = "program's own"

// SetSetup tells the pages what is running.
func (s *Server) SetSetup(setup Setup) { s.change(func() { s.setup = setup }) }

// setting is one menu of the page.
type setting struct {
	Name    string   `json:"name"`
	Value   string   `json:"value"`
	Choices []string `json:"choices"`
	Fixed   bool     `json:"fixed"`

	choose func(setup *Setup, choice int)
}

func (s Setup) settings(mirror bool) []setting {
	models := chip.Models()
	rotations := []eve.Rotation{eve.Rotate0, eve.Rotate90, eve.Rotate180, eve.Rotate270}
	return []setting{
		{"chip", s.Chip.String(), names(models), mirror, func(to *Setup, i int) { to.Chip = models[i] }},
		{"panel", s.Panel, s.Panels, mirror, func(to *Setup, i int) { to.Panel = s.Panels[i] }},
		{"rotation", s.Rotation.String(), names(rotations), mirror, func(to *Setup, i int) { to.Rotation = rotations[i] }},
		{"theme", s.Theme, s.Themes, false, func(to *Setup, i int) { to.Theme = s.Themes[i] }},
	}
}

func names[T interface{ String() string }](values []T) []string {
	var names []string
	for _, v := range values {
		names = append(names, v.String())
	}
	return names
}

// choose passes on a choice from a menu, if it was on offer.
func (s *Server) choose(name, value string) {
	s.mu.Lock()
	settings := s.setup.settings(s.opts.Mirror)
	s.mu.Unlock()
	for _, menu := range settings {
		if i := slices.Index(menu.Choices, value); menu.Name == name && !menu.Fixed && i >= 0 {
			// A test runs on one setup.
			s.change(s.recorder.stop)
			s.opts.Program.Switch(func(to *Setup) { menu.choose(to, i) })
		}
	}
}

// status is all that the page shows but the picture and the inspector's report.
type status struct {
	Title     string    `json:"title"`
	Chip      string    `json:"chip"`
	Program   bool      `json:"program"`
	Mirror    bool      `json:"mirror"`
	Fingers   int       `json:"fingers"`
	Backlight float64   `json:"backlight"`
	Settings  []setting `json:"settings,omitempty"`
	Notices   []string  `json:"notices,omitempty"`
	Recording bool      `json:"recording"`
	Test      string    `json:"test"`
}

func (s *Server) statusKey(now moment) statusKey {
	key := statusKey{moment: now}
	// A mirror's complaints may be of its own timing, which is not the real chip's.
	if err := now.chip.Err(); err != nil && !s.opts.Mirror {
		key.problem = "The chip reports: " + err.Error()
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	key.revision = s.revision
	return key
}

func (s *Server) status(key statusKey) status {
	st := status{
		Title: s.opts.Title, Chip: key.chip.Model().String(), Program: s.opts.Program != nil, Mirror: s.opts.Mirror,
		Fingers: s.fingers(key.chip.Model()), Backlight: key.chip.Backlight(),
	}
	if s.opts.InvertedBacklight {
		st.Backlight = 1 - st.Backlight
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if st.Program {
		st.Settings, st.Recording, st.Test = s.setup.settings(s.opts.Mirror), s.recorder.on, s.recorder.source
	}
	for _, topic := range slices.Sorted(maps.Keys(s.notices)) {
		st.Notices = append(st.Notices, s.notices[topic])
	}
	if key.problem != "" {
		st.Notices = append(st.Notices, key.problem)
	}
	return st
}

// fingers returns how many fingers a page may put on the glass.
func (s *Server) fingers(m chip.Model) int {
	switch {
	case s.opts.Mirror:
		return 0
	case m.Capacitive():
		return eve.Fingers
	}
	return 1
}
