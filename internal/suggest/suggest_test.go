package suggest

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	names := []string{"light", "dark", "classic", "pixel_clock_mhz"}
	for name, want := range map[string]string{
		"ligth": "light", " DARK ": "dark", "drak": "dark", "clock": "pixel_clock_mhz",
		"": "", "x": "", "banana": "", strings.Repeat("dark", 1000): "",
	} {
		if got := Nearest(name, names); got != want {
			t.Errorf("Nearest(%.20q) = %q, want %q", name, got, want)
		}
	}
}

func TestHint(t *testing.T) {
	if got, want := Hint("drak", []string{"dark"}), `; did you mean "dark"?`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := Hint("banana", []string{"dark"}); got != "" {
		t.Errorf("got %q, want no hint", got)
	}
}
