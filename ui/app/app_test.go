package app

import (
	"bufio"
	"errors"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func TestWaysToEnd(t *testing.T) {
	for name, c := range map[string]struct {
		tapped  func(*ui.Context)
		options []Option
		code    int
		says    []string
		lit     bool
	}{
		"signal": {tapped: func(*ui.Context) {}},
		"quit":   {tapped: func(ctx *ui.Context) { ctx.SetTheme(theme.Dark()); ctx.Quit() }, lit: true},
		"panic": {
			tapped: func(*ui.Context) { panic("out of cheese") },
			code:   exitFailure, says: []string{"Button", "out of cheese", "app_test.go"},
		},
		"handled panic": {tapped: func(*ui.Context) { panic("out of cheese") }, options: []Option{OnPanic(func(*ui.PanicError) {})}},
	} {
		t.Run(name, func(t *testing.T) {
			r, cleaned := newRig(t, chip.BT815), false
			r.script = func() { r.tap(image.Pt(100, 100)) }
			r.run(wholeButton(c.tapped), onSPI(), append(c.options, Cleanup(func() { cleaned = true })), c.code, c.says...)
			if lit := r.chip.Backlight() > 0; lit != c.lit || !r.closed || !cleaned {
				t.Errorf("lit %v, port closed %v, cleaned up %v", lit, r.closed, cleaned)
			}
			if corner := r.chip.Image().RGBAAt(0, 0); c.lit && corner != color.RGBA(theme.Dark().Colors.Background) {
				t.Errorf("the last frame is not on show: its corner is %v", corner)
			}
		})
	}
}

func TestNoChipIsAFailureAndClosesThePort(t *testing.T) {
	r := newRig(t, chip.BT815)
	r.chip.SetBus(sim.BusOnes)
	if r.run(hello, onSPI(), nil, exitFailure, "no chip answers"); !r.closed {
		t.Error("the port is open")
	}
}

func TestTheProgramsStepsRunInOrder(t *testing.T) {
	for args, want := range map[string]string{
		"-own x":               "setup x, second, view, undo second, undo first",
		"-own x -theme dark":   "theme dark, setup x, second, view, undo second, undo first",
		"-own bad":             "setup bad, second, undo first",
		"-own x -theme nosuch": "",
	} {
		var log []string
		note := func(text string) func() { return func() { log = append(log, text) } }
		r := newRig(t, chip.BT815)
		own := r.flags.String("own", "", "")
		code, says := 0, ""
		if !strings.Contains(want, "view") {
			code, says = exitUsage, "prog: -"
		}
		r.run(func(ctx *ui.Context) ui.Widget {
			if log[len(log)-1] != "view" {
				note("view")()
				ctx.Quit()
			}
			return nil
		}, onSPI(append(strings.Fields(args), "file")...), []Option{
			Args(),
			Setup(func() error { note("setup " + *own)(); return nil }),
			Cleanup(note("undo first")),
			Setup(func() error {
				if note("second")(); *own == "bad" {
					return errors.New("-own is bad")
				}
				return nil
			}),
			Cleanup(note("undo second")),
			OnTheme(func(t theme.Theme) { note("theme " + t.Name)() }),
		}, code, says)
		if diff := cmp.Diff(want, strings.Join(log, ", ")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", args, diff)
		}
	}
}

func TestCapacitiveChipsTakeTwoFingers(t *testing.T) {
	for model, want := range map[chip.Model]int{chip.FT813: 2, chip.FT812: 1} {
		r, taps := newRig(t, model), 0
		r.script = func() {
			r.chip.Touch(0, image.Pt(100, 136))
			r.chip.Touch(1, image.Pt(400, 136))
			r.wait(200 * time.Millisecond)
			r.chip.Release(1)
			r.hold(image.Pt(100, 136), 100*time.Millisecond)
		}
		button := widgets.Expand(widgets.Button{Text: "Go", OnTap: func() { taps++ }})
		r.run(func(*ui.Context) ui.Widget { return widgets.Row(button, button) }, onSPI(), nil, 0)
		if taps != want {
			t.Errorf("the %v gave %d taps, want %d", model, taps, want)
		}
	}
}

func TestThemeFileIsReadOnceItKeepsStill(t *testing.T) {
	dir := t.TempDir()
	base, top := filepath.Join(dir, "base.toml"), filepath.Join(dir, "top.toml")
	writeFile(t, base, "version = 1\n")
	writeFile(t, top, "version = 1\nextends = \"base.toml\"\n")
	_, file, err := loadTheme(top)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{"version = 1\nscale = wide\n", "version = 1\nscale = 2\n"} {
		looks := [4]bool{file.saved(), file.saved()}
		writeFile(t, base, text)
		if looks[2], looks[3] = file.saved(), file.saved(); looks != [4]bool{3: true} {
			t.Fatalf("got %v, want a save seen only at the second look after it", looks)
		}
		if got, err := file.load(); (err == nil && got.Scale == 2) == strings.Contains(text, "wide") {
			t.Errorf("%q gave scale %v, %v", text, got.Scale, err)
		}
	}
	if _, file, _ := loadTheme("dark"); file != nil {
		t.Error("a built-in theme has a file")
	}
}

// The smallest program must build in a user's own module, and behave as a process.
func TestProgramOutsideTheCheckout(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a program")
	}
	read := func(path string) string {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	// The library's own requirements keep the build off the network.
	dir, library := t.TempDir(), "github.com/eveui/eveui"
	writeFile(t, filepath.Join(dir, "go.mod"), strings.Replace(read("../../go.mod"), library, "example.com/oven", 1)+
		"\nrequire "+library+" v0.0.0\nreplace "+library+` => "`+filepath.ToSlash(root)+"\"\n")
	writeFile(t, filepath.Join(dir, "go.sum"), read("../../go.sum"))
	writeFile(t, filepath.Join(dir, "main.go"), read("testdata/design/main.go"))
	program := filepath.Join(dir, "oven.exe")
	build := exec.Command("go", "build", "-buildvcs=false", "-o", program)
	build.Dir = dir
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}

	shot := filepath.Join(dir, "out.png")
	if out, err := exec.Command(program, "-screenshot", shot).CombinedOutput(); err != nil || len(out) > 0 || readPNG(t, shot).Rect.Dx() != 480 {
		t.Errorf("-screenshot gave %v, %q", err, out)
	}
	for _, bad := range []string{"-nonsense", "-display=nonsense"} {
		cmd := exec.Command(program, bad)
		if out, _ := cmd.Output(); cmd.ProcessState.ExitCode() != exitUsage || len(out) > 0 {
			t.Errorf("%s gave %v, and %q on standard output", bad, cmd.ProcessState, out)
		}
	}
	if runtime.GOOS == "windows" {
		return // it has no signals to send
	}
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		cmd := exec.Command(program, "-listen", "0")
		stderr, _ := cmd.StderrPipe()
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		line, _ := bufio.NewReader(stderr).ReadString('\n')
		if err := errors.Join(cmd.Process.Signal(signal), cmd.Wait()); err != nil || !regexp.MustCompile(`preview at http://127\.0\.0\.1:\d+/`).MatchString(line) {
			t.Errorf("%v gave %v after %q", signal, err, line)
		}
	}
}
