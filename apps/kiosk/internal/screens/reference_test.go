package screens

import (
	"image"
	"testing"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/internal/rig/reference"
)

func TestTourLooksTheSameOnTheReferenceChip(t *testing.T) {
	for i, d := range displays() {
		t.Run(d.name, func(t *testing.T) {
			emulated, simulated, l := start(t, d.on, reference.Chip), start(t, d.on), lang.Language(i%lang.Count)
			want := map[string]*image.RGBA{}
			simulated.tour(l, func(name string) { want[name] = simulated.Image() })
			emulated.tour(l, func(name string) {
				reference.Compare(t, name, emulated.Image(), want[name])
				if name == "receipt" && hasDecoder() && scan(t, emulated.Screen) != emulated.onlyOrder(t).Code() {
					t.Error("the QR code is not the order's")
				}
			})

			emulated.tap(sayBack, sayStart, sayEverything)
			emulated.Fling("List", 0, -150)
			emulated.Settle()
			simulated.tap(sayBack, sayStart, sayEverything)
			simulated.Do(func() { simulated.app.shelf.offset = emulated.app.shelf.offset })
			simulated.Settle()
			reference.Compare(t, "flung", emulated.Image(), simulated.Image())
			if h := emulated.Health(); h.Faults+h.Repairs > 0 || h.Problem != nil || emulated.app.shelf.offset < 300 {
				t.Errorf("flung by %.0f, with %+v", emulated.app.shelf.offset, h)
			}
		})
	}
}
