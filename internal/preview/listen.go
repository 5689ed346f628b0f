package preview

import (
	"fmt"
	"net"
	"strconv"
	"strings"
)

const (
	loopback    = "127.0.0.1"
	defaultPort = 8815
	// neighbours is how many ports after the default are tried in turn, so that
	// a second program finds the same one each time, and its page reconnects.
	neighbours = 8
)

// Listen opens an address given as HOST:PORT, :PORT or PORT. Without a host it
// is on loopback. For "" it takes the default port or, if that is taken, another.
func Listen(addr string) (net.Listener, error) {
	if addr == "" {
		return listenNear(defaultPort)
	}
	host, port, err := net.SplitHostPort(addr)
	if !strings.Contains(addr, ":") {
		port, err = addr, nil
	}
	if _, badPort := strconv.ParseUint(port, 10, 16); err != nil || badPort != nil {
		return nil, fmt.Errorf("%q is not an address such as %s:%d", addr, loopback, defaultPort)
	}
	if host == "" {
		host = loopback
	}
	return net.Listen("tcp", net.JoinHostPort(host, port))
}

func listenNear(port int) (net.Listener, error) {
	for p := port; p <= port+neighbours; p++ {
		if l, err := net.Listen("tcp", net.JoinHostPort(loopback, strconv.Itoa(p))); err == nil {
			return l, nil
		}
	}
	return net.Listen("tcp", net.JoinHostPort(loopback, "0"))
}

// URL returns the address to open in a browser on this machine, and whether
// other machines can reach l too.
func URL(l net.Listener) (url string, public bool) {
	addr, ok := l.Addr().(*net.TCPAddr)
	switch {
	case !ok:
		return "http://" + l.Addr().String() + "/", true
	case addr.IP.IsUnspecified():
		return fmt.Sprintf("http://%s:%d/", loopback, addr.Port), true
	}
	return "http://" + addr.String() + "/", !addr.IP.IsLoopback()
}
