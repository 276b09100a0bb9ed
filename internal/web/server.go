// Package web serves the workbench as one page, to a browser on the same machine.
//
// The [Server] has three routes, all behind the checks in guard.go: the page, its files (embedded
// from page/), and a WebSocket. Each open socket is a tab, with a session of its own that ends when
// the socket does. A tab does one job at a time (jobs.go): it runs the editor's program, a line of
// the console, a comparison, a trace, or a recording for the stepper. protocol.go lists everything
// that goes over the socket; it is private to the page, which comes in the same binary.
package web

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"path"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/coder/websocket"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

//go:embed page
var page embed.FS

// DefaultTimeout is how long a job may run if [Config] does not say.
const DefaultTimeout = time.Minute

const (
	maxTabs    = 16
	maxRequest = 1 << 20 // bytes
	maxHeaders = 64 << 10
)

// Config says what a [Server] offers.
type Config struct {
	Languages []*repl.Language
	// First and Strategy are chosen on a page that remembers no choice of its own.
	First    *repl.Language
	Strategy string
	// Examples has folders of programs, each with a summary as the comment on its first line.
	Examples fs.FS
	// Limits bound each job. Waiting for a person to type starts the Timeout afresh.
	Limits observe.Limits
	Seed   *uint64
}

// A Server listens on the loopback address only.
type Server struct {
	config   Config
	listener net.Listener
	token    string
	// seats holds an item for each open tab.
	seats       chan struct{}
	jobsRunning atomic.Int32
}

// Listen makes a server on a port of 127.0.0.1, or on any free one for 0.
func Listen(port int, config Config) (*Server, error) {
	listener, err := net.Listen("tcp4", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return nil, err
	}
	config.Limits.Timeout = cmp.Or(config.Limits.Timeout, DefaultTimeout)
	config.Limits.MaxMemory = cmp.Or(config.Limits.MaxMemory, observe.DefaultMaxMemory)
	return &Server{config: config, listener: listener, token: rand.Text(), seats: make(chan struct{}, maxTabs)}, nil
}

// URL is the address of the page, with its token.
func (s *Server) URL() string { return fmt.Sprintf("http://%s/?token=%s", s.listener.Addr(), s.token) }

// Serve answers requests until ctx ends, and returns when every tab has been closed.
func (s *Server) Serve(ctx context.Context) error {
	routes := http.NewServeMux()
	routes.HandleFunc("GET /{$}", s.servePage)
	routes.HandleFunc("GET /{token}/socket", s.serveSocket)
	routes.HandleFunc("GET /{token}/{file}", serveFile)
	server := &http.Server{
		Handler:           s.guard(routes),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    maxHeaders,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(s.listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	// Taking every seat waits for the tabs to leave, and lets no other in.
	for range maxTabs {
		s.seats <- struct{}{}
	}
	return nil
}

// servePage puts the token into the addresses of the page's files. Their own imports are relative,
// and so carry it too.
func (s *Server) servePage(w http.ResponseWriter, _ *http.Request) {
	html, _ := page.ReadFile("page/index.html") // it is embedded
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Write(bytes.ReplaceAll(html, []byte("{token}"), []byte(s.token)))
}

func (s *Server) serveSocket(w http.ResponseWriter, r *http.Request) {
	conn, err := websocket.Accept(w, r, nil)
	if err != nil { // Accept has answered
		return
	}
	defer conn.CloseNow()
	select {
	case s.seats <- struct{}{}:
		defer func() { <-s.seats }()
	default:
		conn.Close(websocket.StatusTryAgainLater, fmt.Sprintf("%d tabs are open already. Close one, then reload.", maxTabs))
		return
	}
	conn.SetReadLimit(maxRequest)
	s.serveTab(r.Context(), conn)
}

// serveFile names the types itself: the system's table may be wrong, and a browser runs no module
// that comes with the wrong type.
func serveFile(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("file")
	contentType := map[string]string{
		".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml",
	}[path.Ext(name)]
	contents, err := page.ReadFile("page/" + name)
	if err != nil || contentType == "" {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", contentType)
	w.Write(contents)
}
