package shape

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// Weight chooses among the built-in faces. Any other value is Regular.
type Weight int

// The built-in weights.
const (
	Regular Weight = iota
	Light
	Medium
	Bold
)

// The numbers of the ROM fonts, over all generations.
const (
	FirstROM = 16
	LastROM  = 34
)

// MaxFontFile is the size in bytes of the largest font file that is accepted.
const MaxFontFile = 128 << 20

// Source is one font of a Face: a ROM font, a font file, or, as the zero
// value, the built-in font in the weight that a Request asks for.
type Source struct {
	ROM   int    // the ROM font's number, or 0
	Path  string // where the file was, if it is known
	Index int    // its place in a collection
	font  *font.Font
	sum   uint32 // of the file
}

// IsFile reports whether s was parsed from a font file.
func (s Source) IsFile() bool { return s.font != nil }

// Face is a list of fonts, of which the first that has a character draws it.
// The built-in font stands behind every list. A Face is immutable, and nil is
// the built-in font alone.
type Face struct {
	sources []Source
}

var romFaces = func() (faces [LastROM - FirstROM + 1]Face) {
	for i := range faces {
		faces[i].sources = []Source{{ROM: FirstROM + i}}
	}
	return faces
}()

// ROM returns the face of a ROM font, and always the same pointer for it. A
// number out of range gives the nearest font.
func ROM(number int) *Face {
	return &romFaces[min(max(number, FirstROM), LastROM)-FirstROM]
}

// Parse reads the index'th font of a TTF, OTF or TTC file. The path is only
// remembered.
func Parse(data []byte, index int, path string) (face *Face, err error) {
	if len(data) > MaxFontFile {
		return nil, fmt.Errorf("the file is over the limit of %d MiB", MaxFontFile>>20)
	}
	defer func() {
		if r := recover(); r != nil {
			face, err = nil, fmt.Errorf("the font is damaged: %v", r)
		}
	}()
	if bytes.HasPrefix(data, []byte("wOF")) {
		return nil, errors.New("web fonts (WOFF) are not supported; use the TTF or OTF file")
	}
	if err := checkTables(data, index); err != nil {
		return nil, err
	}
	loaders, err := opentype.NewLoaders(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("the font is damaged: %w", err)
	}
	f, err := font.NewFont(loaders[index])
	if err != nil {
		return nil, fmt.Errorf("the font is damaged: %w", err)
	}
	if !slices.ContainsFunc([]string{"glyf", "CFF ", "CFF2"}, func(table string) bool {
		return loaders[index].HasTable(opentype.MustNewTag(table))
	}) {
		return nil, errors.New("the font has no outlines; bitmap and colour fonts are not supported")
	}
	return &Face{sources: []Source{{Path: path, Index: index, font: f, sum: crc32.ChecksumIEEE(data)}}}, nil
}

// Sources returns f's fonts in order.
func (f *Face) Sources() []Source {
	if f == nil || len(f.sources) == 0 {
		return []Source{{}}
	}
	return slices.Clone(f.sources)
}

// ROMNumber returns the number of f's first font if that is a ROM font, or 0.
func (f *Face) ROMNumber() int {
	if f == nil || len(f.sources) == 0 {
		return 0
	}
	return f.sources[0].ROM
}

// WithFallback returns a face with the fonts of f and then those of others.
func (f *Face) WithFallback(others ...*Face) *Face {
	own := f.Sources()
	all := own
	for _, o := range others {
		for _, s := range o.Sources() {
			if !slices.Contains(all, s) {
				all = append(all, s)
			}
		}
	}
	if len(all) == len(own) {
		return f
	}
	return &Face{sources: all}
}

// Equal reports whether two faces hold the same fonts in the same order,
// wherever they were loaded from.
func (f *Face) Equal(other *Face) bool {
	return slices.EqualFunc(f.Sources(), other.Sources(), func(a, b Source) bool {
		return a.ROM == b.ROM && a.IsFile() == b.IsFile() && a.sum == b.sum && a.Index == b.Index
	})
}
