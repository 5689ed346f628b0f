// Kiosk is a self-order counter for a fast-food chain.
//
// Each order goes to standard output as one line of JSON:
//
//	kiosk -display spi -panel 800x480 -rotate 90 -pin 4711 >>orders.jsonl
package main

import (
	"flag"
	"log/slog"
	"os"
	"os/signal"
	"syscall"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/kiosk/internal/screens"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/ui/app"
)

func main() {
	pin := flag.String("pin", "1234", "the 4 to 8 `digits` that open the staff page")
	// If the reader of the orders goes away, the customer must be told, which a dead program cannot do.
	signal.Ignore(syscall.SIGPIPE)

	var lock till.Lock
	app.Main(screens.New(till.New(os.Stdout, slog.Default()), &lock).View,
		app.Theme(brand.Theme()),
		app.Panel("800x480"),
		app.Setup(func() error { return lock.SetPIN(*pin) }),
	)
}
