package golden

import (
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/eveui/eveui/internal/textfile"
)

const (
	root, failed = "testdata", "failed"
	maxName      = 60
)

var (
	unsafeRuns = regexp.MustCompile(`[^A-Za-z0-9_-]+`)
	// Windows keeps these for devices, with any extension.
	reserved = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d|failed)$`)
)

// Place is where the files of one snapshot are: a path without an extension.
type Place struct{ parts []string }

// PlaceOf returns the place of a test's snapshot. It has a directory for the
// test and for each subtest.
func PlaceOf(test, name string) Place {
	parts := []string{root}
	for _, part := range append(strings.Split(test, "/"), name) {
		parts = append(parts, safe(part))
	}
	return Place{parts}
}

// safe returns a name that any file system takes. One that had to be changed
// gets a checksum, so that it stays distinct.
func safe(name string) string {
	plain := unsafeRuns.ReplaceAllString(name, "_")
	if plain == name && name != "" && len(name) <= maxName && !reserved.MatchString(name) {
		return name
	}
	return fmt.Sprintf("%.*s+%08x", maxName, plain, crc32.ChecksumIEEE([]byte(name)))
}

// Path returns the path of the file with an extension.
func (p Place) Path(ext string) string { return filepath.Join(p.parts...) + ext }

// Failed returns the place for what a failed test found.
func (p Place) Failed() Place { return Place{slices.Insert(slices.Clone(p.parts), 1, failed)} }

// ClearFailed removes what an earlier failure left, if anything.
func (p Place) ClearFailed(ext string) { _ = os.Remove(p.Failed().Path(ext)) }

// Write writes a file. It refuses a name that differs from another only in
// case, since a checkout on Windows or macOS could not hold both.
func (p Place) Write(ext string, data []byte) error {
	dir := "."
	for i, part := range p.parts {
		if i == len(p.parts)-1 {
			part += ext
		}
		entries, _ := os.ReadDir(dir) // it may not be there yet
		for _, e := range entries {
			if e.Name() != part && strings.EqualFold(e.Name(), part) {
				return fmt.Errorf("%s and %s differ only in case; rename one, or remove it if it is out of date",
					filepath.Join(dir, part), filepath.Join(dir, e.Name()))
			}
		}
		dir = filepath.Join(dir, part)
	}
	if len(data) > textfile.MaxSize && ext == ".golden" {
		return fmt.Errorf("%s: %w: the limit is %d bytes", p.Path(ext), textfile.ErrTooLarge, textfile.MaxSize)
	}
	if err := os.MkdirAll(filepath.Dir(p.Path(ext)), 0o777); err != nil {
		return err
	}
	return os.WriteFile(p.Path(ext), data, 0o666)
}
