package docs_test

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const module = "github.com/eveui/eveui/"

// imports are the packages that a snippet may use without importing them.
var imports = []string{
	"bytes", "context", "embed", "errors", "flag", "fmt", "image", "image/color", "image/png", "io", "log", "log/slog",
	"math", "os", "strings", "testing", "time",
	"golang.org/x/exp/shiny/materialdesign/icons", "periph.io/x/conn/v3/gpio", "periph.io/x/conn/v3/physic",
	"periph.io/x/conn/v3/spi", "periph.io/x/conn/v3/spi/spireg",
	module + "eve", module + "eve/chip", module + "eve/cmd", module + "eve/dl", module + "eve/panel", module + "eve/reg",
	module + "eve/serprog", module + "eve/sim", module + "font", module + "icon", module + "layout", module + "picture",
	module + "theme", module + "ui", module + "ui/app", module + "ui/paint", module + "ui/uitest", module + "widgets",
}

func pages(t *testing.T) map[string]string {
	names, err := filepath.Glob("*.md")
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string]string{}
	for _, name := range append(names, "../README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	return texts
}

// withImports makes a file of top-level declarations.
func withImports(code string) string {
	file := "package snippet\n"
	for _, p := range imports {
		if regexp.MustCompile(`(?m)^([^/\n]*[^\w./])?` + path.Base(p) + `\.[A-Z]`).MatchString(code) {
			file += fmt.Sprintf("import %q\n", p)
		}
	}
	return file + code
}

// Each block is a whole program, or declarations. The declarations of one page
// share a package, so that they can build on each other.
func TestGoInTheDocsCompiles(t *testing.T) {
	// The folder must lie inside the module. Its underscore hides it from ./...
	root, err := os.MkdirTemp(".", "_snippets")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(root) })

	dirs := map[string]bool{}
	for name, text := range pages(t) {
		for i, block := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(text, -1) {
			dir, code := filepath.Join(root, strings.TrimSuffix(filepath.Base(name), ".md")), block[1]
			if regexp.MustCompile(`(?m)^package `).MatchString(code) {
				dir += fmt.Sprint(i)
			} else {
				code = withImports(code)
			}
			dirs[dir] = true
			if err := os.MkdirAll(dir, 0o755); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("block%d.go", i+1)), []byte(code), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	args := []string{"build"}
	for dir := range dirs {
		args = append(args, "./"+filepath.ToSlash(dir))
	}
	if out, err := exec.Command("go", args...).CombinedOutput(); err != nil || len(dirs) < 2 {
		t.Errorf("%d packages: %v\n%s", len(dirs), err, out)
	}
}

func TestLinksInTheDocsLeadSomewhere(t *testing.T) {
	for name, text := range pages(t) {
		text = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(text, "")
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)[)#]`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), link[1])); err != nil {
				t.Errorf("%s links to %s, which is missing", name, link[1])
			}
		}
	}
}
