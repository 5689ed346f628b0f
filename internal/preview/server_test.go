package preview

import (
	"context"
	"encoding/json"
	"fmt"
	"image"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
)

// booted returns a chip that is scanning, and whose clock stands still.
func booted(t *testing.T) (*sim.Chip, *eve.Dev) {
	t.Helper()
	clock := sim.NewClock()
	c := sim.New(sim.Opts{Clock: clock})
	dev, err := eve.New(c, &eve.Opts{Clock: clock})
	if err != nil {
		t.Fatal(err)
	}
	return c, dev
}

func TestGuards(t *testing.T) {
	c, _ := booted(t)
	s := New(c, Options{Hosts: []string{"", "panel.test"}})
	for _, c := range []struct {
		local, url, headers string
		want                int
	}{
		{"127.0.0.1", "127.0.0.1:8815/", "", 200},
		{"127.0.0.1", "LocalHost:8815/main.js", "Origin=http://localhost:8815 Sec-Fetch-Site=same-origin", 200},
		{"::1", "[::1]:8815/screenshot.png", "Sec-Fetch-Site=none", 200},
		{"192.0.2.1", "192.0.2.1:8815/", "", 200},
		{"192.0.2.1", "panel.test/", "", 200},
		{"127.0.0.1", "127.0.0.1:8815/", "Sec-Fetch-Site=cross-site Sec-Fetch-Dest=document", 200},
		{"127.0.0.1", "127.0.0.1:8815/server.go", "", 404},
		{"127.0.0.1", "192.0.2.1:8815/", "", 403},
		{"127.0.0.1", "rebound.test:8815/", "Origin=http://rebound.test:8815", 403},
		{"192.0.2.1", "localhost.rebound.test/", "", 403},
		{"127.0.0.1", "127.0.0.1:8815/ws", "Origin=http://127.0.0.1:8816", 403},
		{"127.0.0.1", "127.0.0.1:8815/ws", "Origin=null", 403},
		{"127.0.0.1", "127.0.0.1:8815/screenshot.png", "Sec-Fetch-Site=same-site Sec-Fetch-Dest=document", 403},
		{"127.0.0.1", "127.0.0.1:8815/", "Sec-Fetch-Site=cross-site Sec-Fetch-Dest=iframe", 403},
	} {
		ctx := context.WithValue(t.Context(), http.LocalAddrContextKey, &net.TCPAddr{IP: net.ParseIP(c.local)})
		r, w := httptest.NewRequestWithContext(ctx, "GET", "http://"+c.url, nil), httptest.NewRecorder()
		for header := range strings.FieldsSeq(c.headers) {
			name, value, _ := strings.Cut(header, "=")
			r.Header.Set(name, value)
		}
		if s.ServeHTTP(w, r); w.Code != c.want || !strings.Contains(w.Header().Get("Content-Security-Policy"), "frame-ancestors 'none'") {
			t.Errorf("%s %s on %s gave %d, want %d", c.url, c.headers, c.local, w.Code, c.want)
		}
	}
}

func TestListenStaysOnLoopbackAndFindsAFreePort(t *testing.T) {
	for _, addr := range []string{"0", ":0", "127.0.0.1:0"} {
		taken, err := Listen(addr)
		if err != nil {
			t.Fatal(err)
		}
		defer taken.Close()
		other, err := listenNear(taken.Addr().(*net.TCPAddr).Port)
		if err != nil {
			t.Fatal(err)
		}
		defer other.Close()
		for _, l := range []net.Listener{taken, other} {
			if url, public := URL(l); public || !strings.HasPrefix(url, "http://127.0.0.1:") {
				t.Errorf("%q gave %s, public %v", addr, url, public)
			}
		}
	}
}

// calls is a program that passes on what it is asked.
type calls chan string

func (c calls) Press(k ui.Key) { c <- fmt.Sprint("key ", k) }
func (c calls) Type(r rune)    { c <- fmt.Sprintf("type %q", r) }
func (c calls) Switch(change func(*Setup)) {
	var s Setup
	change(&s)
	c <- "switch " + s.Panel + s.Theme
}

// serve returns a function that opens a page's socket on s.
func serve(t *testing.T, s *Server) (context.Context, func() (*websocket.Conn, error)) {
	l, err := Listen("0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithTimeout(context.Background(), time.Minute)
	served := make(chan error)
	go func() { served <- s.Serve(ctx, l) }()
	t.Cleanup(func() {
		if stop(); <-served != nil {
			t.Error("serving failed")
		}
	})
	url, _ := URL(l)
	return ctx, func() (*websocket.Conn, error) {
		conn, _, err := websocket.Dial(ctx, url+"ws", nil)
		if err == nil {
			conn.SetReadLimit(-1)
			t.Cleanup(func() { _ = conn.CloseNow() })
		}
		return conn, err
	}
}

func TestAPagePastALimitIsDropped(t *testing.T) {
	c, _ := booted(t)
	ctx, dial := serve(t, New(c, Options{}))
	for _, c := range []struct {
		message string
		times   int
		want    websocket.StatusCode
	}{
		{`{"kind":"type","value":"` + strings.Repeat("x", maxMessageSize) + `"}`, 1, websocket.StatusMessageTooBig},
		{`{"kind":"stop"}`, 20 * maxMessageRate, websocket.StatusPolicyViolation},
		{`{"kind":"touch","finger":5}`, 1, websocket.StatusPolicyViolation},
		{`{"kind":"key","name":"Next); os.Exit(1"}`, 1, websocket.StatusPolicyViolation},
		{`not JSON`, 1, websocket.StatusPolicyViolation},
	} {
		conn, err := dial()
		if err != nil {
			t.Fatal(err)
		}
		go func() {
			for i := 0; i < c.times && conn.Write(ctx, websocket.MessageText, []byte(c.message)) == nil; i++ {
			}
		}()
		for err == nil {
			_, _, err = conn.Read(ctx)
		}
		if websocket.CloseStatus(err) != c.want {
			t.Errorf("%.40s gave %v, want %v", c.message, err, c.want)
		}
	}
}

func TestPagesAreLimited(t *testing.T) {
	_, dial := serve(t, New(sim.New(sim.Opts{}), Options{}))
	for i := range maxClients + 1 {
		if _, err := dial(); (err == nil) != (i < maxClients) {
			t.Fatalf("page %d gave %v", i+1, err)
		}
	}
}

func TestAPageMayAskOnlyForWhatIsOnOffer(t *testing.T) {
	for mirror, want := range map[bool]string{false: "switch 320x240|switch dark", true: "switch dark"} {
		c, _ := booted(t)
		program := make(calls, 16)
		s := New(c, Options{Program: program, Mirror: mirror})
		s.SetSetup(Setup{Chip: chip.BT815, Panels: []string{"320x240"}, Themes: []string{"dark"}})
		for _, m := range []message{
			{Kind: "switch", Name: "theme", Value: "secret.toml"}, {Kind: "switch", Name: "panel", Value: "dark"},
			{Kind: "switch", Name: "panel", Value: "320x240"}, {Kind: "switch", Name: "theme", Value: "dark"},
			{Kind: "type", Value: "\x00é\x1b\b"}, {Kind: "key", Name: "Back"},
		} {
			s.command(m)
		}
		close(program)
		var got []string
		for call := range program {
			got = append(got, call)
		}
		if want += fmt.Sprint(`|type 'é'|type '\b'|key `, ui.KeyBack); strings.Join(got, "|") != want {
			t.Errorf("mirror %v: got %q, want %q", mirror, got, want)
		}
	}
}

func TestAPageThatGoesLiftsItsFinger(t *testing.T) {
	c, dev := booted(t)
	ctx, dial := serve(t, New(c, Options{}))
	conn, err := dial()
	if err != nil {
		t.Fatal(err)
	}
	await := func(down bool) image.Point {
		for ctx.Err() == nil {
			dev.Clock().Sleep(dev.FramePeriod())
			if s, err := dev.Poll(); err == nil && s.Touch.Down == down {
				return s.Touch.Point
			}
		}
		t.Fatalf("the finger's being down never became %v", down)
		return image.Point{}
	}
	if err := conn.Write(ctx, websocket.MessageText, []byte(`{"kind":"touch","x":99999,"y":-5}`)); err != nil {
		t.Fatal(err)
	}
	if p := await(true); p != image.Pt(479, 0) {
		t.Errorf("a touch beyond the corner came at %v", p)
	}
	_ = conn.CloseNow()
	await(false)
}

func FuzzMessage(f *testing.F) {
	for _, seed := range []string{
		`{"kind":"touch","finger":4,"x":1,"y":2}`, `{"kind":"key","name":"Next"}`,
		`{"kind":"type","value":"\")\n\u0000\ufeff"}`, `{"kind":"switch","name":"chip","value":"FT800"}`,
	} {
		f.Add([]byte(seed))
	}
	c := sim.New(sim.Opts{})
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := parseMessage(data)
		if err != nil || len(data) > maxMessageSize {
			return
		}
		s := New(c, Options{Program: make(calls, maxMessageSize)})
		s.recorder.start(plainSetup)
		s.command(m)
		s.NoteTouch(m.Finger, image.Pt(m.X, m.Y), true)
		s.NoteTouch(m.Finger, image.Point{}, false)
		st := s.status(s.statusKey(present(c)))
		if _, err := json.Marshal(st); err != nil {
			t.Fatal(err)
		}
		if m.Kind != "record" { // which starts afresh, with no setup
			checkTidy(t, st.Test)
		}
	})
}
