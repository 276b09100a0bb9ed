//go:build !js

package web

import (
	"bytes"
	"context"
	"crypto/rand"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"path"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"
)

//go:embed page
var page embed.FS

const (
	maxTabs = 16
	// writeTimeout ends a tab whose page has stopped reading.
	writeTimeout = time.Minute
	maxHeaders   = 64 << 10
)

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
	config.fillDefaults()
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
	w.Write(bytes.ReplaceAll(html, []byte("{files}"), []byte("/"+s.token)))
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
	serveTab(r.Context(), &s.config, &s.jobsRunning, socket{conn})
}

// A socket is the transport between a [Server] and one of its pages.
type socket struct{ conn *websocket.Conn }

func (s socket) receive(ctx context.Context) (r request, err error) {
	_, data, err := s.conn.Read(ctx)
	if err != nil {
		return r, err
	}
	if err = json.Unmarshal(data, &r); err != nil {
		s.conn.Close(websocket.StatusInvalidFramePayloadData, "The request is not valid.")
	}
	return r, err
}

func (s socket) send(ctx context.Context, m message) {
	ctx, cancel := context.WithTimeout(ctx, writeTimeout)
	defer cancel()
	if wsjson.Write(ctx, s.conn, m) != nil {
		s.conn.CloseNow()
	}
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
