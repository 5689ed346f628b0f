package theme

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/internal/textfile"
)

// store is where theme files and their fonts come from.
type store interface {
	text(path string) (string, error)
	font(path string, index int) (*font.Face, error)
	// join resolves a path that the file at from names.
	join(from, named string) string
	same(a, b string) bool
	// beside lists the names in the folder of path.
	beside(path string) []string
}

// slashes lets a path that was written on Windows travel.
func slashes(named string) string { return strings.ReplaceAll(named, `\`, "/") }

func names(entries []fs.DirEntry, _ error) (list []string) {
	for _, e := range entries {
		list = append(list, e.Name())
	}
	return list
}

// disk is the operating system's files.
type disk struct{}

func (disk) text(path string) (string, error) { return textfile.Read(path) }

func (disk) font(path string, index int) (*font.Face, error) { return font.LoadIndex(path, index) }

func (disk) join(from, named string) string {
	named = filepath.FromSlash(slashes(named))
	if filepath.IsAbs(named) {
		return named
	}
	return filepath.Join(filepath.Dir(from), named)
}

func (disk) same(a, b string) bool {
	x, errX := os.Stat(a)
	y, errY := os.Stat(b)
	return errX == nil && errY == nil && os.SameFile(x, y)
}

func (disk) beside(path string) []string { return names(os.ReadDir(filepath.Dir(path))) }

// tree is the files of an fs.FS.
type tree struct{ fs.FS }

func (t tree) read(name string, limit int64) ([]byte, error) {
	if info, err := fs.Stat(t.FS, name); err == nil && info.Size() > limit {
		return nil, fmt.Errorf("%s: %w: the limit is %d MiB", name, textfile.ErrTooLarge, limit>>20)
	}
	return fs.ReadFile(t.FS, name)
}

func (t tree) text(name string) (string, error) {
	data, err := t.read(name, textfile.MaxSize)
	if err != nil {
		return "", err
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return text, nil
}

func (t tree) font(name string, index int) (*font.Face, error) {
	data, err := t.read(name, shape.MaxFontFile)
	if err != nil {
		return nil, err
	}
	face, err := font.ParseIndex(data, index)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return face, nil
}

func (tree) join(from, named string) string { return path.Join(path.Dir(from), slashes(named)) }

func (tree) same(a, b string) bool { return a == b }

func (t tree) beside(name string) []string { return names(fs.ReadDir(t.FS, path.Dir(name))) }
