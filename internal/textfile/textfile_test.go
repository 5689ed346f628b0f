package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryEncodingAndLineEndReadsTheSame(t *testing.T) {
	const want = "name = \"21 °C – café\"\nwidth = 480\n"
	for _, enc := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			data, err := enc.NewEncoder().Bytes([]byte(strings.ReplaceAll(want, "\n", end)))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := Decode(data); got != want || err != nil {
				t.Errorf("%v with %q: got %q, %v", enc, end, got, err)
			}
		}
	}
}

func TestUnfitFilesAreNamed(t *testing.T) {
	for want, data := range map[error][]byte{
		ErrTooLarge: make([]byte, MaxSize+1), ErrNotText: make([]byte, 64), fs.ErrNotExist: nil,
	} {
		path := filepath.Join(t.TempDir(), "a.toml")
		if data != nil {
			if err := Write(path, data); err != nil {
				t.Fatal(err)
			}
		}
		if _, err := Read(path); !errors.Is(err, want) || !strings.Contains(err.Error(), "a.toml") {
			t.Errorf("got %v, want %v and the name", err, want)
		}
	}
}

func TestWriteReplacesAndLeavesNothingBehind(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	path := filepath.Join(dir, "a")
	for _, want := range []string{"a long first text", "short"} {
		if err := Write(path, []byte(want)); err != nil {
			t.Fatal(err)
		}
		if got, err := Read(path); got != want {
			t.Errorf("got %q, %v, want %q", got, err, want)
		}
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
	if err := Write(dir, nil); err == nil {
		t.Error("a folder was replaced")
	}
}

func TestWriteKeepsLinkAndPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and Unix permissions")
	}
	path, link := filepath.Join(t.TempDir(), "a"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Symlink(path, link), Write(link, []byte("new"))); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 || info.Size() != 3 {
		t.Errorf("got %v, %v", info, err)
	}
}

func TestSetAsideKeepsEveryCopy(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	for _, suffix := range []string{".damaged", ".damaged.2", ".damaged.3"} {
		if err := Write(path, []byte(suffix)); err != nil {
			t.Fatal(err)
		}
		aside, err := SetAside(path)
		if text, _ := Read(aside); aside != path+suffix || text != suffix {
			t.Errorf("got %q holding %q, %v", aside, text, err)
		}
	}
	if _, err := SetAside(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v for a missing file", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\n", "\xff\xfea\x00", "\xfe\xff\xd8\x00", "\xef\xbb\xbf\xff", "\xb0"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := Decode(data); err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("unclean text %q", text)
		}
	})
}
