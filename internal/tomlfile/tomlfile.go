// Package tomlfile decodes versioned TOML files, with errors that give the file,
// the line and the key that was probably meant.
package tomlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/eveui/eveui/internal/suggest"
)

// File is the text of a file, as internal/textfile reads it.
type File struct {
	Name string
	Text string
}

// Decode fills the struct that into points to. The file must have a key
// "version" from 1 to newest, and no key that the struct's toml tags lack.
func Decode[T any](f File, newest int, into *T) error {
	var head struct {
		Version *int `toml:"version"`
	}
	if err := toml.Unmarshal([]byte(f.Text), &head); err != nil {
		return f.explain(err, reflect.TypeOf(head))
	}
	if head.Version != nil && (*head.Version < 1 || *head.Version > newest) {
		return f.Errorf("version", "version %d is unknown; this program reads up to version %d", *head.Version, newest)
	}
	if err := toml.NewDecoder(strings.NewReader(f.Text)).DisallowUnknownFields().Decode(into); err != nil {
		return f.explain(err, reflect.TypeFor[T]())
	}
	if head.Version == nil {
		return f.Errorf("version", "the version is missing; start the file with version = %d", newest)
	}
	return nil
}

// Errorf returns an error that starts with the file's name and the line of a
// dotted key, or of its table if the key is absent.
func (f File) Errorf(key, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", f.Name, f.line(key), fmt.Errorf(format, args...))
}

func (f File) line(key string) int {
	var p unstable.Parser
	p.Reset([]byte(f.Text))
	line, table := 1, ""
	for p.NextExpression() {
		node := p.Expression()
		var path string
		if node.Kind == unstable.KeyValue {
			path = table
		}
		var last unstable.Range
		for parts := node.Key(); parts.Next(); {
			path += strings.ToLower(string(parts.Node().Data)) + "."
			last = parts.Node().Raw
		}
		if node.Kind != unstable.KeyValue {
			table = path
		}
		if strings.HasPrefix(key+".", path) {
			line = p.Shape(last).Start.Line
		}
	}
	return line
}

func (f File) explain(err error, root reflect.Type) error {
	var at *toml.DecodeError
	if !errors.As(err, &at) {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	line, _ := at.Position()
	key := strings.Join(at.Key(), ".")
	message := strings.TrimPrefix(at.Error(), "toml: ")
	names, kinds := keys(root, "")
	var unknown *toml.StrictMissingError
	if errors.As(err, &unknown) {
		message = fmt.Sprintf("unknown key %.80q%s", key, hint(key, names))
	} else if kind := kinds[key]; kind != "" && strings.HasPrefix(message, "cannot ") {
		message = key + " must be " + kind
	} else if lines := strings.Split(f.Text, "\n"); line >= 1 && line <= len(lines) {
		message += fmt.Sprintf(", in %.80q", strings.TrimSpace(lines[line-1]))
	}
	return fmt.Errorf("%s:%d: %s", f.Name, line, message)
}

// hint also notices a key that has strayed below a table's heading.
func hint(key string, names []string) string {
	if _, leaf, ok := strings.Cut(key, "."); ok {
		for _, name := range names {
			if name == leaf {
				return fmt.Sprintf("; move %s above the first [table]", leaf)
			}
		}
	}
	return suggest.Hint(key, names)
}

// keys lists the dotted keys of a struct, and says in words what each takes.
func keys(t reflect.Type, prefix string) (names []string, kinds map[string]string) {
	kinds = map[string]string{}
	for _, field := range reflect.VisibleFields(t) {
		name, _, _ := strings.Cut(field.Tag.Get("toml"), ",")
		if name == "" {
			continue
		}
		name = prefix + name
		names = append(names, name)
		ft := field.Type
		if ft.Kind() == reflect.Pointer {
			ft = ft.Elem()
		}
		switch zero := reflect.Zero(ft); {
		case zero.CanInt(), zero.CanUint():
			kinds[name] = "a whole number"
		case zero.CanFloat():
			kinds[name] = "a number"
		case ft.Kind() == reflect.Bool:
			kinds[name] = "true or false"
		case ft.Kind() == reflect.String:
			kinds[name] = "text in quotes"
		case ft.Kind() == reflect.Struct:
			kinds[name] = "a table"
			inner, innerKinds := keys(ft, name+".")
			for _, key := range inner {
				names, kinds[key] = append(names, key), innerKinds[key]
			}
		}
	}
	return names, kinds
}
