package serprog

import (
	"bytes"
	"errors"
	"fmt"
	"net"
	"os"
	"regexp"
	"strconv"
	"strings"
	"time"

	"go.bug.st/serial"
)

var devicePattern = regexp.MustCompile(`^([/\\].*?|\.\.?/.*?|(?i:COM)\d+)(?::(\d{3,8}))?$`)

// dialer returns the function that connects to a target.
func dialer(target string, timeout time.Duration) (func() (*session, error), error) {
	if m := devicePattern.FindStringSubmatch(target); m != nil {
		baud, _ := strconv.Atoi(m[2])
		if baud == 0 {
			baud = 115200
		}
		return func() (*session, error) { return dialSerial(m[1], baud, timeout) }, nil
	}
	_, port, err := net.SplitHostPort(target)
	if n, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil || n == 0 {
		return nil, fmt.Errorf("%q is neither HOST:PORT, such as 127.0.0.1:7801, nor a serial device, such as /dev/ttyACM0 or COM3", target)
	}
	return func() (*session, error) {
		c, err := net.DialTimeout("tcp", target, timeout)
		if err != nil {
			return nil, fmt.Errorf("%w; check that the server is running, and the tunnel if there is one", err)
		}
		return newSession(c, 10*time.Microsecond), nil // a slow network, of 1 Mbit/s
	}, nil
}

func dialSerial(device string, baud int, timeout time.Duration) (*session, error) {
	port, err := serial.Open(device, &serial.Mode{BaudRate: baud})
	if err != nil {
		return nil, fmt.Errorf("%w; %s", err, serialAdvice(err))
	}
	l := &serialLink{port: port}
	byteTime := 10 * time.Second / time.Duration(baud)
	if err := l.settle(time.Now().Add(timeout + 2*maxTransfer*byteTime)); err != nil {
		l.Close()
		return nil, fmt.Errorf("%w; check that the device runs serprog firmware, and the baud rate", err)
	}
	return newSession(l, byteTime), nil
}

func serialAdvice(err error) string {
	if e, ok := errors.AsType[*serial.PortError](err); ok {
		switch e.Code() {
		case serial.PermissionDenied:
			return "add this user to the device's group, usually dialout"
		case serial.PortBusy:
			return "close the other program that is using it"
		}
	}
	if found, _ := serial.GetPortsList(); len(found) > 0 {
		return "check the cable and the name; this machine has " + strings.Join(found, ", ")
	}
	return "check the cable; this machine has no serial ports"
}

// serialLink gives a serial port deadlines.
type serialLink struct {
	port     serial.Port
	deadline time.Time
}

func (l *serialLink) SetDeadline(t time.Time) error {
	l.deadline = t
	return nil
}

func (l *serialLink) Read(b []byte) (int, error) {
	if err := l.port.SetReadTimeout(max(time.Until(l.deadline), time.Millisecond)); err != nil {
		return 0, err
	}
	n, err := l.port.Read(b)
	if n == 0 && err == nil {
		err = os.ErrDeadlineExceeded
	}
	return max(n, 0), err
}

// Write waits on a goroutine, because a serial port's writes have no timeout.
func (l *serialLink) Write(b []byte) (int, error) {
	done := make(chan error, 1)
	go func(rest []byte) {
		var err error
		for n := 0; len(rest) > 0 && err == nil; rest = rest[max(n, 0):] {
			n, err = l.port.Write(rest)
		}
		done <- err
	}(bytes.Clone(b))
	timer := time.NewTimer(time.Until(l.deadline))
	defer timer.Stop()
	select {
	case err := <-done:
		if err != nil {
			return 0, err
		}
		return len(b), nil
	case <-timer.C:
		return 0, os.ErrDeadlineExceeded
	}
}

func (l *serialLink) Close() error {
	_ = l.port.ResetOutputBuffer() // or closing waits for a device that has stopped reading
	return l.port.Close()
}

// settle brings the programmer to the start of a command. Unlike a TCP server
// it cannot tell that the last client left, perhaps in the middle of one; and
// some boards restart when the port opens.
func (l *serialLink) settle(limit time.Time) error {
	const quiet = 50 * time.Millisecond
	buf := make([]byte, maxTransfer)
	for filler := 8; time.Now().Before(limit); filler = min(filler*8, maxTransfer) {
		l.deadline = limit
		if _, err := l.Write(append(make([]byte, filler), opSync)); err != nil {
			return err
		}
		var last [2]byte
		for time.Now().Before(limit) {
			l.deadline = time.Now().Add(quiet)
			n, err := l.Read(buf)
			if errors.Is(err, os.ErrDeadlineExceeded) {
				break
			} else if err != nil {
				return err
			}
			for _, b := range buf[:n] {
				last = [2]byte{last[1], b}
			}
		}
		if last == [2]byte{nak, ack} {
			return nil
		}
	}
	return fmt.Errorf("no answer: %w", os.ErrDeadlineExceeded)
}
