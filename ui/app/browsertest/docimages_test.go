//go:build docimages

package browsertest

import (
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

// TestDocImages draws the manual's picture of the preview.
func TestDocImages(t *testing.T) {
	t.Setenv("EVEUI_PICTURES", filepath.Join(library, "docs", "images"))
	p := open(t, start(t, "./apps/thermostat", "-settings", "").url)
	p.do(chromedp.EmulateViewport(1200, 620))
	p.darken()
	dial := p.widget("Dial")
	for _, share := range []float64{0.1, 0.9, 0.15, 0.85} {
		x, _ := dial.at(share)
		p.do(chromedp.DragAndDropXY(x, dial.Y+dial.Height*0.3, dial.X+dial.Width/2, dial.Y+dial.Height*0.08, 20))
	}
	p.await(`!document.querySelector('#tree').textContent.includes('pressed')`)
	p.widget("Dial")
	p.save("preview")
}
