package theme

import (
	"fmt"
	"strings"
)

// Load returns the built-in theme with the given name.
func Load(nameOrPath string) (Theme, error) {
	for _, t := range []Theme{Light(), Dark(), Classic(), Contrast()} {
		if strings.EqualFold(t.Name, nameOrPath) {
			return t, nil
		}
	}
	return Theme{}, fmt.Errorf("theme: no built-in theme is named %q", nameOrPath)
}
