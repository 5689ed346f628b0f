package golden

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
)

// Release names the framework that is running, so that a test can tell a change
// in it from a change in the application. Test binaries do not record the
// versions of their modules, so it goes by where this file was compiled.
var Release = sync.OnceValue(func() string {
	_, file, _, _ := runtime.Caller(0)
	work, _ := os.Getwd()
	return releaseAt(path.Dir(path.Dir(path.Dir(file))), work)
})

// releaseAt names the module in dir, for a test that runs in work: by its
// version, or, if it is vendored or replaced, by a checksum of its source. The
// module's own tests answer for every change in it, so to them it is always the same.
func releaseAt(dir, work string) string {
	if _, version, ok := strings.Cut(path.Base(dir), "@"); ok {
		return version
	}
	module, err := os.Stat(dir)
	if err != nil {
		return "devel"
	}
	if own, err := os.Stat(moduleOf(work)); err == nil && os.SameFile(module, own) {
		return "devel"
	}
	sum, source := crc32.NewIEEE(), os.DirFS(dir)
	for _, top := range []string{"eve", "font", "icon", "internal", "layout", "theme", "ui", "widgets"} {
		// What cannot be read does not count.
		_ = fs.WalkDir(source, top, func(name string, _ fs.DirEntry, _ error) error {
			if strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
				text, _ := fs.ReadFile(source, name)
				sum.Write(bytes.ReplaceAll(text, []byte("\r"), nil))
			}
			return nil
		})
	}
	return fmt.Sprintf("source-%08x", sum.Sum32())
}

// moduleOf returns the nearest directory with a go.mod, from dir upwards.
func moduleOf(dir string) string {
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil || dir == filepath.Dir(dir) {
			return dir
		}
		dir = filepath.Dir(dir)
	}
}
