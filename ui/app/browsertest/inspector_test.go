package browsertest

import (
	"go/format"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestInspectorShowsTheFrame(t *testing.T) {
	const markup = `<img src=x onerror=errors.push(1)><b>bold</b>`
	p := open(t, start(t, demoProgram, "-greeting", markup).url)
	p.awaitText("#tree", "<b>bold</b>")
	p.awaitText("#list", `[1-9]\d+ / 2,048 words`)
	p.awaitText("#line", `[1-9][\d,]* / [1-9][\d,]* clocks`)
	p.awaitText("#memory", `[1-9]\d* / 1,024 KiB`)

	screen, slider := p.rect("#screen"), p.widget("Slider")
	if zoom := screen.Width / 480; math.Abs(slider.X-screen.X-16*zoom) > 1 || math.Abs(slider.Width-448*zoom) > 1 {
		t.Errorf("the slider is outlined at %+v on a screen at %+v", slider, screen)
	}
	p.drag(slider, 0.1, 0.5, "level (49|50|51)")
	p.awaitText("#cost", `patch: \d+ of [\d,]+ bytes`)

	p.click("#pick")
	p.tap(slider)
	p.awaitText("#details", `Slider.*448 × \d+ at 16, .*[1-9]\d* of its own`)
	p.widget(`"Add"`)
	p.save("tree")

	p.click("#tab-commands")
	p.awaitText("#commands", `(?=.*<b>bold</b>)(?=.*Slider.*VERTEX).*DISPLAY`)
	if n := eval[int](p, `document.querySelectorAll('aside img, aside b').length`); n > 0 {
		t.Errorf("the application's text made %d elements", n)
	}

	p.choose("theme", "classic")
	p.awaitText("#commands", `CMD_BUTTON\(.*"Add"`)
	p.darken()
	p.save("commands")
	p.click("#filter")
	p.do(chromedp.KeyEvent("cmd_slider"))
	p.await(`document.querySelectorAll('#commands .word').length === 1`)

	p.do(chromedp.EmulateViewport(420, 900))
	p.await(`document.documentElement.scrollWidth <= 420 && document.querySelector('#screen').clientWidth < 420`)
	p.save("narrow")
}

func TestSwitchingKeepsTheState(t *testing.T) {
	p := open(t, start(t, demoProgram).url)
	p.tap(p.widget(`"Add"`))
	p.awaitText("#tree", "count 1")

	p.choose("theme", "dark")
	p.await(corner + `[0] < 50`)
	p.choose("chip", "FT800")
	p.awaitText("#memory", "/ 256 KiB")
	p.choose("rotation", "90°")
	p.awaitText("#notices", "FT800 cannot show a picture at 90°")
	p.awaitChoice("rotation", "0°")

	// An FT800 cannot drive this panel, so another chip steps in.
	p.choose("panel", "800x480")
	p.awaitChoice("chip", "BT815")
	p.choose("rotation", "90°")
	p.awaitText("#facts", "480 × 800")
	p.awaitText("#notices", "^$")
	p.tap(p.row("Flex"))
	p.awaitText("#details", "480 × 800")
	p.tap(p.widget(`"Add"`))
	p.awaitText("#tree", "count 2")
	p.awaitChoice("theme", "dark")
	p.awaitTruePicture()
}

func TestRecordingIsATestThatRepeatsIt(t *testing.T) {
	p := open(t, start(t, demoProgram, "-theme", "dark", "-rotate", "180").url)
	add, slider := p.widget(`"Add"`), p.widget("Slider")
	p.click("#tab-record")
	p.click("#record")
	p.awaitText("#record", "Stop")
	p.click("#tab-tree")
	p.tap(add)
	p.drag(slider, 0.2, 1, "level 100")
	p.tap(add)
	p.awaitText("#tree", "count 2")
	p.do(chromedp.KeyEvent(kb.Escape + `"`))
	p.click("#tab-record")
	p.awaitText("#test", "TypeKeys")
	p.save("record")
	p.click("#record")
	p.awaitText("#record", "Record")

	source := p.text("#test")
	if tidy, err := format.Source([]byte(source)); err != nil || string(tidy) != source || !strings.Contains(source, `s.Tap("Add")`) {
		t.Fatalf("the recording is not tidy Go that taps by text (%v):\n%s", err, source)
	}
	// An overlay puts the test beside the demo without touching the checkout.
	dir := t.TempDir()
	source = strings.Replace(source, `s.Snapshot("recorded")`, `s.Expect("count 2, level 100"); _ = func() { s.Snapshot("recorded") }`, 1)
	writeFile(t, filepath.Join(dir, "test.go"), source+"\nvar view = newView(new(string))\n")
	overlay := filepath.Join(dir, "overlay.json")
	writeFile(t, overlay, script(`{"Replace": {"ui/app/testdata/demo/recorded_test.go": %s}}`, filepath.Join(dir, "test.go")))
	if out := goTool(t, library, "test", "-v", "-vet=off", "-overlay", overlay, demoProgram); !strings.Contains(out, "PASS: TestRecorded") {
		t.Errorf("the recording did not run:\n%s", out)
	}
}

func TestMirrorFollowsARealDisplay(t *testing.T) {
	board := start(t, boardProgram)
	demo := start(t, demoProgram, "-display", board.stderr.await(t, `serprog:\S+`))
	glass, mirror := open(t, board.url), open(t, demo.url)
	mirror.awaitText("#link", "Mirror")
	mirror.await(`document.querySelector('#chip').disabled && document.querySelector('#chip').value === 'FT812'`)
	glass.awaitText("#commands", "DISPLAY")

	add, shown, real := mirror.widget(`"Add"`), mirror.rect("#screen"), glass.rect("#screen")
	mirror.click("#tab-record")
	mirror.click("#record")
	mirror.awaitText("#record", "Stop")
	mirror.tap(add) // does nothing: only the real glass takes touches
	x, y := add.at(0.5)
	zoom := real.Width / shown.Width
	glass.do(chromedp.MouseClickXY(real.X+(x-shown.X)*zoom, real.Y+(y-shown.Y)*zoom))
	mirror.awaitText("#test", `s\.(Tap\("Add"|Release)`)
	mirror.choose("theme", "dark")
	glass.await(corner + `[0] < 50`)
	eventually(t, func() string { return "the mirror to match the display" },
		func() bool { return eval[string](glass, picture) == eval[string](mirror, picture) })
	if got := demo.stdout.String(); got != "count 1\n" {
		t.Errorf("the program printed %q", got)
	}
	glass.save("bare")
}
