package preview

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"time"

	"github.com/coder/websocket"
)

const (
	maxClients = 16
	// writeLimit drops a page that has stopped reading.
	writeLimit = 30 * time.Second

	// The chip is looked at often for a while after anything happens, and
	// seldom otherwise.
	busyInterval, idleInterval = 12 * time.Millisecond, 100 * time.Millisecond
	busyTime                   = 500 * time.Millisecond
	// reportInterval is the least time between two reports to the inspector.
	reportInterval = 125 * time.Millisecond
)

// client is one open page. It is sent the latest of everything at its own
// pace, so a slow page delays nothing else.
type client struct {
	server *Server
	conn   *websocket.Conn
	woken  chan struct{}

	patcher    patcher
	pictured   moment
	status     []byte
	statusOf   statusKey
	reported   reportKey
	reportedAt time.Time
}

// statusKey and reportKey change whenever a status or a report may have.
type (
	statusKey struct {
		moment
		revision int
		problem  string
	}
	reportKey struct {
		moment
		inspection *inspection
	}
)

func (s *Server) serveSocket(w http.ResponseWriter, r *http.Request) {
	c := &client{server: s, woken: make(chan struct{}, 1)}
	if !s.join(c) {
		http.Error(w, "too many pages are open on this preview", http.StatusServiceUnavailable)
		return
	}
	defer s.leave(c)
	var err error
	if c.conn, err = websocket.Accept(w, r, nil); err != nil {
		return // Accept has answered
	}
	defer func() { _ = c.conn.CloseNow() }()

	ctx, stop := context.WithCancel(r.Context())
	sent := make(chan struct{})
	go func() {
		defer close(sent)
		defer stop()
		c.send(ctx)
	}()
	c.receive(ctx)
	stop()
	<-sent
}

func (s *Server) join(c *client) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.clients) >= maxClients {
		return false
	}
	s.clients[c] = true
	return true
}

func (s *Server) leave(c *client) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.clients, c)
}

func (c *client) wake() {
	select {
	case c.woken <- struct{}{}:
	default:
	}
}

// send keeps the page up to date until ctx is done or the page has gone.
func (c *client) send(ctx context.Context) {
	timer := time.NewTimer(0)
	defer timer.Stop()
	var busyUntil time.Time
	for {
		select {
		case <-ctx.Done():
			return
		case <-c.woken:
			busyUntil = time.Now().Add(busyTime)
		case <-timer.C:
		}
		before := c.pictured
		if c.update(ctx) != nil {
			return
		}
		if c.pictured != before {
			busyUntil = time.Now().Add(busyTime)
		}
		if time.Now().Before(busyUntil) {
			timer.Reset(busyInterval)
		} else {
			timer.Reset(idleInterval)
		}
	}
}

func (c *client) update(ctx context.Context) error {
	now := present(c.server.shownChip())
	if err := c.sendStatus(ctx, now); err != nil {
		return err
	}
	if now != c.pictured {
		c.pictured = now
		patch, err := c.patcher.patch(c.server.pictures.of(now.chip))
		if err == nil && len(patch) > 0 {
			err = c.write(ctx, websocket.MessageBinary, patch)
		}
		if err != nil {
			return err
		}
	}
	key := reportKey{now, c.server.latestInspection()}
	if key == c.reported || time.Since(c.reportedAt) < reportInterval {
		return nil
	}
	c.reported, c.reportedAt = key, time.Now()
	message, err := json.Marshal(map[string]report{"report": newReport(now.chip, key.inspection)})
	if err != nil {
		return err
	}
	return c.write(ctx, websocket.MessageText, message)
}

func (c *client) sendStatus(ctx context.Context, now moment) error {
	key := c.server.statusKey(now)
	if key == c.statusOf {
		return nil
	}
	c.statusOf = key
	message, err := json.Marshal(map[string]status{"status": c.server.status(key)})
	if err != nil || bytes.Equal(message, c.status) {
		return err
	}
	c.status = message
	return c.write(ctx, websocket.MessageText, message)
}

func (c *client) write(ctx context.Context, kind websocket.MessageType, message []byte) error {
	ctx, cancel := context.WithTimeout(ctx, writeLimit)
	defer cancel()
	return c.conn.Write(ctx, kind, message)
}
