package climate

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/eveui/eveui/internal/textfile"
	"github.com/eveui/eveui/internal/tomlfile"
	"github.com/pelletier/go-toml/v2"
)

const settingsVersion = 1

type settingsFile struct {
	Version int `toml:"version"`
	Settings
	Week week `toml:"schedule"`
}

type week struct {
	Monday    Day `toml:"monday,inline"`
	Tuesday   Day `toml:"tuesday,inline"`
	Wednesday Day `toml:"wednesday,inline"`
	Thursday  Day `toml:"thursday,inline"`
	Friday    Day `toml:"friday,inline"`
	Saturday  Day `toml:"saturday,inline"`
	Sunday    Day `toml:"sunday,inline"`
}

// days returns the fields by time.Weekday.
func (w *week) days() [7]*Day {
	return [...]*Day{&w.Sunday, &w.Monday, &w.Tuesday, &w.Wednesday, &w.Thursday, &w.Friday, &w.Saturday}
}

// Save writes s to path. A kill at any moment leaves the old file or the new one.
func Save(path string, s Settings) error {
	file := settingsFile{Version: settingsVersion, Settings: s}
	for i, day := range file.Week.days() {
		*day = s.Schedule[i]
	}
	text, err := toml.Marshal(file)
	if err != nil {
		return fmt.Errorf("saving the settings: %w", err)
	}
	if err := textfile.Write(path, text); err != nil {
		return fmt.Errorf("saving the settings: %w", err)
	}
	return nil
}

// DamagedError says that a settings file made no sense and was moved.
type DamagedError struct {
	Cause   error
	MovedTo string
}

func (e *DamagedError) Error() string {
	return fmt.Sprintf("%v; the file is kept as %s, and the default settings are in use", e.Cause, e.MovedTo)
}

// Load reads the settings at path, or returns the defaults if there is no such
// file. It also returns them with a *DamagedError, once it has set a damaged
// file aside. After any other error the file must not be written.
func Load(path string) (Settings, error) {
	text, err := textfile.Read(path)
	var s Settings
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return DefaultSettings(), nil
	case err == nil:
		if s, err = parse(tomlfile.File{Name: path, Text: text}); err == nil {
			return s, nil
		}
	case !errors.Is(err, textfile.ErrNotText) && !errors.Is(err, textfile.ErrTooLarge):
		return Settings{}, fmt.Errorf("reading the settings: %w", err)
	}
	movedTo, moveErr := textfile.SetAside(path)
	if moveErr != nil {
		return Settings{}, errors.Join(err, moveErr)
	}
	return DefaultSettings(), &DamagedError{Cause: err, MovedTo: movedTo}
}

// parse reads a settings file. What it leaves out keeps its default.
func parse(f tomlfile.File) (Settings, error) {
	file := settingsFile{Settings: DefaultSettings()}
	if err := tomlfile.Decode(f, settingsVersion, &file); err != nil {
		return Settings{}, err
	}
	s := file.Settings
	for i, day := range file.Week.days() {
		if *day == nil {
			continue
		}
		if err := day.check(); err != nil {
			return Settings{}, f.Errorf("schedule."+strings.ToLower(time.Weekday(i).String()), "%v", err)
		}
		s.Schedule[i] = *day
	}
	for _, target := range []struct {
		key   string
		value float64
	}{{"heat_target", s.HeatTarget}, {"cool_target", s.CoolTarget}, {"eco_target", s.EcoTarget}} {
		if err := checkTarget(target.value); err != nil {
			return Settings{}, f.Errorf(target.key, "%v", err)
		}
	}
	s.Theme = strings.ToLower(s.Theme)
	switch {
	case s.Mode > Off:
		return Settings{}, f.Errorf("mode", "the mode must be heat, cool, eco or off")
	case !(s.Brightness >= MinBrightness && s.Brightness <= 1):
		return Settings{}, f.Errorf("brightness", "the brightness must be from %v to 1", MinBrightness)
	case !slices.Contains(Themes(), s.Theme):
		return Settings{}, f.Errorf("theme", "the theme must be one of %q", Themes())
	case s.PIN != "" && (len(s.PIN) != PINLength || strings.Trim(s.PIN, "0123456789") != ""):
		return Settings{}, f.Errorf("pin", "the PIN must be %d digits, or empty", PINLength)
	}
	return s, nil
}
