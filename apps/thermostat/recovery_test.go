package main

import (
	"encoding/binary"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/testenv"
)

// onReference is the built program, running over serprog on the reference chip.
type onReference struct {
	t    *testing.T
	chip *testenv.Chip
	log  string // a file
}

func TestTheProgramRecoversOnTheReferenceChip(t *testing.T) {
	program := filepath.Join(t.TempDir(), "thermostat")
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			r := onReference{t: t, chip: testenv.RefChip(t, model), log: filepath.Join(t.TempDir(), "log")}
			r.start(program)
			r.await("the first frame", r.drawn)
			// The page is state that no recovery may lose.
			r.chip.WaitFrames(30)
			home := r.chip.Image()
			r.chip.Tap(image.Pt(30, 240))
			r.await("the settings page", func() bool { return differing(r.chip.Image(), home) > 1000 })
			r.chip.WaitFrames(60)
			page := r.chip.Image()
			recovered := func(what string, n int) {
				took := r.await(what, func() bool { return strings.Count(r.logged(), "the chip is back") >= n && r.drawn() })
				r.await("the same pixels", func() bool { return differing(r.chip.Image(), page) == 0 })
				t.Logf("%s: back after %v", what, took)
			}

			r.overflowTheList(model.Gen())
			recovered("a coprocessor fault", 1)

			addr := r.chip.Addr()
			if r.chip.PowerCut(); r.chip.Addr() != addr {
				t.Skip("the reference chip came back on another port")
			}
			recovered("a power cut", 2)

			r.chip.WaitFrames(240) // for every check to have its turn
			r.chip.Tap(image.Pt(30, 30))
			r.await("a tap to work", func() bool { return differing(r.chip.Image(), page) > 1000 })
			if t.Log(r.logged()); strings.Contains(r.logged(), "sent again") {
				t.Error("a sound chip was taken to be damaged")
			}
		})
	}
}

func (r onReference) start(program string) {
	if out, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		r.t.Fatalf("%v\n%s", err, out)
	}
	log, err := os.Create(r.log)
	if err != nil {
		r.t.Fatal(err)
	}
	defer log.Close()
	run := exec.CommandContext(r.t.Context(), program, "-display", "serprog:"+r.chip.Addr(), "-panel", "480x272", "-settings", "")
	run.Stderr = log
	if err := run.Start(); err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(func() { _ = run.Wait() }) // the end of the test kills it
}

func (r onReference) logged() string {
	text, _ := os.ReadFile(r.log)
	return string(text)
}

// drawn tells a page from the blank list of a boot.
func (r onReference) drawn() bool {
	words := len(r.chip.List())
	return words > 150 && words < 2048
}

// await polls in real time, since that is what the reference chip keeps.
func (r onReference) await(what string, done func() bool) time.Duration {
	start := time.Now()
	for ; !done(); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > 30*time.Second {
			r.t.Fatalf("gave up on %s\n%s", what, r.logged())
		}
	}
	return time.Since(start).Round(10 * time.Millisecond)
}

// overflowTheList faults the coprocessor, behind the program's back.
func (r onReference) overflowTheList(gen chip.Gen) {
	pointer, _ := reg.CmdWrite.Addr(gen)
	at := binary.LittleEndian.Uint32(r.chip.Peek(pointer, 4))
	// Much more would overwrite an FT80x's registers, and the reference chip has no reset.
	stream, err := cmd.Encode(nil, gen, cmd.DLStart{}, cmd.Append{Num: reg.DLSize - 16}, cmd.Button{W: 90, H: 40, Font: 28, Text: "Too many"})
	if err != nil {
		r.t.Fatal(err)
	}
	for ; len(stream) > 0; stream, at = stream[4:], (at+4)%reg.CmdSize {
		r.chip.Poke(reg.Memory(gen).Cmd+at, stream[:4])
	}
	r.chip.Poke(pointer, binary.LittleEndian.AppendUint32(nil, at))
}

// differing counts the pixels that are not the same in both.
func differing(a, b *image.RGBA) (n int) {
	if len(a.Pix) != len(b.Pix) {
		return max(len(a.Pix), len(b.Pix)) / 4
	}
	for i := 0; i < len(a.Pix); i += 4 {
		if [3]byte(a.Pix[i:]) != [3]byte(b.Pix[i:]) {
			n++
		}
	}
	return n
}
