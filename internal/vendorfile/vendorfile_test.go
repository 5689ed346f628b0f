package vendorfile_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eveui/eveui/internal/vendorfile"
)

const want = "\x1a\xff\xff\xff\x20\x20\x30\x00"

var sources = map[string]string{
	"binary":        want,
	"array":         "/* 1, 2, 3, 4, 5, 6, 7, 8, 9 */\nstatic const uint8_t p[8] = {\n 0x1A, 0xFF, 0xff, 255, // x\n 32, 040, 48U, 0,\n};\n",
	"macro":         "#define LEN 8\r\n#define V \"1,2\"\r\n#define U8 \\\r\n26,255,255,255, \\\r\n32,32,48,0\r\n#define X 1\r\n",
	"bare":          "26,255,255,255,32,32,48,0,",
	"words":         "uint32_t p[] = {0xffffff1aUL, 0x00302020UL};",
	"damaged words": "#define U8 26,255,255,255,32,32,48,0\n#define U32 0xffffffff1a, 0x00302020\n",
	"with a BOM":    "\xef\xbb\xbf{26,255,255,255,32,32,48,0}",
	"in UTF-16":     "\xff\xfe" + strings.Join(strings.Split("{26,255,255,255,32,32,48,0}", ""), "\x00") + "\x00",
}

func TestEveryFormGivesTheSameBytes(t *testing.T) {
	for name, source := range sources {
		path := filepath.Join(t.TempDir(), "patch")
		if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, err := vendorfile.Read(path); string(got) != want || err != nil {
			t.Errorf("%s: got % x, %v", name, got, err)
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	for source, cause := range map[string]string{
		"":                                       "empty",
		"<html>Not found</html>":                 "no list",
		"{1,2,3,\n4,2\n55,6,7,8,9,10,11}":        "line 2: the list of numbers breaks off",
		"\n{1,2,0xZZ,4}":                         `line 2: "0xZZ"`,
		"{1,2,3,4,5,6,7,8,9,10,256}":             "over 255",
		"{0xffffffff1a, 0x302020}":               "32 bits",
		strings.Repeat("1,", vendorfile.MaxSize): "too large",
	} {
		if _, err := vendorfile.Parse([]byte(source)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.30q: error %v, want %q", source, err, cause)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, source := range sources {
		f.Add([]byte(source))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		before := bytes.Clone(data)
		got, err := vendorfile.Parse(data)
		if (err == nil) == (len(got) == 0) || len(got) > 4*len(data) || !bytes.Equal(data, before) {
			t.Errorf("Parse gave %d bytes from %d, and %v", len(got), len(data), err)
		}
	})
}
