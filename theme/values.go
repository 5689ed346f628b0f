package theme

import (
	"encoding/hex"
	"errors"
	"fmt"
	"image/color"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/internal/suggest"
	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
	"golang.org/x/image/colornames"
)

// Limits on values.
const (
	maxDuration = time.Minute
	maxFonts    = 16 // in one list
	maxFiles    = 64 // theme files and fonts, in all
)

// set reads v, from the file at path, into f.
func (l *loader) set(f field, v value, path string) (err error) {
	switch p := f.value.Addr().Interface().(type) {
	case *color.NRGBA:
		*p, err = v.color(f.takesAuto())
	case **font.Face:
		*p, err = l.face(v, path)
	case *font.Weight:
		*p, err = choose(v, font.Light, font.Regular, font.Medium, font.Bold)
	case *Look:
		*p, err = choose(v, LookFlat, LookClassic)
	case *time.Duration:
		if *p, err = time.ParseDuration(strings.ToLower(strings.ReplaceAll(v.text, " ", ""))); err != nil {
			return errors.New(`must be a time in quotes, such as "180ms"`)
		}
	case *bool:
		if v.kind != unstable.Bool {
			return errors.New("must be true or false")
		}
		*p = v.text == "true"
	case *string:
		if v.kind != unstable.String {
			return errors.New("must be text in quotes")
		}
		if *p = v.text; f.isEffect() {
			*p = strings.ToLower(strings.TrimSpace(v.text))
		}
	case *float64:
		*p, err = v.number()
	case *int:
		var n float64
		if n, err = v.number(); err == nil && n != math.Trunc(n) {
			err = errors.New("must be a whole number")
		}
		if err == nil {
			err = f.checkRange(n)
		}
		*p = int(n)
	default:
		err = fmt.Errorf("a file cannot set a %v", f.value.Type())
	}
	if err != nil {
		return err
	}
	return f.check()
}

// takesAuto reports whether the zero colour stands for a role.
func (f field) takesAuto() bool {
	table, _ := splitKey(f.key)
	return table != "" && table != "colors"
}

func (f field) isEffect() bool { return strings.HasSuffix(f.key, ".effect") }

// check reports a value that a file may not hold.
func (f field) check() error {
	switch v := f.value.Interface().(type) {
	case float64:
		return f.checkRange(v)
	case int:
		return f.checkRange(float64(v))
	case time.Duration:
		if v < 0 || v > maxDuration {
			return fmt.Errorf("%v is out of range; use 0s to %v", v, maxDuration)
		}
	case string:
		if f.isEffect() {
			return checkEffect(v)
		}
	}
	return nil
}

func (f field) checkRange(n float64) error {
	// A note of zero stands for middle C.
	if unset := n == 0 && strings.HasSuffix(f.key, ".note"); !unset && !(n >= f.low && n <= f.high) {
		return fmt.Errorf("%v is out of range; use %v to %v", n, f.low, f.high)
	}
	return nil
}

func (v value) number() (float64, error) {
	if v.kind != unstable.Integer && v.kind != unstable.Float {
		return 0, errors.New("must be a number, without quotes or a unit")
	}
	var decoded struct{ N float64 }
	if err := toml.Unmarshal([]byte("N="+v.text), &decoded); err != nil {
		return 0, fmt.Errorf("%.40s is not a number", v.text)
	}
	if decoded.N == 0 {
		return 0, nil // not -0, which would print differently
	}
	return decoded.N, nil
}

func choose[T fmt.Stringer](v value, choices ...T) (none T, err error) {
	var names []string
	for _, c := range choices {
		if strings.EqualFold(strings.TrimSpace(v.text), c.String()) {
			return c, nil
		}
		names = append(names, c.String())
	}
	return none, fmt.Errorf("%.40q is not one of %s%s", v.text, strings.Join(names, ", "), suggest.Hint(v.text, names))
}

func (v value) color(takesAuto bool) (color.NRGBA, error) {
	text := strings.ToLower(strings.TrimSpace(v.text))
	digits, marked := strings.CutPrefix(text, "#")
	c, isHex := parseHex(digits)
	named, isNamed := colornames.Map[text]
	switch {
	case v.kind != unstable.String:
	case marked && isHex:
		return c, nil
	case isNamed:
		return color.NRGBA(named), nil
	case text == "transparent":
		return color.NRGBA{R: 0xFF, G: 0xFF, B: 0xFF}, nil // the zero colour would be auto
	case text == "auto" && takesAuto:
		return color.NRGBA{}, nil
	}

	mended := strings.NewReplacer("0x", "", "o", "0", "l", "1", " ", "").Replace(digits)
	hint := suggest.Hint(text, colornames.Names)
	if _, ok := parseHex(mended); ok {
		hint = fmt.Sprintf("; did you mean %q?", "#"+strings.ToUpper(mended))
	} else if hint == "" {
		hint = `; write it as "#RRGGBB" or "#RRGGBBAA" in hexadecimal, or as a CSS name`
	}
	return color.NRGBA{}, fmt.Errorf("%.40q is not a colour%s", v.text, hint)
}

// parseHex reads RGB, RGBA, RRGGBB or RRGGBBAA.
func parseHex(digits string) (color.NRGBA, bool) {
	if len(digits) == 3 || len(digits) == 4 {
		var long []byte
		for _, d := range []byte(digits) {
			long = append(long, d, d)
		}
		digits = string(long)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	b, err := hex.DecodeString(digits)
	if err != nil || len(b) != 4 {
		return color.NRGBA{}, false
	}
	return color.NRGBA{R: b[0], G: b[1], B: b[2], A: b[3]}, true
}

// face reads a font, or a list of fonts of which the later are fallbacks.
func (l *loader) face(v value, from string) (*font.Face, error) {
	items := []value{v}
	if v.kind == unstable.Array {
		items = v.items
	}
	if len(items) > maxFonts {
		return nil, fmt.Errorf("lists more than %d fonts", maxFonts)
	}
	var faces []*font.Face
	list := ""
	for _, item := range items {
		if item.kind != unstable.String {
			return nil, errors.New(`must be a path in quotes, "builtin" or "rom:N", or a list of those`)
		}
		face, err := l.font(strings.TrimSpace(item.text), from)
		if err != nil {
			return nil, err
		}
		faces = append(faces, face)
		list += fmt.Sprintf("\x00%p", face)
	}
	if len(faces) == 0 {
		return nil, nil
	}
	if _, ok := l.faces[list]; !ok {
		l.faces[list] = faces[0].WithFallback(faces[1:]...)
	}
	return l.faces[list], nil
}

// font reads "builtin", "rom:N", "PATH" or "PATH#INDEX".
func (l *loader) font(name, from string) (*font.Face, error) {
	if strings.EqualFold(name, "builtin") {
		return font.Builtin(), nil
	}
	if number, ok := strings.CutPrefix(strings.ToLower(name), "rom:"); ok {
		n, err := strconv.Atoi(strings.TrimSpace(number))
		if err != nil || n < shape.FirstROM || n > shape.LastROM {
			return nil, fmt.Errorf("%.40q is no ROM font; use rom:%d to rom:%d", name, shape.FirstROM, shape.LastROM)
		}
		return font.ROM(n), nil
	}
	index := 0
	if i := strings.LastIndexByte(name, '#'); i >= 0 {
		if n, err := strconv.Atoi(name[i+1:]); err == nil {
			name, index = name[:i], n
		}
	}
	path := l.store.join(from, name)
	key := fmt.Sprint(path, "#", index)
	if face := l.faces[key]; face != nil {
		return face, nil
	}
	if len(l.files) >= maxFiles && !slices.Contains(l.files, path) {
		return nil, fmt.Errorf("the theme uses more than %d files", maxFiles)
	}
	l.watch(path)
	face, err := l.store.font(path, index)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%.200q: %w%s", path, fs.ErrNotExist, l.similarFile(path))
	} else if err != nil {
		return nil, err
	}
	l.faces[key] = face
	return face, nil
}
