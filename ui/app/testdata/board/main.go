// Board stands in for a real display: a simulated chip behind serprog, with the
// preview of a bare chip as its glass.
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/serprog"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/preview"
)

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

func main() {
	board := sim.New(sim.Opts{Chip: chip.FT812})
	bus, page := must(preview.Listen("0")), must(preview.Listen("0"))
	go func() { log.Fatal(must(serprog.NewServer(board)).Serve(context.Background(), bus)) }()
	url, _ := preview.URL(page)
	fmt.Fprintf(os.Stderr, "serprog:%s\n%s\n", bus.Addr(), url)
	log.Fatal(preview.New(board, preview.Options{}).Serve(context.Background(), page))
}
