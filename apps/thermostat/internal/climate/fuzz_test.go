package climate

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/eveui/eveui/internal/tomlfile"
	"github.com/google/go-cmp/cmp"
)

func FuzzSettings(f *testing.F) {
	stored, err := os.ReadFile("testdata/settings-v1.toml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(stored))
	f.Add("version = 1\nheat_target = nan\n[schedule]\nmonday = []\n")
	path := filepath.Join(f.TempDir(), "settings.toml")
	f.Fuzz(func(t *testing.T, text string) {
		s, err := parse(tomlfile.File{Name: "settings.toml", Text: text})
		if err != nil {
			return
		}
		for day := range 7 {
			if err := checkTarget(New(s).Target(time.Date(2024, 1, day, 3, 0, 0, 0, time.UTC))); err != nil {
				t.Fatal(err)
			}
		}
		if err := Save(path, s); err != nil {
			t.Fatal(err)
		}
		if again, err := Load(path); !cmp.Equal(again, s) || err != nil {
			t.Fatal(err, cmp.Diff(s, again))
		}
	})
}
