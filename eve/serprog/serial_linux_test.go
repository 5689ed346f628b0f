package serprog

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// terminal returns the far end and the name of a pseudo-terminal.
func terminal(t *testing.T) (*os.File, string) {
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK, 0)
	if err != nil {
		t.Skip("no pseudo-terminals:", err)
	}
	far := os.NewFile(uintptr(fd), "ptmx")
	t.Cleanup(func() { far.Close() })
	if err := unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0); err != nil {
		t.Fatal(err)
	}
	return far, fmt.Sprint("/dev/pts/", must(unix.IoctlGetUint32(fd, unix.TIOCGPTN)))
}

func TestSerialProgrammerLeftInMidCommand(t *testing.T) {
	far, name := terminal(t)
	unfinished := strings.NewReader("\x13\xe8\x03\x00\x00\x00\x00")
	go func() { _ = must(NewServer(&device{})).ServeConn(script{io.MultiReader(unfinished, far), far}) }()
	_, c := connect(t, name+":921600")
	got := make([]byte, 2000)
	if err := c.Tx(bytes.Repeat([]byte("\r\n\x11\x13"), 500), got); err != nil || got[1999] != 3999%256 {
		t.Errorf("got %d, %v", got[1999], err)
	}
}

func TestSilentSerialDeviceMeetsTheDeadline(t *testing.T) {
	_, name := terminal(t)
	if _, err := Open(name+":921600", &Opts{Timeout: 20 * time.Millisecond}); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
