package theme

import (
	"fmt"
	"slices"
	"strings"

	"github.com/eveui/eveui/internal/suggest"
	"github.com/eveui/eveui/internal/synth"
)

// checkEffect accepts the synthesiser's effects that die away by themselves.
func checkEffect(name string) error {
	effects := synth.Names()
	if name == "" || slices.Contains(effects, name) {
		return nil
	}
	hint := suggest.Hint(name, effects)
	if hint == "" {
		hint = "; use one of " + strings.Join(effects, ", ")
	}
	return fmt.Errorf("%.40q is no sound effect%s", name, hint)
}
