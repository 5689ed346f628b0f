// Package preview shows a simulated chip in a browser, and takes the mouse or
// fingers there as touch. Given a running program it also inspects that, takes
// keys for it, and records touches as a test.
package preview

import (
	"context"
	"embed"
	"errors"
	"image/png"
	"io/fs"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
)

//go:embed assets
var assets embed.FS

// Options configure a [Server]. The zero value suits a bare chip.
type Options struct {
	// Title names the page.
	Title string
	// Hosts are the names, other than localhost, that the page may be asked for
	// by. IP addresses need no listing.
	Hosts []string
	// Program, if set, is what runs on the chip.
	Program Program
	// Mirror says that the chip copies a real one, so that it cannot be touched
	// or swapped for another.
	Mirror bool
	// InvertedBacklight says that a larger duty is dimmer.
	InvertedBacklight bool
}

// Program takes the page's requests. Its methods are called on any goroutine,
// and must not wait.
type Program interface {
	Press(ui.Key)
	Type(rune)
	// Switch asks for a change to one field of the setup, which the program
	// answers with [Server.SetSetup] or [Server.Notify].
	Switch(change func(*Setup))
}

// Server is the preview of one chip. It is safe for concurrent use, and does
// no work while no page is open.
type Server struct {
	opts     Options
	routes   *http.ServeMux
	pictures pictures

	mu       sync.Mutex
	chip     *sim.Chip
	clients  map[*client]bool
	setup    Setup
	notices  map[string]string
	recorder recorder
	revision int // of setup, notices and recorder
	inspector
}

// New returns the preview of chip.
func New(chip *sim.Chip, o Options) *Server {
	s := &Server{opts: o, chip: chip, routes: http.NewServeMux(), clients: map[*client]bool{}, notices: map[string]string{}}
	files, _ := fs.Sub(assets, "assets") // the name is valid
	s.routes.Handle("GET /", http.FileServerFS(files))
	s.routes.HandleFunc("GET /ws", s.serveSocket)
	s.routes.HandleFunc("GET /screenshot.png", s.serveScreenshot)
	return s
}

// ServeHTTP serves the page, its socket at /ws, and /screenshot.png.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	secure(w.Header())
	if err := s.admit(r); err != nil {
		http.Error(w, err.Error(), http.StatusForbidden)
		return
	}
	s.routes.ServeHTTP(w, r)
}

// Serve serves on l until ctx is done, and then closes l and every connection.
func (s *Server) Serve(ctx context.Context, l net.Listener) error {
	server := &http.Server{
		Handler: s, BaseContext: func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(l); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// SetChip shows another chip, whose frames count from 0.
func (s *Server) SetChip(chip *sim.Chip) { s.change(func() { s.chip, s.sent = chip, 0 }) }

// Notify shows err above the screen in place of the last on that topic. Nil
// takes that away.
func (s *Server) Notify(topic string, err error) {
	s.change(func() {
		if delete(s.notices, topic); err != nil {
			s.notices[topic] = err.Error()
		}
	})
}

// change runs f under the lock, and has every page told.
func (s *Server) change(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
	s.revision++
	s.wakeClients()
}

func (s *Server) wakeClients() {
	for c := range s.clients {
		c.wake()
	}
}

func (s *Server) shownChip() *sim.Chip {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.chip
}

func (s *Server) serveScreenshot(w http.ResponseWriter, _ *http.Request) {
	picture := s.pictures.of(s.shownChip())
	if picture.Rect.Empty() {
		http.Error(w, "the chip shows no picture yet", http.StatusServiceUnavailable)
		return
	}
	w.Header().Set("Content-Type", "image/png")
	_ = png.Encode(w, picture) // it fails only if the browser has gone
}
