package tomlfile

import (
	"strings"
	"testing"
)

type sample struct {
	Version int    `toml:"version"`
	Name    string `toml:"name"`
	Size    struct {
		Width int `toml:"width"`
	} `toml:"size"`
}

func TestErrorsGiveLineAndAdvice(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "f:1: the version is missing",
		"\nversion = 2\nnew = 1":             "f:2: version 2 is unknown",
		"version = 1\nnane = 'a'":            `f:2: unknown key "nane"; did you mean "name"?`,
		"version = 1\n[size]\nwidht = 1":     `f:3: unknown key "size.widht"; did you mean "size.width"?`,
		"version = 1\n[size]\nname = 'a'":    "move name above the first [table]",
		"version = 1\n[size]\nwidth = 'big'": "f:3: size.width must be a whole number",
		"version = 1\nname = a b":            `in "name = a b"`,
	} {
		if err := Decode(File{"f", text}, 1, new(sample)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestErrorfFindsTheKeyOrItsTable(t *testing.T) {
	f := File{"f", "version = 1\n# note\n[size]\nwidth = 1\n"}
	for key, want := range map[string]string{"size.width": "f:4: x", "size.height": "f:3: x", "name": "f:1: x"} {
		if got := f.Errorf(key, "x").Error(); got != want {
			t.Errorf("%s: got %q, want %q", key, got, want)
		}
	}
}
