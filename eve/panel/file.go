package panel

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/eveui/eveui/internal/suggest"
	"github.com/eveui/eveui/internal/textfile"
	"github.com/eveui/eveui/internal/tomlfile"
)

const fileVersion = 1

// file is a timing file. It is filled from the base before it is decoded, so a
// key that is left out keeps the base's value.
type file struct {
	Version           int      `toml:"version"`
	Base              string   `toml:"base,omitempty"`
	Name              string   `toml:"name"`
	Width             int      `toml:"width"`
	Height            int      `toml:"height"`
	PixelClock        float64  `toml:"pixel_clock_mhz"`
	MinPixelClock     float64  `toml:"min_pixel_clock_mhz,omitempty"`
	MaxPixelClock     float64  `toml:"max_pixel_clock_mhz,omitempty"`
	FallingEdge       bool     `toml:"falling_edge"`
	Swizzle           int      `toml:"swizzle"`
	Spread            bool     `toml:"spread"`
	Dither            bool     `toml:"dither"`
	ColorBits         int      `toml:"color_bits,omitempty"`
	Crystal           bool     `toml:"crystal"`
	Touch             string   `toml:"touch"`
	BacklightHz       int      `toml:"backlight_hz,omitempty"`
	BacklightInverted bool     `toml:"backlight_inverted,omitempty"`
	Horizontal        fileAxis `toml:"horizontal"`
	Vertical          fileAxis `toml:"vertical"`
}

// fileAxis holds a datasheet's porches or the registers' values.
type fileAxis struct {
	Front *int `toml:"front_porch"`
	Sync  *int `toml:"sync_width"`
	Back  *int `toml:"back_porch"`

	Cycle  *int `toml:"cycle"`
	Offset *int `toml:"offset"`
	Sync0  *int `toml:"sync0"`
	Sync1  *int `toml:"sync1"`
}

// Load reads a timing file, whose keys docs/panels.md lists. An error gives the
// file and the line.
func Load(path string) (Panel, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return Panel{}, fmt.Errorf("panel: %w", err)
	}
	p, err := decode(tomlfile.File{Name: path, Text: text})
	if err != nil {
		return Panel{}, fmt.Errorf("panel: %w", err)
	}
	return p, nil
}

// TOML returns a timing file that describes the panel.
func (p Panel) TOML() string {
	f := p.file()
	f.Horizontal = fileAxis{Cycle: &p.H.Cycle, Offset: &p.H.Offset, Sync0: &p.H.Sync0, Sync1: &p.H.Sync1}
	f.Vertical = fileAxis{Cycle: &p.V.Cycle, Offset: &p.V.Offset, Sync0: &p.V.Sync0, Sync1: &p.V.Sync1}
	text, _ := toml.Marshal(f) // numbers, booleans and strings always encode
	return string(text)
}

func (p Panel) file() file {
	return file{
		Version: fileVersion, Name: p.Name, Width: p.Width, Height: p.Height,
		PixelClock: float64(p.PixelClock) / mhz, MinPixelClock: float64(p.MinPixelClock) / mhz, MaxPixelClock: float64(p.MaxPixelClock) / mhz,
		FallingEdge: p.FallingEdge, Swizzle: p.Swizzle, Spread: p.Spread, Dither: !p.NoDither, ColorBits: p.ColorBits,
		Crystal: p.Crystal, Touch: p.Touch.String(), BacklightHz: p.BacklightHz, BacklightInverted: p.BacklightInverted,
	}
}

func decode(src tomlfile.File) (Panel, error) {
	var f file
	if err := tomlfile.Decode(src, fileVersion, &f); err != nil {
		return Panel{}, err
	}
	var base Panel
	if f.Base != "" {
		var err error
		if base, err = named(f.Base); err != nil {
			return Panel{}, src.Errorf("base", "%w", err)
		}
	}
	if f.PixelClock != 0 {
		base.MinPixelClock, base.MaxPixelClock = 0, 0 // they were for another clock
	}
	base.Name = strings.TrimSuffix(filepath.Base(src.Name), filepath.Ext(src.Name))
	f = base.file()
	if err := tomlfile.Decode(src, fileVersion, &f); err != nil {
		return Panel{}, err
	}
	p, bad := f.panel(base)
	if bad != nil {
		return Panel{}, src.Errorf(bad.key, "%s", bad.text)
	}
	return p, nil
}

func (f file) panel(base Panel) (Panel, *flaw) {
	p := Panel{
		Name: f.Name, Width: f.Width, Height: f.Height, H: base.H, V: base.V,
		FallingEdge: f.FallingEdge, Swizzle: f.Swizzle, Spread: f.Spread, NoDither: !f.Dither, ColorBits: f.ColorBits,
		Crystal: f.Crystal, BacklightHz: f.BacklightHz, BacklightInverted: f.BacklightInverted,
	}
	touch := slices.Index(touchNames[:], strings.ToLower(f.Touch))
	if touch < 0 {
		return p, &flaw{"touch", fmt.Sprintf("touch is %.40q, which is none of %s%s",
			f.Touch, strings.Join(touchNames[:], ", "), suggest.Hint(f.Touch, touchNames[:]))}
	}
	p.Touch = Touch(touch)
	bad := first(
		required("width", f.Width != 0),
		required("height", f.Height != 0),
		required("pixel_clock_mhz", f.PixelClock != 0),
		hertz("pixel_clock_mhz", f.PixelClock, &p.PixelClock),
		hertz("min_pixel_clock_mhz", f.MinPixelClock, &p.MinPixelClock),
		hertz("max_pixel_clock_mhz", f.MaxPixelClock, &p.MaxPixelClock),
		f.Horizontal.apply("horizontal", p.Width, &p.H),
		f.Vertical.apply("vertical", p.Height, &p.V),
	)
	return p, first(bad, p.check())
}

func required(key string, present bool) *flaw {
	if present {
		return nil
	}
	return &flaw{key, key + " is missing"}
}

func hertz(key string, value float64, into *int) *flaw {
	if !(value >= 0 && value <= maxPixelClock/mhz) {
		return &flaw{key, fmt.Sprintf("%s is %v; give it in MHz, such as 9.6", key, value)}
	}
	*into = int(math.Round(value * mhz))
	return nil
}

// apply changes t, which holds the base's timing or zero.
func (a fileAxis) apply(axis string, size int, t *Timing) *flaw {
	porches := a.Front != nil || a.Sync != nil || a.Back != nil
	registers := a.Cycle != nil || a.Offset != nil || a.Sync0 != nil || a.Sync1 != nil
	inherited := *t != Timing{}
	take := func(key string, from, into *int, least int, optional bool) *flaw {
		if from == nil {
			return required(axis+"."+key, optional)
		}
		*into = *from
		return outside(axis+"."+key, *from, least, maxCycle)
	}
	switch {
	case porches && registers:
		return &flaw{axis, axis + " mixes porches with register values; give one or the other"}
	case porches:
		var front, sync, back int
		bad := first(take("front_porch", a.Front, &front, 1, false), take("sync_width", a.Sync, &sync, 0, false), take("back_porch", a.Back, &back, 0, false))
		*t = Porches(size, front, sync, back)
		return bad
	case !registers && !inherited:
		return &flaw{axis, "the table [" + axis + "] is missing; give it front_porch, sync_width and back_porch"}
	}
	return first(
		take("cycle", a.Cycle, &t.Cycle, 0, inherited), take("offset", a.Offset, &t.Offset, 0, inherited),
		take("sync0", a.Sync0, &t.Sync0, 0, inherited), take("sync1", a.Sync1, &t.Sync1, 0, inherited),
	)
}
