package uitest

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/theme"
)

// Matrix is a set of displays to run a test on. A field that is empty leaves
// that choice to [New].
type Matrix struct {
	Chips  []chip.Model
	Panels []string // as for [Panel]
	Themes []theme.Theme
}

// Everywhere returns a chip of each generation and the four built-in themes,
// on the given panels.
func Everywhere(panels ...string) Matrix {
	return Matrix{
		Chips:  []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817},
		Panels: panels,
		Themes: []theme.Theme{theme.Light(), theme.Dark(), theme.Classic(), theme.Contrast()},
	}
}

// Run runs test for each combination, as a subtest with a name such as
// "BT815-800x480-dark". The test passes on to [New]. A panel that some of the
// chips can drive is left out for those that cannot.
func (m Matrix) Run(t *testing.T, test func(t *testing.T, on Option)) {
	t.Helper()
	all := []variant{{}}
	all = vary(all, m.Chips, Chip, chip.Model.String)
	all = vary(all, m.Panels, Panel, filepath.Base)
	all = vary(all, m.Themes, Theme, func(th theme.Theme) string { return cmp.Or(th.Name, "theme") })
	for _, v := range all {
		config := defaults()
		on := Options(v.options...)
		if on.apply(&config); m.beyond(config.Chip, config.Panel) {
			continue
		}
		t.Run(cmp.Or(strings.Join(v.names, "-"), "default"), func(t *testing.T) { test(t, on) })
	}
}

// beyond reports whether a panel is too much for one chip but not for all.
func (m Matrix) beyond(model chip.Model, spec string) bool {
	glass, err := panel.Parse(spec)
	drives := func(model chip.Model) bool {
		_, err := glass.Settings(model.Gen())
		return err == nil
	}
	return err == nil && !drives(model) && slices.ContainsFunc(m.Chips, drives)
}

type variant struct {
	names   []string
	options []Option
}

func vary[T any](all []variant, choices []T, choose func(T) Option, name func(T) string) []variant {
	if len(choices) == 0 {
		return all
	}
	var varied []variant
	for _, v := range all {
		for _, c := range choices {
			varied = append(varied, variant{append(slices.Clip(v.names), name(c)), append(slices.Clip(v.options), choose(c))})
		}
	}
	return varied
}
