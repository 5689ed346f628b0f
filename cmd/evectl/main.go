// Evectl brings up, inspects and simulates EVE displays.
//
// Run "evectl -h" for the verbs, and "evectl VERB -h" for the flags of one.
// It exits with 0, with 1 after a failure, or with 2 after a mistake of usage.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	os.Exit(run(ctx, hostEnv(), os.Args[1:]))
}
