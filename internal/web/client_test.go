package web

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"

	"example.com/workbench/examples"
	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// patience is how long a test waits for something that should happen at once.
const patience = time.Minute

// startServer serves on a free port until the test ends, and then waits for every tab to close.
func startServer(t *testing.T, limits observe.Limits) *Server {
	t.Helper()
	return serve(t, Config{Limits: limits})
}

// serve is startServer for any configuration. It fills in the languages and examples.
func serve(t *testing.T, config Config) *Server {
	t.Helper()
	languages := []*repl.Language{
		calculator.Language(), charme.Charme(charme.Options{}), charme.Lazy(charme.Options{}),
		charme.Scheme(charme.Options{}), logo.Language(logo.Options{}),
	}
	config.Languages, config.First, config.Examples = languages, languages[4], examples.Files()
	server, err := Listen(0, config)
	must(t, err)
	done := make(chan error)
	go func() { done <- server.Serve(t.Context()) }()
	t.Cleanup(func() { must(t, <-done) })
	return server
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for start := time.Now(); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Since(start) > patience {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func (s *Server) socketURL() string {
	return "ws://" + s.listener.Addr().String() + "/" + s.token + "/socket"
}

// A client stands in for the page.
type client struct {
	t    *testing.T
	ctx  context.Context
	conn *websocket.Conn
	menu *menu
}

func dial(t *testing.T, server *Server) *client {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	conn, _, err := websocket.Dial(ctx, server.socketURL(), nil)
	must(t, err)
	conn.SetReadLimit(-1)
	t.Cleanup(func() { conn.CloseNow() })
	return &client{t: t, ctx: ctx, conn: conn}
}

func connect(t *testing.T, server *Server) *client {
	t.Helper()
	c := dial(t, server)
	c.menu = c.until(idle)[0].Menu
	return c
}

func (c *client) send(r request) {
	c.t.Helper()
	must(c.t, wsjson.Write(c.ctx, c.conn, r))
}

func (c *client) next() (m message) {
	c.t.Helper()
	must(c.t, wsjson.Read(c.ctx, c.conn, &m))
	return m
}

// closure reads until the server closes the socket, and gives its status.
func (c *client) closure() websocket.StatusCode {
	for {
		if _, _, err := c.conn.Read(c.ctx); err != nil {
			return websocket.CloseStatus(err)
		}
	}
}

// until gives the messages up to a change to an activity.
func (c *client) until(wanted activity) (received replies) {
	c.t.Helper()
	for {
		m := c.next()
		if received = append(received, m); m.State != nil && m.State.Activity == wanted {
			return received
		}
	}
}

func (c *client) start(job, language, text string) {
	c.t.Helper()
	c.send(request{Type: job, Language: language, Text: text, Revision: 7})
}

// do does a job from start to end.
func (c *client) do(job, language, text string) replies {
	c.t.Helper()
	c.start(job, language, text)
	return c.until(idle)
}

func (c *client) enter(text string) replies {
	c.t.Helper()
	return c.do("enter", "", text)
}

type replies []message

// text joins the console's output of one kind.
func (r replies) text(kind outputKind) string {
	var text strings.Builder
	for _, m := range r {
		if m.Output != nil && m.Output.Kind == kind {
			text.WriteString(m.Output.Text)
		}
	}
	return text.String()
}

// last gives the last of the replies in which a field is set.
func last[T any](t *testing.T, r replies, field func(message) *T) *T {
	t.Helper()
	for i := range r {
		if found := field(r[len(r)-1-i]); found != nil {
			return found
		}
	}
	t.Fatalf("no %T among the replies; errors: %s", (*T)(nil), r.text(failure))
	return nil
}

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("missing %q in %.500q", want, got)
	}
}
