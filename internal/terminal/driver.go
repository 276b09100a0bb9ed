package terminal

import (
	"io"
	"regexp"

	"github.com/chzyer/readline"
)

// A buffer is the text being edited, line ends and all, and the cursor's place in it.
type buffer struct {
	text   []rune
	cursor int
}

// A driver runs readline in lockstep: it sends one key, and waits to hear that it has been handled.
// Readline holds the text, and does the editing keys, the kill buffer, the history and its search.
//
// Readline never sees the real input. So it cannot take a line that is meant for a program, it
// never blocks where a signal cannot reach, and it needs no closing. Nor does it write to the real
// screen, since it can draw only one line, of characters whose widths it often mistakes. Everything
// else in this package runs on the caller's goroutine, and always knows the state of the text.
type driver struct {
	buffer
	// search is readline's line about a search of the history, or "" if there is no search.
	search string

	instance *readline.Instance
	keys     io.Writer
	handled  chan buffer
	finished chan struct{}
	// replacement, if it is set, becomes the buffer once the next key has been handled.
	replacement *buffer
}

func newDriver() *driver {
	fromKeys, keys := io.Pipe()
	d := &driver{keys: keys, handled: make(chan buffer), finished: make(chan struct{})}
	nothing := func() error { return nil }
	// NewEx fails for no configuration.
	d.instance, _ = readline.NewEx(&readline.Config{
		Stdin: fromKeys, Stdout: d, Listener: d,
		HistoryLimit: maxEntries, DisableAutoSaveHistory: true, HistorySearchFold: true,
		FuncMakeRaw: nothing, FuncExitRaw: nothing,
		FuncIsTerminal:     func() bool { return false },
		FuncGetWidth:       func() int { return 80 },
		FuncOnWidthChanged: func(func()) {},
	})
	return d
}

// begin starts on an empty text.
func (d *driver) begin() {
	go func() {
		d.instance.Readline()
		d.finished <- struct{}{}
	}()
	d.press(keyCancel)
}

// end presses Enter.
func (d *driver) end() {
	d.press(keyEnter)
	<-d.finished
	d.instance.SaveHistory("") // goes back to the end of the history, and undoes changes to its entries
}

// press sends a key that readline knows, or one character.
func (d *driver) press(k key) {
	if k != keyBackspace { // which may leave a search as it is, without a word
		d.search = ""
	}
	io.WriteString(d.keys, string(k))
	d.buffer = <-d.handled
}

// set replaces the buffer. That ends any search.
func (d *driver) set(b buffer) {
	d.replacement = &b
	d.press(keyEnd)
	d.replacement = nil
	d.press(keyCancel)
}

// OnChange is readline's word that it has handled a key.
func (d *driver) OnChange(text []rune, cursor int, pressed rune) ([]rune, int, bool) {
	if pressed == 0 { // the start of a line
		return nil, 0, false
	}
	replacement := d.replacement
	d.handled <- buffer{text, cursor}
	if replacement == nil {
		return nil, 0, false
	}
	return replacement.text, replacement.cursor, true
}

var searchLine = regexp.MustCompile("\x1b\\[J([^\x1b]*-i-search: [^\x1b]*)")

// Write takes what readline writes while it handles a key.
func (d *driver) Write(output []byte) (int, error) {
	if found := searchLine.FindSubmatch(output); found != nil {
		d.search = string(found[1])
	}
	return len(output), nil
}

func (d *driver) setHistory(entries []string) {
	d.instance.ResetHistory()
	if len(entries) == 0 {
		d.instance.SaveHistory("") // a search of no entries at all would panic
	}
	for _, entry := range entries {
		d.instance.SaveHistory(entry)
	}
}

func (d *driver) remember(entry string) { d.instance.SaveHistory(entry) }
