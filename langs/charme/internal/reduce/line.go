package reduce

import (
	"fmt"
	"strings"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
)

const (
	// maxBytes is the length from which the remaining parts of a line are left out.
	maxBytes = 4000
	// maxContext is the most levels of waiting work that a line shows. The rest is a count.
	maxContext = 100
	ellipsis   = "…"
)

// A line is a term being written. It is kept in pieces until the end, since only then is it known
// which variables need new names, and which thunks appear twice.
type line struct {
	*reduction
	next *term

	pieces []piece
	marks  []*mark
	bytes  int
	// spaced says that the next item needs no blank before it.
	spaced bool

	scope
	shared map[*value.Thunk]*mark
	// open holds the pairs being written, to catch a cycle.
	open map[*value.Pair]bool
}

// A piece is some text, or else a variable, or else the label of a shared operand.
type piece struct {
	text   string
	binder *binder
	label  *mark
}

// A mark covers the pieces from start up to end: the next term to be rewritten, or else one
// appearance of a thunk.
type mark struct {
	start, end int
	thunk      *value.Thunk
	// repeated says that the thunk has a label. Its first appearance has mentions: the names in it
	// that a variable around a later one could capture.
	repeated bool
	mentions []string
}

// writer gives the Write function of a stage.
func (r *reduction) writer(next *term) func() (repl.Phrase, []repl.Phrase) {
	return func() (repl.Phrase, []repl.Phrase) {
		l := r.newLine(next)
		omitted := max(len(r.path)-maxContext, 0)
		if omitted > 0 {
			l.word(fmt.Sprintf("[%d levels]", omitted))
		}
		l.term(r.path[omitted])
		return l.finish(), r.introduceLifted()
	}
}

func (r *reduction) newLine(next *term) *line {
	return &line{
		reduction: r, next: next, spaced: true, scope: newScope(),
		shared: map[*value.Thunk]*mark{}, open: map[*value.Pair]bool{},
	}
}

// full also reports true once the run has been stopped, which its next step will find out.
func (l *line) full() bool { return l.bytes > maxBytes || l.runtime.Host.Meter.Check() != nil }

func (l *line) add(p piece) {
	l.pieces = append(l.pieces, p)
	l.bytes += max(len(p.text), 1)
}

func (l *line) space() {
	if !l.spaced {
		l.add(piece{text: " "})
	}
	l.spaced = true
}

func (l *line) item(p piece) {
	l.space()
	l.add(p)
	l.spaced = false
}

func (l *line) word(text string) { l.item(piece{text: text}) }

// prefix writes text that the next item follows without a blank.
func (l *line) prefix(text string) {
	l.word(text)
	l.spaced = true
}

func (l *line) suffix(text string) {
	l.add(piece{text: text})
	l.spaced = false
}

// list writes brackets around what inside writes.
func (l *line) list(inside func()) {
	l.prefix("(")
	inside()
	l.suffix(")")
}

// form writes a list that starts with a keyword or a global name.
func (l *line) form(head string, inside func()) {
	l.list(func() {
		l.global(head)
		inside()
	})
}

// each writes items in turn, until the line is full.
func each[T any](l *line, items []T, write func(T)) {
	for _, item := range items {
		if l.full() {
			l.word(ellipsis)
			return
		}
		write(item)
	}
}

// marked puts a mark on what write writes.
func (l *line) marked(m *mark, write func()) {
	l.space()
	m.start = len(l.pieces)
	l.marks = append(l.marks, m)
	write()
	m.end = len(l.pieces)
}

// ifNext writes a term by means of write, and marks it if it is the next to be rewritten.
func (l *line) ifNext(t *term, write func()) {
	if t == l.next {
		l.marked(&mark{}, write)
	} else {
		write()
	}
}

func (l *line) term(t *term) {
	if l.full() {
		l.word(ellipsis)
		return
	}
	l.ifNext(t, func() {
		switch {
		case !t.value.IsZero() && !t.named:
			l.value(t.value)
		case t.folded:
			l.use(t)
		default:
			l.expression(t)
		}
	})
}

// thunk writes an operand. One that is shared and appears twice gets a datum label, as in
// (* #1=(+ 1 2) #1#), which Scheme reads as the same list in two places.
func (l *line) thunk(thunk *value.Thunk) {
	operand := l.operandOf(thunk)
	switch first := l.shared[thunk]; {
	case operand == nil:
		l.word(ellipsis)
	case l.byName() || isAtom(operand):
		l.term(operand)
	case first == nil:
		first = &mark{thunk: thunk}
		l.shared[thunk] = first
		before := len(l.mentioned)
		l.marked(first, func() {
			l.add(piece{text: "=", label: first})
			l.term(operand)
		})
		first.mentions = l.mentioned[before:]
	default:
		first.repeated = true
		l.marked(&mark{thunk: thunk, repeated: true}, func() { l.item(piece{text: "#", label: first}) })
		for _, name := range first.mentions {
			l.uncover(name, nil)
		}
	}
}

func (l *line) finish() repl.Phrase {
	l.rename()
	var text strings.Builder
	offsets := make([]int, len(l.pieces)+1)
	for i, p := range l.pieces {
		switch {
		case p.binder != nil:
			text.WriteString(p.binder.name)
		case p.label == nil:
			text.WriteString(p.text)
		case p.label.repeated:
			fmt.Fprintf(&text, "#%d%s", l.names.label(p.label.thunk), p.text)
		}
		offsets[i+1] = text.Len()
	}
	phrase := repl.Phrase{Text: text.String()}
	for _, m := range l.marks {
		placed := repl.Mark{Start: offsets[m.start], End: offsets[m.end]}
		if m.repeated {
			placed.Shared = l.names.label(m.thunk)
		}
		if m.repeated || m.thunk == nil {
			phrase.Marks = append(phrase.Marks, placed)
		}
	}
	return phrase
}
