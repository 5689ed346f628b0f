package serprog

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/testenv"
)

// device is an SPI port whose far end sends each byte's place in the transaction.
type device struct {
	duplex conn.Duplex
	limit  int

	mu    sync.Mutex
	sent  [][]byte
	speed physic.Frequency
}

func (d *device) String() string                                            { return "device" }
func (d *device) Duplex() conn.Duplex                                       { return d.duplex }
func (d *device) MaxTxSize() int                                            { return d.limit }
func (d *device) Connect(physic.Frequency, spi.Mode, int) (spi.Conn, error) { return d, nil }
func (d *device) TxPackets([]spi.Packet) error                              { return errors.ErrUnsupported }

func (d *device) LimitSpeed(f physic.Frequency) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.speed = f
	return nil
}

func (d *device) Tx(w, r []byte) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	start := len(w)
	if d.duplex != conn.Half {
		if start = 0; len(r) != 0 && len(r) != len(w) {
			return errors.New("unequal buffers")
		}
	}
	if bytes.HasPrefix(w, []byte("fail")) {
		return errors.New("the bus failed")
	}
	d.sent = append(d.sent, bytes.Clone(w))
	for i := range r {
		r[i] = byte(start + i)
	}
	return nil
}

func (d *device) state() ([][]byte, physic.Frequency) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.sent, d.speed
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// serve returns the address of a server on loopback, and a function that stops it.
func serve(t *testing.T, s *Server, addr string) (string, func()) {
	l := must(net.Listen("tcp", addr))
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- s.Serve(ctx, l) }()
	stop := sync.OnceFunc(func() {
		cancel()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(stop)
	return l.Addr().String(), stop
}

func connect(t *testing.T, target string) (*Port, spi.Conn) {
	t.Helper()
	p, err := Open(target, &Opts{Timeout: 10 * time.Second})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Close() })
	return p, must(p.Connect(30*physic.MegaHertz, spi.Mode0, 8))
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

func TestWriteThenReadOnEitherDuplex(t *testing.T) {
	for _, duplex := range []conn.Duplex{conn.Full, conn.Half} {
		addr, _ := serve(t, must(NewServer(&device{duplex: duplex, limit: 64})), "127.0.0.1:0")
		_, c := connect(t, addr)
		got := make([]byte, 3)
		if err := c.Tx([]byte{9, 9, 9, 9}, got); err != nil || !bytes.Equal(got, []byte{4, 5, 6}) {
			t.Errorf("%v: got % x, %v", duplex, got, err)
		}
		if limit := c.(conn.Limits).MaxTxSize(); limit != 64 {
			t.Errorf("the limit is %d, want the far port's", limit)
		}
	}
}

type countedLink struct {
	net.Conn
	writes int
}

func (l *countedLink) Write(b []byte) (int, error) {
	l.writes++
	return l.Conn.Write(b)
}

func TestPacketsGoOutInOneWrite(t *testing.T) {
	d := &device{duplex: conn.Half}
	addr, _ := serve(t, must(NewServer(d)), "127.0.0.1:0")
	l := &countedLink{Conn: must(net.Dial("tcp", addr))}
	p := must(open("counted", time.Minute, func() (*session, error) { return newSession(l, 0), nil }))
	defer p.Close()
	c, before, got := must(p.Connect(0, spi.Mode0, 8)), l.writes, make([]byte, 2)
	packets := []spi.Packet{{W: []byte{1}}, {W: []byte{2}, KeepCS: true}, {W: []byte{3}, R: got}, {W: []byte{4}}}
	if err := c.TxPackets(packets); err != nil || l.writes != before+1 || !bytes.Equal(got, []byte{2, 3}) {
		t.Errorf("%d writes, read % x, %v", l.writes-before, got, err)
	}
	if sent, _ := d.state(); !cmp.Equal(sent, [][]byte{{1}, {2, 3}, {4}}) {
		t.Errorf("the device got %v", sent)
	}
}

func TestLongPipelineDoesNotDeadlock(t *testing.T) {
	addr, _ := serve(t, must(NewServer(&device{})), "127.0.0.1:0")
	_, c := connect(t, addr)
	packets := make([]spi.Packet, 4000)
	for i := range packets {
		packets[i] = spi.Packet{W: make([]byte, 2001), R: make([]byte, 2000)}
	}
	if err := c.TxPackets(packets); err != nil || packets[3999].R[0] != 2001%256 {
		t.Errorf("got %d, %v", packets[3999].R[0], err)
	}
}

func TestUnfitRequestsSendNothing(t *testing.T) {
	d := &device{}
	addr, _ := serve(t, must(NewServer(d)), "127.0.0.1:0")
	p, c := connect(t, addr)
	one := []byte{1}
	for want, bad := range map[string][]spi.Packet{
		"writes 4097 bytes":    {{W: make([]byte, 4097)}},
		"a write after a read": {{R: one, KeepCS: true}, {W: one}},
		"keeps the chip":       {{W: one, KeepCS: true}},
		"16 bits":              {{W: one, BitsPerWord: 16}},
	} {
		wantError(t, c.TxPackets(append([]spi.Packet{{W: one}}, bad...)), want)
	}
	_, err := p.Connect(0, spi.Mode3, 8)
	wantError(t, err, "only mode 0")
	if sent, _ := d.state(); len(sent) > 0 {
		t.Errorf("the device got %v", sent)
	}
	wantError(t, c.Tx([]byte("fail"), nil), "refused")
	if err := errors.Join(c.Tx(one, nil), p.Close()); err != nil {
		t.Error(err)
	}
	if err := c.Tx(one, nil); !errors.Is(err, fs.ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
}

func TestLinkThatDropsComesBackAtTheSameSpeed(t *testing.T) {
	addr, stop := serve(t, must(NewServer(&device{})), "127.0.0.1:0")
	p, c := connect(t, addr)
	if err := errors.Join(p.LimitSpeed(physic.MegaHertz), p.LimitSpeed(20*physic.MegaHertz)); err != nil {
		t.Fatal(err)
	}
	stop()
	wantError(t, c.Tx([]byte{1}, nil), "the link dropped")
	wantError(t, c.Tx([]byte{2}, nil), "check that the server is running")
	d := &device{}
	serve(t, must(NewServer(d)), addr)
	err := c.Tx([]byte{3}, nil)
	if sent, speed := d.state(); !cmp.Equal(sent, [][]byte{{3}}) || speed != 20*physic.MegaHertz {
		t.Errorf("the device got %v at %v, %v", sent, speed, err)
	}
}

func TestSilentServerMeetsTheDeadline(t *testing.T) {
	l := must(net.Listen("tcp", "127.0.0.1:0"))
	defer l.Close()
	if _, err := Open(l.Addr().String(), &Opts{Timeout: 20 * time.Millisecond}); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestBadTargets(t *testing.T) {
	for _, target := range []string{"", "7801", "localhost", "127.0.0.1:99999", "127.0.0.1:0"} {
		_, err := Open(target, nil)
		wantError(t, err, "neither HOST:PORT")
	}
	_, err := Open("./no-such-device:9600", nil)
	wantError(t, err, "check the cable")
}

func TestNewClientTakesOverOnlyFromASilentOne(t *testing.T) {
	s := must(NewServer(&device{}))
	s.patience = 0
	addr, _ := serve(t, s, "127.0.0.1:0")
	_, old := connect(t, addr)
	connect(t, addr)
	wantError(t, old.Tx([]byte{1}, nil), "the link dropped")
	if s.seat.take(nil, time.Hour) {
		t.Error("a client lost its place while it was active")
	}
}

func TestBrowserCannotReachTheBus(t *testing.T) {
	d := &device{}
	addr, _ := serve(t, must(NewServer(d)), "127.0.0.1:0")
	c := must(net.Dial("tcp", addr))
	defer c.Close()
	must(io.WriteString(c, "POST / HTTP/1.1\r\n\r\n\x13\x01\x00\x00\x00\x00\x00x"))
	answer, _ := io.ReadAll(c)
	if sent, _ := d.state(); len(sent)+len(answer) > 0 {
		t.Errorf("the device got %q, the client %q", sent, answer)
	}
}

func TestFlashromShakesHands(t *testing.T) {
	flashrom, err := exec.LookPath("flashrom")
	if err != nil || testing.Short() {
		t.Skip("needs flashrom, and a second or two")
	}
	d := &device{}
	addr, _ := serve(t, must(NewServer(d)), "127.0.0.1:0")
	out, _ := exec.Command(flashrom, "-p", "serprog:ip="+addr+",spispeed=2M").CombinedOutput() // it finds no flash
	if sent, speed := d.state(); !bytes.Contains(out, []byte(`Programmer name is "eveui"`)) || len(sent) == 0 || speed != 2*physic.MegaHertz {
		t.Errorf("%d transactions at %v:\n%s", len(sent), speed, out)
	}
}

func TestRefChipAcrossAPowerCut(t *testing.T) {
	ref := testenv.RefChip(t, chip.BT815)
	_, c := connect(t, ref.Addr())
	roundTrip := func() error {
		want, got := bytes.Repeat([]byte{1, 2, 3, 4}, 1023), make([]byte, 4092)
		err := c.TxPackets([]spi.Packet{{W: append([]byte{0x80, 0, 0}, want...)}, {W: make([]byte, 4), R: got}})
		if err == nil && !bytes.Equal(got, want) {
			return errors.New("other bytes came back")
		}
		return err
	}
	if err := roundTrip(); err != nil {
		t.Fatal(err)
	}
	ref.PowerCut()
	wantError(t, roundTrip(), ref.Addr()) // the link drops or falls silent
	if err := roundTrip(); err != nil {
		t.Error(err)
	}
}

// script is a link that reads fixed bytes.
type script struct {
	io.Reader
	io.Writer
}

func (script) Close() error                { return nil }
func (script) SetDeadline(time.Time) error { return nil }

const greeting = "\x10\x01\x02\x12\x08\x08\x11\x04\x15\x01\x14\x00\x00\x10\x00\x13\x01\x00\x00\x02\x00\x00x"

func FuzzServer(f *testing.F) {
	f.Add([]byte(greeting))
	f.Add([]byte("\x13\x02\x00\x00\xff\xff\xffab\x03\x14\x00\x00\x00\x00"))
	f.Fuzz(func(t *testing.T, requests []byte) {
		d := &device{limit: 64}
		var answers bytes.Buffer
		_ = must(NewServer(d)).ServeConn(script{bytes.NewReader(requests), &answers})
		if b := answers.Bytes(); len(b) > 0 && b[0] != ack && b[0] != nak || d.speed > topSpeed || d.speed < lowSpeed {
			t.Errorf("answered % x at %v", b, d.speed)
		}
		for _, w := range d.sent {
			if len(w) > d.limit {
				t.Errorf("a transaction of %d bytes", len(w))
			}
		}
	})
}

func FuzzClient(f *testing.F) {
	var answers bytes.Buffer
	_ = must(NewServer(&device{})).ServeConn(script{strings.NewReader(greeting), &answers})
	f.Add(answers.Bytes())
	f.Fuzz(func(t *testing.T, answers []byte) {
		p, err := open("fuzz", time.Second, func() (*session, error) {
			return newSession(script{bytes.NewReader(answers), io.Discard}, 0), nil
		})
		if err != nil {
			return
		}
		if limit := p.MaxTxSize(); limit < 1 || limit > maxTransfer {
			t.Errorf("the limit is %d", limit)
		}
		if c, err := p.Connect(physic.MegaHertz, spi.Mode0, 8); err == nil {
			_ = c.Tx([]byte{1}, make([]byte, 2))
		}
	})
}
