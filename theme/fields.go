package theme

import (
	"fmt"
	"image/color"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/eveui/eveui/font"
)

// field is a value or a table of a theme file, bound to its place in a struct.
type field struct {
	key       string // dotted, in snake case
	folded    string
	value     reflect.Value
	low, high float64 // for a number
}

func (f field) isTable() bool {
	return f.value.Kind() == reflect.Struct && f.value.Type() != reflect.TypeFor[color.NRGBA]()
}

// fieldsOf lists all that lies within the struct v, depth first.
func fieldsOf(v reflect.Value, prefix string) (fields []field) {
	for info, value := range v.Fields() {
		if info.Tag.Get("inline") != "" {
			fields = append(fields, fieldsOf(value, prefix)...)
			continue
		}
		name, bounds := snakeCase(info.Name), info.Tag.Get("range")
		if v.Type() == reflect.TypeFor[font.Style]() {
			bounds = "0,400"
			if name == "face" {
				name = "font"
			}
		}
		f := field{key: prefix + name, folded: fold(prefix + name), value: value, high: 4096}
		if bounds != "" {
			if _, err := fmt.Sscanf(bounds, "%g,%g", &f.low, &f.high); err != nil {
				panic("theme: bad range tag on " + info.Name)
			}
		}
		fields = append(fields, f)
		if f.isTable() {
			fields = append(fields, fieldsOf(value, f.key+".")...)
		}
	}
	return fields
}

func findField(fields []field, key string) (field, bool) {
	key = fold(key)
	i := slices.IndexFunc(fields, func(f field) bool { return f.folded == key })
	if i < 0 {
		return field{}, false
	}
	return fields[i], true
}

// fold makes on_primary, OnPrimary and ON-PRIMARY one key.
func fold(key string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, key)
}

func snakeCase(name string) string {
	var b strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(rune(name[i-1])) {
			b.WriteByte('_')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}

func splitKey(key string) (table, leaf string) {
	i := strings.LastIndexByte(key, '.')
	return key[:max(i, 0)], key[i+1:]
}
