package screens

import (
	"fmt"
	"io"
	"log/slog"
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/internal/soak"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
)

func TestSoak(t *testing.T) {
	soak.Run(t, func(t *testing.T) soak.App {
		var lock till.Lock
		// A PIN that random taps can find.
		if err := lock.SetPIN("1111"); err != nil {
			t.Fatal(err)
		}
		a := New(till.New(io.Discard, slog.New(slog.DiscardHandler)), &lock)
		return soak.App{View: a.View, Theme: brand.Theme(), State: func() string {
			if len(a.pages) == 0 || a.sending != nil {
				return ""
			}
			return fmt.Sprint(a.language, a.cart, a.query, a.brightness)
		}}
	})
}
