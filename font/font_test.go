package font_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/eveui/eveui/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
)

func TestBadFiles(t *testing.T) {
	for data, want := range map[string]string{
		"":                                     "not a TTF",
		"<html>not a font</html>":              "not a TTF",
		"wOF2............":                     "WOFF",
		string(gomono.TTF[:40000]):             "cut short",
		"ttcf\x00\x01\x00\x00\xff\xff\xff\xff": "cut short",
	} {
		if _, err := font.Parse([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", data, err, want)
		}
	}
	if _, err := font.ParseIndex(gomono.TTF, 1); err == nil || !strings.Contains(err.Error(), "holds 1") {
		t.Errorf("got %v", err)
	}
	if _, err := font.Load("missing.ttf"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
	if _, err := font.Load(t.TempDir()); err == nil {
		t.Error("a folder loaded")
	}
}

func TestEqual(t *testing.T) {
	a, _ := font.Parse(gomono.TTF)
	again, _ := font.Parse(gomono.TTF)
	other, _ := font.Parse(goregular.TTF)
	if !a.Equal(again) || a.Equal(other) || a.Equal(nil) || a.Equal(a.WithFallback(other)) {
		t.Error("Equal does not follow the fonts' contents")
	}
	if font.ROM(99) != font.ROM(34) || a.WithFallback(a) != a {
		t.Error("the same face has two pointers")
	}
}

func ExampleFace_WithFallback() {
	mono, err := font.Parse(gomono.TTF)
	if err != nil {
		fmt.Println(err)
		return
	}
	// ASCII comes from the chip's ROM, and everything else from Go Mono.
	style := font.Style{Face: font.ROM(18).WithFallback(mono)}
	fmt.Println(style.Face.ROMNumber())
	// Output: 18
}
