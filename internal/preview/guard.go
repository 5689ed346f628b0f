package preview

import (
	"errors"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

var (
	errHost   = errors.New("the preview does not answer to this host name; use the address that the program printed")
	errOrigin = errors.New("the preview does not answer other sites")
)

// admit refuses what a page of another site could have made the browser send.
func (s *Server) admit(r *http.Request) error {
	if !s.answersTo(r) {
		return errHost
	}
	if origin := r.Header.Get("Origin"); origin != "" && !strings.EqualFold(origin, "http://"+r.Host) {
		return errOrigin
	}
	// A link from elsewhere may open the page, and nothing more.
	site := r.Header.Get("Sec-Fetch-Site")
	followsLink := r.URL.Path == "/" && r.Header.Get("Sec-Fetch-Dest") == "document"
	if site != "" && site != "none" && site != "same-origin" && !followsLink {
		return errOrigin
	}
	return nil
}

// answersTo stops DNS rebinding, in which another site's name comes to stand
// for this machine. An IP address cannot be rebound, but only a loopback one
// can honestly arrive on loopback.
func (s *Server) answersTo(r *http.Request) bool {
	host, _, err := net.SplitHostPort(r.Host)
	if err != nil {
		host = strings.Trim(r.Host, "[]")
	}
	if ip, err := netip.ParseAddr(host); err == nil {
		local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
		return ip.IsLoopback() || local != nil && !local.IP.IsLoopback()
	}
	same := func(name string) bool { return name != "" && strings.EqualFold(name, host) }
	return same("localhost") || slices.ContainsFunc(s.opts.Hosts, same)
}

// secure sets the headers that keep the page to its own files, and out of frames.
func secure(h http.Header) {
	h.Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	h.Set("Cross-Origin-Resource-Policy", "same-origin")
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Referrer-Policy", "no-referrer")
	h.Set("Cache-Control", "no-store")
}
