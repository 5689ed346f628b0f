package screens

import (
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
)

func TestAClassicKeyCostsAQuarterOfARedraw(t *testing.T) {
	display := uitest.Options(uitest.Panel("800x480"), uitest.Theme(theme.Classic()))
	for _, c := range []struct {
		path        []lang.Text
		typed, keys string
	}{
		{path: []lang.Text{sayStaff}, keys: "150"},
		// Nothing matches what is typed, so a key brings no new dishes with it.
		{path: []lang.Text{sayStart, sayEverything, saySearch}, typed: "zz", keys: "chip"},
	} {
		k, full := start(t, display), start(t, display, uitest.FullRedraw())
		k.tap(c.path...)
		full.tap(c.path...)
		k.tapKeys(c.typed)
		full.tapKeys(c.typed)
		for _, key := range c.keys {
			k.Tap(string(key))
			full.Tap(string(key))
			t.Logf("%c: %d bytes, and %d with full redraws", key, k.Bytes(), full.Bytes())
			k.ExpectBytes(full.Bytes() / 4)
		}
	}
}

func TestReturningToAPageCostsAtMost100Bytes(t *testing.T) {
	for _, th := range []theme.Theme{brand.Theme(), theme.Classic()} {
		th.Motion = 0
		k := start(t, uitest.Panel("800x480"), uitest.Theme(th))
		k.tap(sayStart)
		for _, page := range []lang.Text{sayEverything, saySearch} {
			k.tap(page)
			// Showing the press is a frame of its own, before the return.
			k.Touch(0, k.Find(k.app.say(sayBack)).Center())
			k.Release(0)
			t.Logf("%s, from %s: %d bytes", th.Name, k.app.say(page), k.Bytes())
			k.ExpectBytes(100)
		}
	}
}

func TestNoFrameCosts40BytesOverSendingItWhole(t *testing.T) {
	meter.ExpectLittleOverhead(t, func(o uitest.Option) {
		start(t, uitest.Panel("800x480"), o).tour(0, func(string) {})
	})
}
