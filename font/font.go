// Package font names the typefaces that text is drawn in.
//
// The built-in font is Roboto, which covers Latin, Greek and Cyrillic in four
// weights. Any TTF, OTF or TTC file can take its place or stand behind it, and
// so can the fonts in the chip's ROM.
package font

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/eveui/eveui/internal/shape"
)

// Face is a font together with its fallbacks. It is immutable and safe to
// share. A nil *Face is the built-in font, which also stands behind every
// other face. Load a face once and keep it: caches know it by its pointer.
type Face shape.Face

// Weight chooses among the faces of the built-in font. A font from a file has
// the one weight that it was drawn in.
type Weight int

// The weights of the built-in font.
const (
	Regular = Weight(shape.Regular)
	Light   = Weight(shape.Light)
	Medium  = Weight(shape.Medium)
	Bold    = Weight(shape.Bold)
)

// String returns the weight's name in lower case, such as "medium".
func (w Weight) String() string {
	if w < Regular || w > Bold {
		return fmt.Sprintf("Weight(%d)", int(w))
	}
	return [...]string{Regular: "regular", Light: "light", Medium: "medium", Bold: "bold"}[w]
}

// Style is a face at a size. It is comparable.
type Style struct {
	// Face is the font; nil is the built-in one.
	Face *Face
	// Weight applies to what the built-in font draws.
	Weight Weight
	// Size is the em, in a theme's units. ROM fonts ignore it.
	Size float64
}

// Builtin returns the built-in font, which is the nil face. It is there to be
// given fallbacks.
func Builtin() *Face { return nil }

// ROM returns a font in the chip's ROM, numbered 16 to 34; a number out of
// that range gives the nearest. It takes no RAM_G, but has one size and only
// ASCII. What it lacks, such as a degree sign or all of fonts 32 to 34 on an
// FT80x, is drawn in a real font of like size.
func ROM(number int) *Face { return (*Face)(shape.ROM(number)) }

// Parse reads a TTF or OTF file, or the first font of a TTC. It does not keep
// data.
func Parse(data []byte) (*Face, error) { return ParseIndex(data, 0) }

// ParseIndex reads one font of a TTC file, counted from 0.
func ParseIndex(data []byte, index int) (*Face, error) {
	f, err := shape.Parse(data, index, "")
	if err != nil {
		return nil, fmt.Errorf("font: %w", err)
	}
	return (*Face)(f), nil
}

// Load reads a TTF or OTF file of at most 128 MiB, or the first font of a TTC.
func Load(path string) (*Face, error) { return LoadIndex(path, 0) }

// LoadIndex reads one font of a TTC file, counted from 0.
func LoadIndex(path string, index int) (*Face, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("font: %w", err)
	}
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil, fmt.Errorf("font: %w", err)
	}
	f, err := shape.Parse(data, index, abs)
	if err != nil {
		return nil, fmt.Errorf("font: %s: %w", path, err)
	}
	return (*Face)(f), nil
}

func readFile(path string) ([]byte, error) {
	// Opening a pipe could block for good, and a device may never end.
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not a regular file", path)
	case info.Size() > shape.MaxFontFile:
		return nil, fmt.Errorf("%s is over the limit of %d MiB", path, shape.MaxFontFile>>20)
	}
	return os.ReadFile(path)
}

// WithFallback returns a face that draws what f lacks in the first of others
// that has it. A ROM font counts only in first place.
func (f *Face) WithFallback(others ...*Face) *Face {
	faces := make([]*shape.Face, len(others))
	for i, o := range others {
		faces[i] = (*shape.Face)(o)
	}
	return (*Face)((*shape.Face)(f).WithFallback(faces...))
}

// ROMNumber returns the number of the ROM font that f begins with, or 0 if it
// begins with a real font.
func (f *Face) ROMNumber() int { return (*shape.Face)(f).ROMNumber() }

// Equal reports whether two faces hold the same fonts in the same order. Unlike
// ==, it holds for a file that was loaded twice.
func (f *Face) Equal(other *Face) bool { return (*shape.Face)(f).Equal((*shape.Face)(other)) }
