// Package vendorfile reads the chip vendor's binaries, such as touch patches
// and the flash blob, which users have as a plain file or as an array in a C header.
package vendorfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/eveui/eveui/internal/textfile"
)

// MaxSize is the size in bytes of the largest file that Read accepts.
const MaxSize = textfile.MaxSize

// Read returns the bytes that a file stands for, as Parse finds them.
func Read(path string) ([]byte, error) {
	data, err := textfile.ReadBytes(path, MaxSize)
	if err != nil {
		return nil, err
	}
	if data, err = Parse(data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

// Parse returns data itself if it is binary. If it is C source, in any
// encoding, it returns the longest list of bytes there: an array, a macro or
// bare numbers. Only if there is none is a list of 32-bit words used, low byte first.
func Parse(data []byte) ([]byte, error) {
	if len(data) == 0 {
		return nil, errors.New("the file is empty")
	}
	if len(data) > MaxSize {
		return nil, textfile.ErrTooLarge
	}
	text, err := textfile.Decode(data)
	if err != nil || !isSource(text) {
		return data, nil
	}
	return parseSource(text)
}

// isSource tells C, which is nearly all printable ASCII, from machine code and
// compressed data, of which under half is.
func isSource(text string) bool {
	plain, all := 0, 0
	for _, r := range text {
		if all++; r >= ' ' && r <= '~' || r == '\n' || r == '\t' {
			plain++
		}
	}
	return 4*plain >= 3*all
}

const number = `[0-9][0-9A-Za-z]*`

var (
	ignored = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*|"[^"\n]*"`)
	list    = regexp.MustCompile(`\b` + number + `(?:\s*,\s*` + number + `)+`)
	// follows matches what may come after a whole list.
	follows = regexp.MustCompile(`^[\s,]*(?:[};#)]|[A-Za-z_]{3}|$)`)
)

func parseSource(text string) ([]byte, error) {
	// Comments keep their line breaks, for the sake of line numbers.
	text = ignored.ReplaceAllStringFunc(text, func(s string) string { return " " + strings.Repeat("\n", strings.Count(s, "\n")) })
	text = strings.ReplaceAll(text, "\\", " ")
	var bytes, words []byte
	var damage error
	var damaged int // the length in numbers of the longest damaged list of bytes
	for _, at := range list.FindAllStringIndex(text, -1) {
		values, wide, err := parseList(text[at[0]:at[1]])
		if rest := text[at[1]:]; err == nil && !follows.MatchString(rest[:min(len(rest), 256)]) {
			err, at[0] = errors.New("the list of numbers breaks off; is a comma missing, or a number split over two lines?"), at[1]
		}
		switch {
		case err != nil:
			if damage == nil {
				damage = fmt.Errorf("line %d: %w", 1+strings.Count(text[:at[0]], "\n"), err)
			}
			if !wide {
				damaged = max(damaged, len(values))
			}
		case wide && len(values) > len(words)/4:
			words = words[:0]
			for _, v := range values {
				words = binary.LittleEndian.AppendUint32(words, v)
			}
		case !wide && len(values) > len(bytes):
			bytes = bytes[:0]
			for _, v := range values {
				bytes = append(bytes, byte(v))
			}
		}
	}
	switch {
	case damaged == 0 && len(bytes) > 0 && len(bytes) >= len(words)/4:
		return bytes, nil
	case damage != nil:
		return nil, damage
	case len(words) > 0:
		return words, nil
	}
	return nil, errors.New("the file is text, but holds no list of numbers")
}

// parseList reads C numbers between commas, and reports whether they are words
// rather than bytes. With an error it still gives a value for each.
func parseList(s string) (values []uint32, wide bool, err error) {
	large := 0
	for item := range strings.SplitSeq(s, ",") {
		item = strings.TrimSpace(item)
		v, bad := strconv.ParseUint(strings.TrimRight(item, "uUlL"), 0, 32)
		if bad != nil && err == nil {
			err = fmt.Errorf("%.20q is not a number of up to 32 bits", item)
		}
		if v > 0xFF {
			large++
		}
		values = append(values, uint32(v))
	}
	if wide = 10*large > len(values); !wide && large > 0 && err == nil {
		err = errors.New("a list of bytes has a number over 255")
	}
	return values, wide, err
}
