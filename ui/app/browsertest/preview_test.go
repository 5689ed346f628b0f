package browsertest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestMouseTapsAndDrags(t *testing.T) {
	demo := start(t, demoProgram)
	p := open(t, demo.url)
	add := p.widget(`"Add"`)
	for range 3 {
		p.tap(add)
	}
	p.awaitText("#tree", "count 3,")

	// The drag leaves the screen, and keeps its slider.
	p.drag(p.widget("Slider"), 0.1, 1.2, "level 100")
	p.awaitTruePicture()

	p.tap(p.widget(`"Dim"`))
	p.awaitText("#facts", "backlight 25%")
	p.await(`document.querySelector('#screen').style.filter.startsWith('brightness(0.')`)
	if got, want := demo.stdout.String(), "count 1\ncount 2\ncount 3\n"; got != want {
		t.Errorf("standard output is %q, want %q", got, want)
	}
}

func TestTwoFingersHoldTwoWidgets(t *testing.T) {
	p := open(t, start(t, demoProgram).url)
	var points []*input.TouchPoint
	for i, r := range []rect{p.widget(`"Add"`), p.widget("Slider")} {
		x, y := r.at(0.5)
		points = append(points, &input.TouchPoint{X: x, Y: y, ID: new(float64(i))})
	}
	touch := func(kind input.DispatchTouchEventType, points []*input.TouchPoint) {
		if _, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points}); err != nil {
			t.Fatal(err)
		}
	}
	touch(input.DispatchTouchEventTypeTouchStart, points)
	p.await(`document.querySelector('#tree').textContent.match(/pressed/g)?.length === 2`)
	touch(input.DispatchTouchEventTypeTouchEnd, []*input.TouchPoint{})
	p.awaitText("#tree", "count 1, level (49|50|51)")
}

func TestKeyboardIsEncoderAndTypes(t *testing.T) {
	demo := start(t, demoProgram)
	p := open(t, demo.url)
	p.awaitText("#tree", "count 0")
	p.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowUp))
	p.awaitText("#tree", "level [1-9]")
	p.do(chromedp.KeyEvent(kb.ArrowRight + kb.Enter))
	p.awaitText("#tree", "count 1")

	p.tap(p.widget("TextField"))
	p.awaitText("#tree", `"q"`)
	p.do(chromedp.KeyEvent("Ada Lx"+kb.Backspace), chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierShift)))
	demo.stdout.await(t, "name Ada L\n")
}

func TestPageReconnectsToARestartedProgram(t *testing.T) {
	first := start(t, demoProgram)
	p := open(t, first.url)
	p.awaitText("#tree", "Hello")
	first.stop()
	p.awaitText("#link", "Reconnecting")

	start(t, demoProgram, "-listen", strings.Trim(strings.TrimPrefix(first.url, "http:"), "/"), "-greeting", "Again", "-panel", "320x240")
	p.awaitText("#tree", "Again")
	p.awaitTruePicture()
	p.tap(p.widget(`"Add"`))
	p.awaitText("#tree", "count 1")
}

func TestThemeFileReloads(t *testing.T) {
	path := filepath.Join(t.TempDir(), "brand.toml")
	save := func(line string) { writeFile(t, path, "version = 1\n[colors]\n"+line+"\n") }
	save(`background = "#f0e0d0"`)
	p := open(t, start(t, demoProgram, "-theme", path).url)
	p.await(corner + `[0] === 0xf0`)
	p.awaitChoice("theme", path)

	save(`backgrnd = "#d0e0f0"`)
	p.awaitText("#notices", `brand.toml:3.*background`)
	p.await(corner + `[0] === 0xf0`)
	p.save("theme-error")

	save(`background = "#d0e0f0"`)
	p.await(corner + `[0] === 0xd0`)
	p.awaitText("#notices", "^$")
}

func TestCalibrationByMouse(t *testing.T) {
	path := filepath.Join(t.TempDir(), "touch.toml")
	p := open(t, start(t, demoProgram, "-calibration", path, "-theme", "dark").url)
	p.awaitText("#tree", "target 1 of 3")
	screen := p.rect("#screen")
	for i, at := range [][2]float64{{1. / 8, 1. / 8}, {7. / 8, 1. / 2}, {1. / 2, 7. / 8}} {
		p.awaitText("#tree", fmt.Sprintf("target %d of 3", i+1))
		p.save(fmt.Sprint("calibration-", i+1))
		p.do(chromedp.MouseClickXY(screen.X+at[0]*screen.Width, screen.Y+at[1]*screen.Height))
	}
	p.tap(p.widget(`"Add"`))
	p.awaitText("#tree", "count 1")
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
}

func TestOtherSitesAreRefused(t *testing.T) {
	demo := start(t, demoProgram)
	other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintf(w, `<!doctype html><a href=%q>preview</a>`, demo.url)
	}))
	defer other.Close()
	p := newBrowser(t)
	p.do(chromedp.Navigate(other.URL))
	for name, attempt := range map[string]string{
		"socket":     script(`const s = new WebSocket(%s); s.onopen = got; s.onerror = refused`, "ws"+strings.TrimPrefix(demo.url, "http")+"ws"),
		"screenshot": script(`Object.assign(new Image(), {onload: got, onerror: refused, src: %s})`, demo.url+"screenshot.png"),
		"fetch":      script(`fetch(%s).then(got, refused)`, demo.url),
	} {
		if eval[bool](p, `new Promise(done => { const got = () => done(true), refused = () => done(false); `+attempt+` })`) {
			t.Errorf("another site got the %s", name)
		}
	}

	if _, err := chromedp.RunResponse(p.ctx, chromedp.Click(chromedp.CSS("a"))); err != nil {
		t.Fatal(err)
	}
	p.awaitText("#tree", "Hello")

	response, err := chromedp.Run(p.ctx, chromedp.NavigateResponse(strings.Replace(demo.url, "127.0.0.1", "rebound.test", 1)))
	if err != nil || response.Status != http.StatusForbidden {
		t.Errorf("under another name the preview gave %+v, %v", response, err)
	}
}
