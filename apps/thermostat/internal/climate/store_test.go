package climate

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// The file in testdata stands for those that users have stored. Never edit it.
func TestVersion1OpensWholeAndSavesBack(t *testing.T) {
	want := DefaultSettings()
	want.Mode, want.HeatTarget, want.CoolTarget, want.EcoTarget = Eco, 20.5, 25, 15.5
	want.UseSchedule, want.Fahrenheit, want.Brightness, want.Theme, want.PIN = false, true, 0.6, "classic", "0420"
	want.Schedule[time.Monday] = Day{{5*60 + 45, 22}, {21 * 60, 16.5}}
	want.Schedule[time.Sunday] = Day{{9 * 60, 19}}

	stored, err := os.ReadFile("testdata/settings-v1.toml")
	if err != nil {
		t.Fatal(err)
	}
	path := write(t, "\ufeff"+strings.ReplaceAll(string(stored), "\n", "\r\n"))
	for range 2 {
		got, err := Load(path)
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Fatal(err, diff)
		}
		if err := Save(path, got); err != nil {
			t.Fatal(err)
		}
	}
}

func write(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "settings.toml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestDamagedFileIsSetAsideAndNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     "version",
		"version = 2":                          "version",
		"\x00\x01\x02\xff\x00\x00\x00\x07\x01": "",
		"version = 1\nmode = 'boil'":           "boil",
		"version = 1\nmode = 9":                "settings.toml:2",
		"version = 1\neco_target = nan":        "settings.toml:2",
		"version = 1\nbrightnes = 1":           "brightness",
		"version = 1\npin = '12x4'":            "digits",
		"version = 1\n[schedule]\nfriday = []": "periods",
		"version = 1\n[schedule]\nfriday = [{start='9:00',target=20},{start='8:00',target=20}]": "later",
	} {
		got, err := Load(write(t, text))
		var damaged *DamagedError
		if !errors.As(err, &damaged) || !strings.Contains(err.Error(), want) || !cmp.Equal(got, DefaultSettings()) {
			t.Errorf("%q: %v", text, err)
			continue
		}
		if kept, _ := os.ReadFile(damaged.MovedTo); string(kept) != text {
			t.Errorf("%q was kept as %q", text, kept)
		}
	}
}

func TestMissingFileGivesTheDefaults(t *testing.T) {
	got, err := Load(filepath.Join(t.TempDir(), "none.toml"))
	if err != nil || !cmp.Equal(got, DefaultSettings()) {
		t.Errorf("%+v, %v", got, err)
	}
}
