package theme

import (
	"errors"
	"fmt"
	"image/color"
	"io/fs"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/suggest"
)

// version is the newest version of theme files.
const version = 1

// maxDepth is the most files in a chain of extends.
const maxDepth = 16

// Names returns the names of the built-in themes.
func Names() []string { return []string{"light", "dark", "classic", "contrast"} }

func builtin(name string) (Theme, bool) {
	for _, build := range []func() Theme{Light, Dark, Classic, Contrast} {
		if t := build(); strings.EqualFold(t.Name, strings.TrimSpace(name)) {
			return t, true
		}
	}
	return Theme{}, false
}

// Load returns the built-in theme of that name, in any letter case, or else
// reads the theme file at that path. An error in a file gives its name, the
// line, and what was probably meant.
func Load(nameOrPath string) (Theme, error) {
	t, _, err := LoadFiles(nameOrPath)
	return t, err
}

// LoadFiles is like [Load], and also returns the files to watch for changes:
// each theme file and font that it read or failed to read. It returns them
// with an error too, since mending any of them may mend the theme.
func LoadFiles(nameOrPath string) (t Theme, files []string, err error) {
	l := newLoader(disk{})
	t, err = l.start(nameOrPath)
	return t, l.files, err
}

// LoadFS is like [Load], but reads files and fonts from fsys, such as an
// embed.FS.
func LoadFS(fsys fs.FS, nameOrPath string) (Theme, error) {
	return newLoader(tree{fsys}).start(nameOrPath)
}

// loader reads one theme.
type loader struct {
	store store
	files []string              // all that were tried
	open  []string              // the chain of extends so far
	faces map[string]*font.Face // by their lists of fonts, so that styles share them
}

func newLoader(s store) *loader { return &loader{store: s, faces: map[string]*font.Face{}} }

func (l *loader) start(nameOrPath string) (Theme, error) {
	t, err := l.load(nameOrPath, nameOrPath)
	if err != nil {
		return Theme{}, fmt.Errorf("theme: %w", err)
	}
	return t, nil
}

func (l *loader) watch(path string) {
	if !slices.Contains(l.files, path) {
		l.files = append(l.files, path)
	}
}

// load returns the built-in theme called name, or else the one at path.
func (l *loader) load(name, path string) (Theme, error) {
	if t, ok := builtin(name); ok {
		return t, nil
	}
	same := func(other string) bool { return l.store.same(path, other) }
	if i := slices.IndexFunc(l.open, same); i >= 0 {
		return Theme{}, fmt.Errorf("the files extend each other in a cycle (%s -> %s); make one extend a built-in theme, such as \"light\"",
			strings.Join(l.open[i:], " -> "), path)
	}
	if len(l.open) == maxDepth {
		return Theme{}, fmt.Errorf("more than %d files extend one another", maxDepth)
	}
	l.watch(path)
	text, err := l.store.text(path)
	if errors.Is(err, fs.ErrNotExist) {
		hint := suggest.Hint(name, Names())
		if hint == "" {
			hint = l.similarFile(path)
		}
		return Theme{}, fmt.Errorf("%.200q is not a built-in theme (%s), and the %w%s", path, strings.Join(Names(), ", "), fs.ErrNotExist, hint)
	} else if err != nil {
		return Theme{}, err
	}

	f, err := parse(path, text)
	if err != nil {
		return Theme{}, err
	}
	l.open = append(l.open, path)
	return l.resolve(f)
}

func (l *loader) similarFile(path string) string {
	return suggest.Hint(filepath.Base(path), l.store.beside(path))
}

// header holds the keys of a file that are not fields of a Theme.
type header struct {
	Version  int
	Extends  string
	Brand    color.NRGBA
	Font     *font.Face
	Fallback *font.Face
}

// document is all that a file may hold.
type document struct {
	Header header `inline:"true"`
	Theme  Theme  `inline:"true"`
}

// resolve builds the theme that a file describes.
func (l *loader) resolve(f *file) (Theme, error) {
	if err := f.checkVersion(); err != nil {
		return Theme{}, err
	}
	var doc document
	fields := fieldsOf(reflect.ValueOf(&doc).Elem(), "")
	if err := f.checkKeys(fields); err != nil {
		return Theme{}, err
	}
	// Reading everything first reports this file's mistakes before its base's.
	if err := l.assign(f, fields); err != nil {
		return Theme{}, err
	}
	own := doc

	t := Light()
	if e, ok := f.find("extends"); ok {
		var err error
		if t, err = l.load(own.Header.Extends, l.store.join(f.path, own.Header.Extends)); err != nil {
			var located *lineError
			if !errors.As(err, &located) {
				err = f.errorf(e.line, "extends: %w", err)
			}
			return Theme{}, err
		}
	}

	// What a file derives from its radii, font and brand colour gives way to
	// what it states, so its keys are assigned again after each.
	doc.Theme = t
	if err := l.assign(f, fields); err != nil {
		return Theme{}, err
	}
	t.Colors, t.Chip = doc.Theme.Colors, doc.Theme.Chip
	t = t.WithRadius(doc.Theme.Radius)
	if _, ok := f.find("font"); ok {
		t = t.WithFont(own.Header.Font)
	}
	if _, ok := f.find("brand"); ok {
		t = t.WithBrand(own.Header.Brand)
	}
	doc.Theme = t
	if err := l.assign(f, fields); err != nil {
		return Theme{}, err
	}
	if own.Header.Fallback != nil {
		return doc.Theme.WithFallback(own.Header.Fallback), nil
	}
	return doc.Theme, nil
}

// assign sets the fields that f has keys for.
func (l *loader) assign(f *file, fields []field) error {
	for _, e := range f.entries {
		target, _ := findField(fields, e.key)
		if target.isTable() {
			continue
		}
		if err := l.set(target, e.value, f.path); err != nil {
			return f.errorf(e.line, "%s: %w", target.key, err)
		}
	}
	return nil
}
