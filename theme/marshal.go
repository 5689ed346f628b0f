package theme

import (
	"errors"
	"fmt"
	"image/color"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/shape"
)

// Marshal returns t as a theme file that states every value. Equal themes give
// equal bytes, and [Load] gives t back. Fonts are named by absolute path, so the
// file loads from any folder. It is an error if a value is out of range or a
// font did not come from a file on disk.
func Marshal(t Theme) ([]byte, error) {
	fields := fieldsOf(reflect.ValueOf(&t).Elem(), "")
	tables := []string{""}
	for _, f := range fields {
		if f.isTable() {
			tables = append(tables, f.key)
		}
	}

	out := fmt.Appendf(nil, "version = %d\n", version)
	for _, table := range tables {
		headed := table == ""
		for _, f := range fields {
			parent, name := splitKey(f.key)
			if parent != table || f.isTable() {
				continue
			}
			text, err := f.format()
			if err != nil {
				return nil, fmt.Errorf("theme: %s: %w", f.key, err)
			}
			if !headed {
				out, headed = fmt.Appendf(out, "\n[%s]\n", table), true
			}
			out = fmt.Appendf(out, "%s = %s\n", name, text)
		}
	}
	return out, nil
}

// format returns f's value as TOML.
func (f field) format() (string, error) {
	if err := f.check(); err != nil {
		return "", err
	}
	switch v := f.value.Interface().(type) {
	case color.NRGBA:
		switch {
		case v == (color.NRGBA{}) && f.takesAuto():
			return `"auto"`, nil
		case v.A == 0xFF:
			return fmt.Sprintf(`"#%02X%02X%02X"`, v.R, v.G, v.B), nil
		}
		return fmt.Sprintf(`"#%02X%02X%02X%02X"`, v.R, v.G, v.B, v.A), nil
	case *font.Face:
		return formatFace(v)
	case time.Duration:
		return quote(v.String()), nil
	case fmt.Stringer: // a Look or a Weight
		if name := v.String(); !strings.HasSuffix(name, ")") {
			return quote(name), nil
		}
		return "", fmt.Errorf("%v has no name", v)
	case string:
		return quote(v), nil
	case float64:
		return strconv.FormatFloat(max(v, 0)+min(v, 0), 'f', -1, 64), nil // the sum drops the sign of -0
	case int, bool:
		return fmt.Sprint(v), nil
	}
	return "", fmt.Errorf("a file cannot hold a %v", f.value.Type())
}

func formatFace(face *font.Face) (string, error) {
	var list []string
	for _, s := range (*shape.Face)(face).Sources() {
		name := filepath.ToSlash(s.Path)
		switch {
		case s.ROM != 0:
			name = fmt.Sprint("rom:", s.ROM)
		case !s.IsFile():
			name = "builtin"
		case name == "":
			return "", errors.New("the font has no path, since it was not loaded from disk")
		case s.Index != 0 || strings.Contains(name, "#"):
			name = fmt.Sprint(name, "#", s.Index)
		}
		list = append(list, quote(name))
	}
	if len(list) == 1 {
		return list[0], nil
	}
	return "[" + strings.Join(list, ", ") + "]", nil
}

// quote writes a TOML basic string, whose escapes differ from Go's.
func quote(s string) string {
	b := []byte{'"'}
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case unicode.IsControl(r) || r == '\uFEFF':
			b = fmt.Appendf(b, `\u%04X`, r)
		default:
			b = append(b, string(r)...)
		}
	}
	return string(b) + `"`
}
