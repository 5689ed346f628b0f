package main

import (
	"fmt"
	"io"
	"io/fs"
	"log/slog"
	"os"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/ports"
)

// env is the world outside the program, which tests replace.
type env struct {
	stdin          io.Reader
	stdout, stderr io.Writer // results, and all else; stderr is shared by goroutines
	terminal       bool      // stderr is one
	clock          eve.Clock
	port           func(display string) (spi.PortCloser, error)
	pin            func(name string) (gpio.PinIO, error)
}

func hostEnv() *env {
	info, err := os.Stderr.Stat()
	return &env{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr,
		terminal: err == nil && info.Mode()&fs.ModeCharDevice != 0,
		clock:    wallClock{}, port: ports.Open, pin: ports.Pin,
	}
}

// say writes a line for the user that is no part of the result.
func (e *env) say(format string, args ...any) { fmt.Fprintf(e.stderr, format+"\n", args...) }

// print writes a line of the result.
func (e *env) print(format string, args ...any) { fmt.Fprintf(e.stdout, format+"\n", args...) }

func (e *env) logger() *slog.Logger { return slog.New(slog.NewTextHandler(e.stderr, nil)) }

type wallClock struct{}

func (wallClock) Now() time.Time        { return time.Now() }
func (wallClock) Sleep(d time.Duration) { time.Sleep(d) }
