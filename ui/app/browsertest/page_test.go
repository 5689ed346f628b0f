package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// page is a tab of a browser that lasts for one test.
type page struct {
	t   *testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) page {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(os.Getenv("EVEUI_BROWSER")), chromedp.StartTimeout(patience), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		// The tests' own name for loopback, as a rebinding site would have. No other is looked up.
		chromedp.Flag("host-resolver-rules", "MAP rebound.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, closeBrowser := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(closeBrowser)
	ctx, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	p := page{t, ctx}
	p.do(chromedp.EmulateViewport(1280, 760))
	return p
}

// open shows a preview, and fails the test if its scripts throw or break its policy.
func open(t *testing.T, url string) page {
	t.Helper()
	p := newBrowser(t)
	p.do(chromedp.Navigate(url))
	eval[bool](p, `window.errors = [];
		for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
			addEventListener(type, e => errors.push(type + ': ' + (e.message ?? e.reason ?? e.violatedDirective))); true`)
	t.Cleanup(func() {
		if errors := eval[[]string](p, `errors`); len(errors) > 0 {
			t.Errorf("the page failed: %q", errors)
		}
	})
	p.await(`document.body.classList.contains('live')`)
	return p
}

func (p page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.t.Fatal(err)
	}
}

// script fills in a format with values as JavaScript has them.
func script(format string, values ...any) string {
	for i, v := range values {
		encoded, _ := json.Marshal(v) // only strings and numbers are given
		values[i] = string(encoded)
	}
	return fmt.Sprintf(format, values...)
}

func eval[T any](p page, js string) T {
	p.t.Helper()
	v, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](js, chromedp.EvalAwaitPromise))
	if err != nil {
		p.t.Fatalf("%s: %v", js, err)
	}
	return v
}

func (p page) await(js string) {
	p.t.Helper()
	eventually(p.t, func() string {
		return js + " on:\n" + eval[string](p, `[...document.querySelectorAll('main, aside')].map(e => e.innerText).join()`)
	},
		func() bool { return eval[bool](p, "Boolean("+js+")") })
}

// awaitText waits for an element to hold a match of a regular expression.
func (p page) awaitText(selector, pattern string) {
	p.t.Helper()
	p.await(script(`new RegExp(%s).test(document.querySelector(%s)?.textContent)`, pattern, selector))
}

func (p page) text(selector string) string {
	p.t.Helper()
	return eval[string](p, script(`document.querySelector(%s).textContent`, selector))
}

// rect is in the page's pixels.
type rect struct{ X, Y, Width, Height float64 }

// at returns the point that is a share of the way across, at half height.
func (r rect) at(share float64) (x, y float64) { return r.X + share*r.Width, r.Y + r.Height/2 }

func (p page) rectOf(element string) rect {
	p.t.Helper()
	p.await(element)
	return eval[rect](p, `(r => ({X: r.x, Y: r.y, Width: r.width, Height: r.height}))(`+element+`.getBoundingClientRect())`)
}

func (p page) rect(selector string) rect {
	p.t.Helper()
	return p.rectOf(script(`document.querySelector(%s)`, selector))
}

func (p page) row(text string) rect {
	p.t.Helper()
	return p.rectOf(script(`[...document.querySelectorAll('#tree .row')].find(r => r.textContent.includes(%s))`, text))
}

// widget finds a widget on the screen as a user would: by pointing at its row
// in the tree, and seeing where the outline falls.
func (p page) widget(text string) rect {
	p.t.Helper()
	p.click("#tab-tree")
	p.await(`document.querySelector('#bounds').hidden`)
	x, y := p.row(text).at(0.6)
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	p.await(`!document.querySelector('#bounds').hidden`)
	return p.rect("#bounds")
}

func (p page) tap(r rect) { p.t.Helper(); p.do(chromedp.MouseClickXY(r.at(0.5))) }

func (p page) click(selector string) { p.t.Helper(); p.tap(p.rect(selector)) }

// drag moves the mouse across r, from one share of its width to another, and
// lets go once the tree shows a match of pattern.
func (p page) drag(r rect, from, to float64, pattern string) {
	p.t.Helper()
	mouse := func(kind input.DispatchMouseEventType, share float64) {
		x, y := r.at(share)
		p.do(chromedp.MouseEvent(kind, x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	}
	mouse(input.DispatchMouseEventTypeMousePressed, from)
	for i := 1.0; i <= 10; i++ {
		mouse(input.DispatchMouseEventTypeMouseMoved, from+(to-from)*i/10)
	}
	p.awaitText("#tree", pattern)
	mouse(input.DispatchMouseEventTypeMouseReleased, to)
}

func (p page) choose(menu, value string) {
	p.t.Helper()
	eval[bool](p, script(`Object.assign(document.getElementById(%s), {value: %s}).dispatchEvent(new Event('change'))`, menu, value))
}

func (p page) awaitChoice(menu, value string) {
	p.t.Helper()
	p.await(script(`document.getElementById(%s).value === %s`, menu, value))
}

// darken has the browser prefer dark pages.
func (p page) darken() {
	p.t.Helper()
	dark := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}}
	if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, dark); err != nil {
		p.t.Fatal(err)
	}
}

// corner is the colour of the screen's top left pixel, as [r, g, b, a].
const corner = `document.querySelector('#screen').getContext('2d').getImageData(0, 0, 1, 1).data`

// picture is the screen as the page has drawn it.
const picture = `document.querySelector('#screen').toDataURL()`

// matchesScreenshot holds when the patches have added up to the chip's own picture.
const matchesScreenshot = `(async () => {
	const shot = await createImageBitmap(await (await fetch(document.querySelector('#save').href)).blob());
	const copy = Object.assign(document.createElement('canvas'), {width: shot.width, height: shot.height});
	copy.getContext('2d').drawImage(shot, 0, 0);
	return copy.toDataURL() === ` + picture + `;
})()`

func (p page) awaitTruePicture() {
	p.t.Helper()
	eventually(p.t, func() string { return "the page to match the screenshot" }, func() bool { return eval[bool](p, matchesScreenshot) })
}

func (p page) save(name string) {
	p.t.Helper()
	if dir := os.Getenv("EVEUI_PICTURES"); dir != "" {
		shot, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
		if err != nil {
			p.t.Fatal(err)
		}
		writeFile(p.t, filepath.Join(dir, name+".png"), string(shot))
	}
}
