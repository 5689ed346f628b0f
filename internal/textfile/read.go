// Package textfile reads text files however an editor saved them, and writes
// them so that a crash leaves the old file or the new one.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxSize is the size in bytes of the largest file that Read accepts.
const MaxSize = 1 << 20

// The ways in which a file that exists can be unfit to read.
var (
	ErrTooLarge = errors.New("the file is too large")
	ErrNotText  = errors.New("not a text file")
)

// Read returns the text of a file of at most MaxSize bytes, cleaned as by
// Decode. Errors name the file; a missing one matches fs.ErrNotExist.
func Read(path string) (string, error) {
	data, err := ReadBytes(path, MaxSize)
	if err != nil {
		return "", err
	}
	text, err := Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

// ReadBytes returns the contents of a file of at most limit bytes, unchanged.
func ReadBytes(path string, limit int) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, int64(limit)+1))
	if err != nil {
		return nil, err
	}
	if len(data) > limit {
		return nil, fmt.Errorf("%s: %w: the limit is %d bytes", path, ErrTooLarge, limit)
	}
	return data, nil
}

// Decode converts UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with no
// byte-order mark and with "\n" ending each line.
func Decode(data []byte) (string, error) {
	if enc, unit := detect(data); enc != nil {
		if len(data)%unit != 0 {
			return "", fmt.Errorf("%w: it ends in the middle of a character", ErrNotText)
		}
		var err error
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("%w: %w", ErrNotText, err)
		}
	}
	text := strings.TrimLeft(string(data), "\uFEFF")
	text = strings.TrimRight(text, "\x1a") // the end-of-file mark of DOS
	if strings.ContainsRune(text, 0) {
		return "", fmt.Errorf("%w: it holds NUL bytes", ErrNotText)
	}
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text), nil
}

// detect returns the encoding of data and the size of its code unit, or nil
// for valid UTF-8.
func detect(data []byte) (encoding.Encoding, int) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a mark, UTF-16 shows by the zero high bytes of its ASCII.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(data)/4 && zeros[side] > 4*zeros[1-side] }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case starts("\xff\xfe"), !starts("\xfe\xff") && mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), 2
	case starts("\xfe\xff"), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), 2
	case utf8.Valid(data):
		return nil, 1
	case starts("\xef\xbb\xbf"):
		return unicode.UTF8, 1 // replaces the bad bytes
	}
	return charmap.Windows1252, 1
}
