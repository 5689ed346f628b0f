package panel

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/eveui/eveui/internal/suggest"
)

const minGenericSide = 16

var sizePattern = regexp.MustCompile(`^(-?\d+)\s*[xX×*]\s*(-?\d+)$`)

// Parse returns the panel that spec stands for: a size such as "480x272", the
// name of one of the [Presets] in any letter case, or the path of a timing file.
func Parse(spec string) (Panel, error) {
	p, err := named(spec)
	if err == nil {
		return p, nil
	}
	if info, statErr := os.Stat(spec); statErr == nil && !info.IsDir() ||
		strings.ContainsAny(spec, `/\`) || strings.HasSuffix(strings.ToLower(spec), ".toml") {
		return Load(spec)
	}
	return Panel{}, fmt.Errorf("panel: %w", err)
}

// named returns the panel for a size or a preset's name.
func named(spec string) (Panel, error) {
	spec = strings.TrimSpace(spec)
	if m := sizePattern.FindStringSubmatch(spec); m != nil {
		width, errW := strconv.Atoi(m[1])
		height, errH := strconv.Atoi(m[2])
		if errors.Join(errW, errH) != nil {
			return Panel{}, badSize(spec)
		}
		return generic(width, height)
	}
	var names []string
	for _, p := range Presets() {
		if fold(p.Name) == fold(spec) {
			return p, nil
		}
		names = append(names, p.Name)
	}
	hint := suggest.Hint(spec, names)
	if hint == "" {
		hint = `; give a size such as 480x272, a timing file, or a name from "evectl panels"`
	}
	return Panel{}, fmt.Errorf("unknown panel %.80q%s", spec, hint)
}

// fold drops what shops and datasheets spell in several ways.
func fold(name string) string {
	return strings.NewReplacer("-", "", "_", "", " ", "", ".", "").Replace(strings.ToLower(name))
}

// Presets returns the common sizes and then the known modules.
func Presets() []Panel { return slices.Concat(sizes, modules) }

// Generic returns timings for a size: the usual ones for a common size, and
// otherwise modest porches at about 60 Hz, marked Untested. Most panels accept
// them, since they follow the data-enable signal.
func Generic(width, height int) (Panel, error) {
	p, err := generic(width, height)
	if err != nil {
		return p, fmt.Errorf("panel: %w", err)
	}
	return p, nil
}

func generic(width, height int) (Panel, error) {
	name := fmt.Sprintf("%dx%d", width, height)
	if min(width, height) < minGenericSide || max(width, height) > maxSide {
		return Panel{}, badSize(name)
	}
	for _, p := range sizes {
		if p.Name == name {
			return p, nil
		}
	}
	p := Panel{Name: name, Width: width, Height: height, FallingEdge: true, Untested: true}
	// A line no shorter than a 320x240 panel's keeps the clock within the divider's reach.
	p.H = Porches(width, 20, 20, 48)
	p.H.Cycle = max(p.H.Cycle, 408)
	p.V = Porches(height, 8, 4, 12)
	frame := p.H.Cycle * p.V.Cycle
	p.MinPixelClock, p.PixelClock, p.MaxPixelClock = 40*frame, 60*frame, 75*frame
	return p, nil
}

func badSize(size string) error {
	return fmt.Errorf("the size %.40s is out of range; each side must be from %d to %d pixels", size, minGenericSide, maxSide)
}
