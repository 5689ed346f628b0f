package golden

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestPlacesArePortableAndDistinct(t *testing.T) {
	portable := regexp.MustCompile(`^testdata/Test/[\w+-]{1,80}\.golden$`)
	long := strings.Repeat("x", 300)
	seen := map[string]string{}
	for _, name := range []string{"eco", "", ".", "..", "../up", "a b", "a_b", "a:b", `a\b`, "a/b", "nul", "COM1", "é", "ü", long, long + "y"} {
		path := filepath.ToSlash(PlaceOf("Test", name).Path(".golden"))
		if other, taken := seen[path]; taken || !portable.MatchString(path) || reserved.MatchString(strings.TrimSuffix(filepath.Base(path), ".golden")) {
			t.Errorf("%q is at %s (as is %q: %v)", name, path, other, taken)
		}
		seen[path] = name
	}
	if PlaceOf("Test/a", "b").Path("") == PlaceOf("Test", "a/b").Path("") {
		t.Error("a subtest shares a place with its parent")
	}
}

func TestNamesThatDifferOnlyInCaseAreRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := PlaceOf("Test/dark", "eco").Write(".golden", nil); err != nil {
		t.Fatal(err)
	}
	for _, p := range []Place{PlaceOf("Test/Dark", "other"), PlaceOf("Test/dark", "Eco")} {
		if err := p.Write(".golden", nil); err == nil || !strings.Contains(err.Error(), "only in case") {
			t.Errorf("writing %s gave %v", p.Path(""), err)
		}
	}
}

func TestReleaseFollowsTheVersionOrElseTheSource(t *testing.T) {
	module, app := t.TempDir(), t.TempDir()
	write := func(name, text string) string {
		t.Helper()
		path := filepath.Join(module, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
		return releaseAt(filepath.ToSlash(module), app)
	}
	write("go.mod", "")
	first := write("ui/a.go", "a\n")
	if write("ui/a.go", "a\r\n") != first || write("ui/a_test.go", "b") != first || write("ui/a.go", "b\n") == first {
		t.Error("the release does not follow just the source")
	}
	if got := releaseAt(filepath.ToSlash(module), filepath.Join(module, "ui")); got != "devel" {
		t.Errorf("to its own tests it is %s", got)
	}
	if got := releaseAt("/mod/github.com/eveui/eveui@v1.2.3", app); got != "v1.2.3" {
		t.Errorf("from the module cache it is %s", got)
	}
}

// This package's tests have no -update of their own, and those of uitest do.
func TestUpdateIsDefinedOnDemand(t *testing.T) {
	const child = "GOLDEN_TEST_CHILD"
	if os.Getenv(child) != "" {
		t.Log("updating:", Updating())
		return
	}
	for arg, want := range map[string]string{"-update": "true", "--update=false": "false", "-test.short": "false"} {
		cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run", t.Name(), arg)
		cmd.Env = append(os.Environ(), child+"=1", "EVEUI_UPDATE=")
		if out, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(out), "updating: "+want) {
			t.Errorf("with %s: %v\n%s", arg, err, out)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("eveui snapshot 1\nrelease: v1.0.0\nscreen: BT815 480x272\n\n== tree\nFlex (0,0 1x1)\n  Label\n== bus\n")
	f.Add("eveui snapshot 1\nrelease: x\n== a\n== a\n")
	f.Add("eveui snapshot 99999999999999999999")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Parse(text)
		if err != nil {
			return
		}
		if again, err := Parse(string(file.Bytes())); err != nil || !reflect.DeepEqual(again, file) {
			t.Errorf("%+v came back as %+v, %v", file, again, err)
		}
	})
}
