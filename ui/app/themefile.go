package app

import (
	"context"
	"maps"
	"os"
	"time"

	"github.com/eveui/eveui/theme"
)

const watchInterval = 200 * time.Millisecond

// themeFile follows a theme file, with the files that it extends and its fonts.
// It polls, which also works on network drives and with editors that save by
// renaming.
type themeFile struct {
	path         string
	loaded, seen stamps
}

// stamps tells one version of some files from another. A missing file has the
// zero stamp.
type (
	stamps map[string]stamp
	stamp  struct{ size, modified int64 }
)

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano()}
}

// loadTheme returns the theme that -theme names, and its file unless it is built in.
func loadTheme(nameOrPath string) (theme.Theme, *themeFile, error) {
	f := &themeFile{path: nameOrPath}
	t, err := f.load()
	if len(f.loaded) == 0 {
		f = nil
	}
	return t, f, err
}

func (f *themeFile) load() (theme.Theme, error) {
	t, paths, err := theme.LoadFiles(f.path)
	f.loaded = stamps{}
	for _, path := range paths {
		// A stamp from before the read shows up a save that came during it.
		earlier, known := f.seen[path]
		if f.loaded[path] = earlier; !known {
			f.loaded[path] = stampOf(path)
		}
	}
	return t, err
}

// saved reports whether the files have changed and have then kept still since
// the last call, so that one half written is not read.
func (f *themeFile) saved() bool {
	before := f.seen
	f.seen = stamps{}
	for path := range f.loaded {
		f.seen[path] = stampOf(path)
	}
	return !maps.Equal(f.seen, f.loaded) && maps.Equal(f.seen, before)
}

// watch calls reloaded after each save, until ctx is done.
func (f *themeFile) watch(ctx context.Context, reloaded func(theme.Theme, error)) {
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			if f.saved() {
				reloaded(f.load())
			}
		}
	}
}
