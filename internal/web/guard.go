//go:build !js

package web

import (
	"crypto/subtle"
	"net"
	"net/http"
	"strings"
)

// guard lets a request through only if it names this machine as its host, comes from no other site
// and has the token. The first stops a site that points its own name at 127.0.0.1; the last stops
// other users of the machine.
func (s *Server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Cache-Control", "no-store")
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cross-Origin-Opener-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Content-Security-Policy", contentPolicy)
		switch origin := r.Header.Get("Origin"); {
		case !s.isOwnHost(r.Host):
			http.Error(w, "This server answers only to 127.0.0.1 and localhost.", http.StatusForbidden)
		case origin != "" && origin != "http://"+r.Host:
			http.Error(w, "This server answers only to its own page.", http.StatusForbidden)
		case subtle.ConstantTimeCompare([]byte(tokenOf(r)), []byte(s.token)) != 1:
			http.Error(w, "The token is missing or out of date. Open the whole address that workbench serve printed.", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
	"connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

func (s *Server) isOwnHost(host string) bool {
	_, ownPort, _ := net.SplitHostPort(s.listener.Addr().String())
	name, port, hasPort := strings.Cut(host, ":")
	if !hasPort {
		port = "80"
	}
	return port == ownPort && (name == "127.0.0.1" || name == "localhost")
}

// tokenOf finds the token in the query of the page, and at the start of any other path. A cookie
// would not do, since browsers send it to every port of a host.
func tokenOf(r *http.Request) string {
	if r.URL.Path == "/" {
		return r.URL.Query().Get("token")
	}
	token, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	return token
}
