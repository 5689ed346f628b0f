package serprog

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"sync"
	"time"
)

const (
	maxWaiting   = 64
	greetingTime = time.Minute
)

// Serve answers the clients of l until ctx ends, when it closes l and the
// clients and returns nil.
//
// A second client waits a moment and is then turned away, unless the first has
// been silent for 1.5 seconds. Then it takes over, which lets a client come
// back after a broken link that the server never heard about.
func (s *Server) Serve(ctx context.Context, l net.Listener) error {
	var clients sync.WaitGroup
	defer clients.Wait()
	inner, cancel := context.WithCancel(ctx)
	defer cancel()
	defer l.Close()
	context.AfterFunc(inner, func() { l.Close() })
	room := make(chan struct{}, maxWaiting)
	for {
		c, err := l.Accept()
		if err != nil {
			if ctx.Err() != nil {
				return nil
			}
			return fmt.Errorf("serprog: %w", err)
		}
		select {
		case room <- struct{}{}:
		default:
			c.Close()
			continue
		}
		clients.Go(func() {
			defer func() { <-room }()
			defer c.Close()
			defer context.AfterFunc(inner, func() { c.Close() })()
			if err := s.admit(inner, c); err != nil && inner.Err() == nil {
				s.log().Warn("serprog: client dropped", "client", c.RemoteAddr(), "error", err)
			}
		})
	}
}

func (s *Server) admit(ctx context.Context, c net.Conn) error {
	var first [1]byte
	_ = c.SetReadDeadline(time.Now().Add(greetingTime))
	if _, err := io.ReadFull(c, first[:]); errors.Is(err, io.EOF) {
		return nil
	} else if err != nil {
		return err
	}
	_ = c.SetReadDeadline(time.Time{})
	// A web page can make a browser post any bytes to loopback, after an HTTP header.
	if _, known := argumentSizes[first[0]]; !known {
		return errors.New("it does not speak serprog")
	}
	for start := time.Now(); !s.seat.take(c, s.patience); {
		if time.Since(start) > s.patience+s.patience/4 {
			return errors.New("another client is using the port")
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(5 * time.Millisecond):
		}
	}
	defer s.seat.leave(c)
	s.log().Info("serprog: client connected", "client", c.RemoteAddr())
	return s.ServeConn(struct {
		io.Reader
		io.Writer
	}{io.MultiReader(bytes.NewReader(first[:]), heard{c, &s.seat}), c})
}

// seat is the place of the one client that is being served.
type seat struct {
	mu     sync.Mutex
	holder net.Conn
	last   time.Time // when the holder last sent something
}

func (s *seat) take(c net.Conn, patience time.Duration) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.holder != nil {
		if time.Since(s.last) < patience {
			return false
		}
		s.holder.Close()
	}
	s.holder, s.last = c, time.Now()
	return true
}

func (s *seat) leave(c net.Conn) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.holder == c {
		s.holder = nil
	}
}

// heard notes the time of each read.
type heard struct {
	from io.Reader
	seat *seat
}

func (h heard) Read(b []byte) (int, error) {
	n, err := h.from.Read(b)
	if n > 0 {
		h.seat.mu.Lock()
		h.seat.last = time.Now()
		h.seat.mu.Unlock()
	}
	return n, err
}
