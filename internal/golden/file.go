// Package golden keeps the files of snapshot tests: their form, their names,
// and the flag that rewrites them.
package golden

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/eveui/eveui/internal/textfile"
)

// Version is that of the files that this release writes.
const Version = 1

const magic, heading = "eveui snapshot ", "== "

// File is one snapshot.
type File struct {
	Writer   string // as from Release
	Screen   string // the chip and the size, for the reader
	Sections []Section
}

// Section is one layer. None of its lines is blank or starts with "== ".
type Section struct {
	Name  string
	Lines []string
}

// Section returns the lines of the section with a name.
func (f File) Section(name string) (lines []string, ok bool) {
	for _, s := range f.Sections {
		if s.Name == name {
			return s.Lines, true
		}
	}
	return nil, false
}

// Bytes returns the file's text.
func (f File) Bytes() []byte {
	b := fmt.Appendf(nil, "%s%d\nrelease: %s\nscreen: %s\n", magic, Version, f.Writer, f.Screen)
	for _, s := range f.Sections {
		b = fmt.Appendf(b, "\n%s%s\n", heading, s.Name)
		for _, line := range s.Lines {
			b = append(append(b, line...), '\n')
		}
	}
	return b
}

// Read reads a file, however an editor or a checkout has saved it.
func Read(path string) (File, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return File{}, err
	}
	f, err := Parse(text)
	if err != nil {
		return File{}, fmt.Errorf("%s: %w", path, err)
	}
	return f, nil
}

// Parse reads a file's text. It passes over blank lines, space at the ends of
// lines, and header fields that it does not know.
func Parse(text string) (File, error) {
	first, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	number, ok := strings.CutPrefix(strings.TrimSpace(first), magic)
	version, err := strconv.Atoi(number)
	switch {
	case !ok || err != nil || version < 1:
		return File{}, errors.New(`not a golden file: it does not start with "eveui snapshot" and a version`)
	case version > Version:
		return File{}, fmt.Errorf("a golden file of version %d needs a later eveui; this one reads up to version %d", version, Version)
	}
	var f File
	for line := range strings.Lines(rest) {
		line = strings.TrimRightFunc(line, unicode.IsSpace)
		name, isHeading := strings.CutPrefix(line, heading)
		switch key, value, _ := strings.Cut(line, ": "); {
		case line == "":
		case isHeading:
			if _, twice := f.Section(name); twice {
				return File{}, fmt.Errorf("the %.40q layer comes twice", name)
			}
			f.Sections = append(f.Sections, Section{Name: name})
		case len(f.Sections) > 0:
			s := &f.Sections[len(f.Sections)-1]
			s.Lines = append(s.Lines, line)
		case key == "release":
			f.Writer = value
		case key == "screen":
			f.Screen = value
		}
	}
	if f.Writer == "" {
		return File{}, errors.New("the golden file does not name the release that wrote it")
	}
	return f, nil
}
