package browsertest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"sync"
	"testing"
	"time"
)

// patience is far more than any wait needs, even on a busy machine.
const patience = 60 * time.Second

// library is the root of the module under test.
const library = "../../.."

func eventually(t *testing.T, what func() string, happened func() bool) {
	t.Helper()
	deadline := time.After(patience)
	for tick := time.Tick(25 * time.Millisecond); !happened(); {
		select {
		case <-tick:
		case <-deadline:
			t.Fatalf("gave up waiting for %s", what())
		}
	}
}

// The programs under test.
const (
	demoProgram  = "./ui/app/testdata/demo"
	boardProgram = "./ui/app/testdata/board"
)

// build returns the path of a program of the library's module.
func build(t *testing.T, pkg string) string {
	t.Helper()
	if os.Getenv("EVEUI_BROWSER") == "" {
		t.Skip("set EVEUI_BROWSER to the path of Chromium")
	}
	path := filepath.Join(binaries, filepath.Base(pkg)+".exe")
	if _, err := os.Stat(path); err != nil {
		goTool(t, library, "build", "-o", path, pkg)
	}
	return path
}

// binaries is the folder of the programs that have been built.
var binaries string

func TestMain(m *testing.M) {
	var err error
	if binaries, err = os.MkdirTemp("", "browsertest"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(binaries)
	m.Run()
}

func goTool(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, out)
	}
	return string(out)
}

// output is what a program has printed so far.
type output struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (o *output) Write(p []byte) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.Write(p)
}

func (o *output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.text.String()
}

// await returns the first match of pattern, once there is one.
func (o *output) await(t *testing.T, pattern string) string {
	t.Helper()
	re := regexp.MustCompile(pattern)
	eventually(t, func() string { return pattern + " in:\n" + o.String() }, func() bool { return re.MatchString(o.String()) })
	return re.FindString(o.String())
}

// program is a running program that serves a preview.
type program struct {
	stdout, stderr output
	url            string
	stop           func()
}

func start(t *testing.T, pkg string, args ...string) *program {
	t.Helper()
	p := new(program)
	cmd := exec.Command(build(t, pkg), append([]string{"-listen", "0"}, args...)...)
	cmd.Stdout, cmd.Stderr = &p.stdout, &p.stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	p.stop = sync.OnceFunc(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	t.Cleanup(p.stop)
	p.url = p.stderr.await(t, `http://\S+/`)
	return p
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
