package web

import (
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"example.com/workbench/observe"
)

const endlessLoop = "(define (spin) (spin)) (spin)"

func TestEveryJobIsSandboxed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "made.txt")
	program := "(call-with-output-file " + strconv.Quote(path) + " (lambda (port) (write 1 port)))"
	c := connect(t, startServer(t, observe.Limits{}))
	for _, job := range []string{"run", "record", "trace"} {
		wantText(t, c.do(job, "scheme", program).text(failure), "sandbox")
	}
	for _, command := range []string{"", ":trace ", ":time "} {
		wantText(t, c.enter(command+program).text(failure), "sandbox")
	}
	wantText(t, c.enter(":load "+path).text(failure), "sandbox")
	c.do("compare", "scheme", program)
	c.do("reduce", "scheme", program)
	if _, err := os.Stat(path); err == nil {
		t.Error("a program wrote a file")
	}
}

func TestStopKeepsTheDefinitions(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.start("run", "charme", `(define kept 5) (display "started") `+endlessLoop)
	for (replies{c.next()}).text(printed) == "" {
	}
	c.send(request{Type: "stop"})
	wantText(t, c.until(idle).text(notice), "Stopped.")
	wantText(t, c.enter("kept").text(printed), "5\n")
}

func TestTimeLimit(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{Timeout: 50 * time.Millisecond}))
	wantText(t, c.do("run", "charme", endlessLoop).text(failure), "time limit reached")
	wantText(t, c.enter(endlessLoop).text(failure), "time limit reached")
}

func TestOutputLimitLeavesTheConsoleWorking(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	got := c.do("run", "charme", `(define (flood) (display (make-string 1000 #\λ)) (display "x") (flood)) (flood)`)
	wantText(t, got.text(failure), "output limit reached")
	text := got.text(printed)
	if len(text) > maxOutput+len("\uFFFD") || strings.Contains(text[:maxOutput/2], "\uFFFD") {
		t.Errorf("%d bytes came, or a character was cut in two", len(text))
	}
	wantText(t, c.enter("(+ 1 2)").text(printed), "3\n")
}

func TestDrawingLimit(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	wantText(t, c.do("run", "logo", "forever [fd 1 rt 90]").text(failure), "drawing limit reached")
}

func TestAHogIsStoppedAndFreed(t *testing.T) {
	runtime.GC()
	limit := 4*heapBytes() + 96<<20
	server := startServer(t, observe.Limits{MaxMemory: limit})
	hog, other := connect(t, server), connect(t, server)
	other.do("run", "charme", "(define kept 5)")
	got := hog.do("run", "charme", "(define all '()) (define (grow) (set! all (cons (make-vector 1000 0) all)) (grow)) (grow)")
	wantText(t, got.text(failure), "out of memory")
	wantText(t, got.text(notice), "held too much memory")
	if held := heapBytes(); held > limit/2 {
		t.Errorf("%d of %d bytes are still held", held, limit)
	}
	wantText(t, other.enter("kept").text(printed), "5\n")
}

func TestATabIsNotBlamedForMemoryThatAnotherGivesBack(t *testing.T) {
	runtime.GC()
	before := heapBytes()
	size := 2*before + 32<<20
	held, asked := make([]byte, size), 0
	othersRunning := func() bool {
		if asked++; asked == 3 {
			held = nil
		}
		return held != nil
	}
	if !isHoarding(before, size, func() bool { return false }) {
		t.Error("a tab that was alone is not blamed")
	}
	if isHoarding(before, size, othersRunning) {
		t.Error("a tab is blamed for another's memory")
	}
}

func TestTabsAreApart(t *testing.T) {
	server := startServer(t, observe.Limits{})
	busy, other := connect(t, server), connect(t, server)
	busy.start("run", "charme", "(define secret 1) "+endlessLoop)
	busy.until(running)
	wantText(t, other.do("run", "charme", "(+ 1 2) secret").text(printed), "3\n")
	wantText(t, other.enter("secret").text(failure), "secret")
}

func TestClosingATabEndsItsRunAndFreesItsSeat(t *testing.T) {
	server := startServer(t, observe.Limits{Timeout: time.Hour})
	var clients []*client
	for range maxTabs {
		clients = append(clients, connect(t, server))
	}
	if status := dial(t, server).closure(); status != websocket.StatusTryAgainLater {
		t.Errorf("one tab too many closes with %v", status)
	}
	clients[0].start("run", "charme", endlessLoop)
	clients[0].until(running)
	clients[1].start("run", "scheme", "(read-line)")
	clients[1].until(reading)
	for _, c := range clients {
		c.conn.CloseNow()
	}
	// A seat is given up only when the tab's worker has returned.
	eventually(t, "every seat is free", func() bool { return len(server.seats) == 0 })
	connect(t, server)
}
