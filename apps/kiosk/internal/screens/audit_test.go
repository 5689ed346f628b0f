package screens

import (
	"flag"
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/docimage"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
)

var everywhere = flag.Bool("everywhere", false, "audit every display in every theme and language")

// maxWords leaves room in the list for a toast and a finger, without baking.
const maxWords = 1600

type display struct {
	name string
	on   uitest.Option
}

func displays() []display {
	turned := uitest.Rotate(eve.Rotate90)
	return []display{
		{"480x272", uitest.Options(uitest.Chip(chip.FT800), uitest.Panel("480x272"))},
		{"272x480", uitest.Options(uitest.Chip(chip.FT812), uitest.Panel("480x272"), turned)},
		{"800x480", uitest.Options(uitest.Chip(chip.FT812), uitest.Panel("800x480"))},
		{"480x800", uitest.Options(uitest.Chip(chip.BT815), uitest.Panel("800x480"), turned)},
	}
}

func TestEveryScreenPassesTheAudit(t *testing.T) {
	for i, d := range displays() {
		for j, th := range []theme.Theme{brand.Theme(), theme.Light(), theme.Classic(), theme.Contrast(), theme.Dark()} {
			for l := range lang.Language(lang.Count) {
				// By default each display meets each language, and each theme two displays or more.
				if !*everywhere && j != (i*lang.Count+int(l))%5 {
					continue
				}
				t.Run(fmt.Sprint(d.name, "-", th.Name, "-", l.Code()), func(t *testing.T) {
					t.Parallel()
					k := start(t, d.on, uitest.Theme(th))
					k.tour(l, func(name string) { k.audit(t, name) })
				})
			}
		}
	}
}

func (k *kiosk) audit(t *testing.T, name string) {
	t.Helper()
	k.Audit()
	k.ExpectWords(maxWords)
	if line := k.Sim().BusiestLine(); line.Clocks > line.Budget {
		t.Errorf("%s: a scan line takes too long: %+v", name, line)
	}
}

func TestTheLargestOrderPassesTheAudit(t *testing.T) {
	for _, d := range displays()[:2] {
		k := start(t, d.on)
		k.Do(func() {
			k.app.language, k.app.pages = lang.Russian, []page{categoriesPage}
			for _, it := range menu.Category(2).Items() {
				k.app.cart.Add(till.Line{Choice: menu.Choice{Item: it, Size: 2, Extras: [2]bool{true, true}}, Quantity: till.MaxQuantity})
			}
		})
		k.Settle()
		k.audit(t, "categories")
		k.Tap("cart")
		k.audit(t, "cart")
		k.Tap("order")
		k.audit(t, "sending")
		k.finishSending(errBrokenPipe)
		k.audit(t, "not sent")
		k.tap(sayRetry)
		k.finishSending(nil)
		k.audit(t, "receipt")
	}
}

func TestSnapshots(t *testing.T) {
	k := start(t, displays()[0].on)
	k.tour(lang.Russian, func(name string) {
		switch name {
		case "options":
			k.Snapshot(name, uitest.Picture)
		case "cart", "receipt":
			k.Snapshot(name, uitest.Tree)
		}
	})
}

func TestDocImages(t *testing.T) {
	k := start(t, uitest.Panel("800x480"))
	var pictures []image.Image
	k.tour(lang.English, func(name string) {
		if slices.Contains([]string{"attract", "catalogue", "options", "receipt"}, name) {
			pictures = append(pictures, k.Image())
		}
	})
	docimage.Save(t, "kiosk", docimage.Sheet(2, pictures...))
}
