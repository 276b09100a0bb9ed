package web

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/coder/websocket"

	"example.com/workbench/observe"
)

// get asks the server for a path. The host and origin are only headers, and may be "".
func get(t *testing.T, server *Server, path, host, origin string) (*http.Response, string) {
	t.Helper()
	r, err := http.NewRequestWithContext(t.Context(), http.MethodGet, "http://"+server.listener.Addr().String()+path, nil)
	must(t, err)
	r.Host = host
	if origin != "" {
		r.Header.Set("Origin", origin)
	}
	response, err := new(http.Transport).RoundTrip(r)
	must(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	return response, string(body)
}

func TestWhoIsLetIn(t *testing.T) {
	server := startServer(t, observe.Limits{})
	address, token := server.listener.Addr().String(), server.token
	port := strings.TrimPrefix(address, "127.0.0.1:")
	page := "/?token=" + token
	for _, c := range []struct {
		name, path, host, origin string
		status                   int
	}{
		{"the page", page, "", "", 200},
		{"the page as localhost", page, "localhost:" + port, "", 200},
		{"a file, from the page", "/" + token + "/main.js", "", "http://" + address, 200},
		{"no token", "/", "", "", 403},
		{"an empty token", "/?token=", "", "", 403},
		{"a wrong token", page + "x", "", "", 403},
		{"a file without the token", "/main.js", "", "", 403},
		{"a socket with a wrong token", "/wrong/socket", "", "", 403},
		{"a foreign host", page, "site.example:" + port, "", 403},
		{"a host that only starts right", page, "localhost.example:" + port, "", 403},
		{"another port", page, "127.0.0.1:1", "", 403},
		{"a foreign origin", page, "", "http://site.example", 403},
		{"an origin on another port", page, "", "http://127.0.0.1:1", 403},
		{"an opaque origin", page, "", "null", 403},
		{"a missing file", "/" + token + "/nothing.js", "", "", 404},
		{"a file outside the page", "/" + token + "/..%2feslint.config.js", "", "", 404},
	} {
		response, body := get(t, server, c.path, c.host, c.origin)
		if response.StatusCode != c.status {
			t.Errorf("%s: status %d, want %d", c.name, response.StatusCode, c.status)
		}
		if c.status != 200 && strings.Contains(body, token) {
			t.Errorf("%s: the refusal gives the token away", c.name)
		}
		policy := response.Header.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, "default-src 'none';") || strings.Contains(policy, "unsafe") || strings.Contains(policy, "*") {
			t.Errorf("%s: the content security policy is %q", c.name, policy)
		}
	}
}

func TestTheSocketRefusesAForeignOrigin(t *testing.T) {
	server := startServer(t, observe.Limits{})
	options := &websocket.DialOptions{HTTPHeader: http.Header{"Origin": {"http://site.example"}}}
	_, response, err := websocket.Dial(t.Context(), server.socketURL(), options)
	if err == nil || response.StatusCode != http.StatusForbidden {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestEachServerHasItsOwnTokenOnLoopback(t *testing.T) {
	first, second := startServer(t, observe.Limits{}), startServer(t, observe.Limits{})
	if first.token == second.token || len(first.token) < 20 || !strings.HasPrefix(first.URL(), "http://127.0.0.1:") {
		t.Errorf("the addresses are %s and %s", first.URL(), second.URL())
	}
}

func TestBadRequests(t *testing.T) {
	server := startServer(t, observe.Limits{})
	c := connect(t, server)
	c.send(request{Type: "dance"})
	wantText(t, c.next().Output.Text, `there is no request "dance"`)
	wantText(t, c.do("run", "cobol", "").text(failure), "unknown language")
	if step := c.move(move{From: 3}); step.Number != 0 {
		t.Errorf("a step that was never recorded is %+v", step)
	}
	c.send(request{Type: "save", Text: "print 1"})
	if c.next().Saved.Problem == "" {
		t.Error("a server that was given no file saved one")
	}
	must(t, c.conn.Write(c.ctx, websocket.MessageText, []byte("{")))
	if status := c.closure(); status != websocket.StatusInvalidFramePayloadData {
		t.Errorf("faulty JSON closes with %v", status)
	}

	c = connect(t, server)
	c.conn.Write(c.ctx, websocket.MessageText, make([]byte, maxRequest+1)) // the server may hang up part way
	if status := c.closure(); status != websocket.StatusMessageTooBig {
		t.Errorf("a request that is too large closes with %v", status)
	}
}
