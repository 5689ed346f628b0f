package theme

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/eveui/eveui/internal/suggest"
	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

// Limits on a file's structure, far above what a theme has.
const (
	maxEntries = 4096
	maxNesting = 32
)

// file is a theme file as a flat list of dotted keys.
type file struct {
	path    string
	entries []entry
}

// entry is one key, or the heading of a table.
type entry struct {
	key   string // dotted, as it was spelt
	line  int
	value value
}

// value is a TOML value.
type value struct {
	kind  unstable.Kind
	text  string // a string's contents, or another scalar as it was written
	items []value
}

// lineError is a mistake at a place in a file.
type lineError struct {
	path string
	line int
	err  error
}

func (e *lineError) Error() string { return fmt.Sprintf("%s:%d: %v", e.path, e.line, e.err) }
func (e *lineError) Unwrap() error { return e.err }

func (f *file) errorf(line int, format string, args ...any) error {
	return &lineError{f.path, line, fmt.Errorf(format, args...)}
}

// parse uses the TOML library's parser and not its decoder, which would lose
// the line of each key.
func parse(path, text string) (*file, error) {
	f := &file{path: path}
	var p unstable.Parser
	p.Reset([]byte(text))

	line, counted := 1, 0
	var add func(table string, node *unstable.Node) (key string)
	add = func(table string, node *unstable.Node) string {
		var parts []string
		for it := node.Key(); it.Next(); {
			parts = append(parts, string(it.Node().Data))
			if at := int(it.Node().Raw.Offset); at > counted {
				line, counted = line+strings.Count(text[counted:at], "\n"), at
			}
		}
		// No real key is this long, and each entry below would repeat it.
		e := entry{key: fmt.Sprintf("%.200s", table+strings.Join(parts, ".")), line: line, value: value{kind: node.Kind}}
		if node.Kind == unstable.KeyValue {
			e.value = valueOf(node.Value(), 0)
		}
		f.entries = append(f.entries, e)
		if e.value.kind == unstable.InlineTable && strings.Count(e.key, ".") < maxNesting {
			for it := node.Value().Children(); it.Next(); {
				add(e.key+".", it.Node())
			}
		}
		return e.key
	}
	for table := ""; p.NextExpression(); {
		if node := p.Expression(); node.Kind == unstable.KeyValue {
			add(table, node)
		} else {
			table = add("", node) + "."
		}
		if len(f.entries) > maxEntries {
			return nil, f.errorf(line, "there are more than %d keys", maxEntries)
		}
	}
	if err := p.Error(); err != nil {
		return nil, f.syntaxError(text, err)
	}
	return f, nil
}

func valueOf(node *unstable.Node, depth int) value {
	v := value{kind: node.Kind, text: string(node.Data)}
	if node.Kind == unstable.Array && depth == 0 {
		for it := node.Children(); it.Next(); {
			v.items = append(v.items, valueOf(it.Node(), 1))
		}
	}
	return v
}

// Slips that the parser's own message does not explain.
var (
	decimalComma = regexp.MustCompile(`=\s*-?\d+,\d+\s*(#|$)`)
	bareText     = regexp.MustCompile(`^[^=]*=\s*(#[[:xdigit:]]{3,8}\b|[[:alpha:]][\w./-]*|\d+m?s\b)`)
)

func (f *file) syntaxError(text string, err error) error {
	// Only the decoder gives an error's position.
	line := 1
	var at *toml.DecodeError
	if errors.As(toml.Unmarshal([]byte(text), &struct{}{}), &at) {
		line, _ = at.Position()
		err = at
	}
	lines := strings.Split(text, "\n")
	line = min(max(line, 1), len(lines))
	source := strings.TrimSpace(lines[line-1])
	hint := ""
	switch bare := bareText.FindStringSubmatch(source); {
	case strings.ContainsAny(lines[line-1], "\u00a0\u3000"):
		hint = "; retype its spaces, one of which is not a plain space"
	case strings.ContainsAny(source, "“”‘’"):
		hint = "; use straight quotes"
	case decimalComma.MatchString(source):
		hint = "; write numbers with a decimal point"
	case bare != nil:
		hint = fmt.Sprintf("; put it in quotes: %.80q", bare[1])
	case strings.Contains(source, `\`):
		hint = "; write paths with forward slashes"
	}
	return f.errorf(line, "%s, in `%.80s`%s", strings.TrimPrefix(err.Error(), "toml: "), source, hint)
}

func (f *file) find(key string) (entry, bool) {
	i := slices.IndexFunc(f.entries, func(e entry) bool { return fold(e.key) == key })
	if i < 0 {
		return entry{}, false
	}
	return f.entries[i], true
}

// checkVersion comes before all else, since a newer file's other keys would
// only look misspelt.
func (f *file) checkVersion() error {
	e, ok := f.find("version")
	if !ok {
		return f.errorf(1, "the version is missing; start the file with version = %d", version)
	}
	switch n, err := e.value.number(); {
	case err == nil && n > version:
		return f.errorf(e.line, "the file is version %v, but this program reads up to version %d; update the program", n, version)
	case n != version:
		return f.errorf(e.line, "version must be %d, without quotes", version)
	}
	return nil
}

// checkKeys reports the first key that is unknown, repeated or misplaced.
func (f *file) checkKeys(fields []field) error {
	seen := map[string]int{}
	for _, e := range f.entries {
		target, ok := findField(fields, e.key)
		table := e.value.kind == unstable.Table || e.value.kind == unstable.InlineTable
		switch {
		case !ok:
			return f.errorf(e.line, "unknown key %.80q%s", e.key, keyHint(e.key, fields))
		case target.isTable() && !table:
			return f.errorf(e.line, "%s is a table; write [%s] and its keys below it", target.key, target.key)
		case !table && seen[target.key] != 0:
			return f.errorf(e.line, "%s is already set on line %d", target.key, seen[target.key])
		}
		seen[target.key] = e.line
	}
	return nil
}

// keyHint suggests a key of the same table, or the table that a key belongs in.
func keyHint(key string, fields []field) string {
	table, leaf := splitKey(key)
	var siblings, elsewhere []string
	for _, f := range fields {
		t, name := splitKey(f.key)
		if fold(t) == fold(table) {
			siblings = append(siblings, name)
		} else if fold(name) == fold(leaf) {
			elsewhere = append(elsewhere, t)
		}
	}
	if hint := suggest.Hint(leaf, siblings); hint != "" {
		return hint
	}
	switch {
	case slices.Contains(elsewhere, ""):
		return fmt.Sprintf("; move %s above the first [table]", leaf)
	case len(elsewhere) == 1:
		return fmt.Sprintf("; did you mean it under [%s]?", elsewhere[0])
	case len(siblings) == 0 && table != "":
		return keyHint(table, fields)
	}
	return "; the keys here are " + strings.Join(siblings, ", ")
}
