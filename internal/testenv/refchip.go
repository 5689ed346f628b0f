package testenv

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
)

// patience is generous because the emulator is slow on a busy machine.
const patience = time.Minute

// Chip is a running reference chip: the vendor's emulator. It is an SPI port,
// which connects on first use; or leave that unused and give Addr to a serprog
// client. The other methods fail the test on an error, so call them from its goroutine.
type Chip struct {
	bus
	t       testing.TB
	script  string
	model   chip.Model
	port    int
	process *exec.Cmd
	control wire
}

// RefChip starts a reference chip, and stops it when the test ends. EVEUI_REFCHIP
// is the path of refchip.py. The chip takes a free pair among the ten TCP ports
// from REFCHIP_PORT, or from 7801.
func RefChip(t testing.TB, model chip.Model) *Chip {
	t.Helper()
	c := &Chip{t: t, model: model, script: path(t, "EVEUI_REFCHIP", "the path of refchip.py")}
	if model.Gen() == chip.EVE4 {
		t.Skipf("there is no reference chip for the %v", model)
	}
	c.PowerOn()
	return c
}

func loopback(port int) string { return "127.0.0.1:" + strconv.Itoa(port) }

// claimPorts holds a UDP port of the same number as a lock between test processes.
func claimPorts(t testing.TB) int {
	t.Helper()
	base, err := strconv.Atoi(cmp.Or(os.Getenv("REFCHIP_PORT"), "7801"))
	if err != nil {
		t.Fatalf("REFCHIP_PORT: %v", err)
	}
	for start := time.Now(); time.Since(start) < 5*patience; time.Sleep(100 * time.Millisecond) {
		for port := base; port < base+10; port += 2 {
			lock, err := net.ListenPacket("udp", loopback(port))
			if err != nil {
				continue
			}
			if free(port) && free(port+1) {
				t.Cleanup(func() { lock.Close() })
				return port
			}
			lock.Close()
		}
	}
	t.Fatalf("the ports from %d to %d stay in use", base, base+9)
	return 0
}

func free(port int) bool {
	l, err := net.Listen("tcp", loopback(port))
	if err == nil {
		l.Close()
	}
	return err == nil
}

// Addr returns the HOST:PORT of the chip's serprog server, which takes one client at a time.
// It rarely changes across a power cut.
func (c *Chip) Addr() string { return c.wire.addr }

// PowerOn starts the chip afresh after PowerOff.
func (c *Chip) PowerOn() {
	c.t.Helper()
	if c.process != nil {
		return
	}
	if c.port == 0 || !free(c.port) || !free(c.port+1) { // now and then Wine keeps a dead chip's port
		c.port = claimPorts(c.t)
		c.wire.moveTo(loopback(c.port))
		c.control.moveTo(loopback(c.port + 1))
		c.t.Cleanup(c.PowerOff)
	}
	cmd := exec.Command("python3", c.script, "serve", strings.ToLower(c.model.String()))
	cmd.Env = append(os.Environ(), fmt.Sprint("REFCHIP_PORT=", c.port))
	var complaints bytes.Buffer
	cmd.Stderr, cmd.WaitDelay = &complaints, time.Second
	endWithParent(cmd)
	out, err := cmd.StdoutPipe()
	c.must(err)
	c.must(cmd.Start())
	c.process = cmd
	watchdog := time.AfterFunc(patience, func() { _ = cmd.Process.Signal(syscall.SIGTERM) })
	defer watchdog.Stop()
	if _, err := bufio.NewReader(out).ReadString('\n'); err != nil {
		c.PowerOff()
		c.t.Fatalf("the reference chip did not start: %s", &complaints)
	}
}

// PowerOff stops the chip. Its SPI port fails until PowerOn.
func (c *Chip) PowerOff() {
	if c.process == nil {
		return
	}
	if c.process.Process.Signal(syscall.SIGTERM) != nil {
		_ = c.process.Process.Kill()
	}
	_ = c.process.Wait() // it ends by the signal
	c.process = nil
	for start := time.Now(); time.Since(start) < 5*time.Second; time.Sleep(10 * time.Millisecond) {
		if free(c.port) && free(c.port+1) {
			break
		}
	}
	c.control.hangUp()
	c.wire.hangUp()
}

// PowerCut stops the chip and starts it again, with all its state lost.
func (c *Chip) PowerCut() {
	c.t.Helper()
	c.PowerOff()
	c.PowerOn()
}

func (c *Chip) must(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatalf("reference chip: %v", err)
	}
}
