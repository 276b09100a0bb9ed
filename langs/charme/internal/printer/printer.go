// Package printer turns values into text.
//
// A [Style] says how. [Style.Text] gives a string and [Style.Print] streams to a writer. Neither
// recurses, so data may be nested to any depth, and both mark cycles with datum labels, which
// labels.go finds before printing starts. atoms.go has the notation for whatever has no parts,
// and racket.go has Racket's.
package printer

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/charme/internal/value"
)

// Style says how to print.
type Style struct {
	// Display prints strings and characters bare, rather than so that they can be read back.
	Display bool
	// BoolWords prints booleans as true and false.
	BoolWords bool
	// Quotes prints (quote x) as 'x, and quasiquotation likewise, the way that programs are written.
	Quotes bool
	// Racket uses that system's notation, as in #<procedure:car> and 1e+21. With Expression too, a
	// value prints as an expression that gives it: '(1 2).
	Racket, Expression bool
	// Labels says which objects get a datum label.
	Labels Labels
	// Limit, unless it is zero, cuts the text at about that many characters, with "…". The work
	// done is then bounded too, however large the value.
	Limit int
}

// Labels is a rule for using datum labels, as in #0=(a . #0#).
type Labels uint8

// The rules for labels.
const (
	Cycles   Labels = iota // only as needed to end, as write does
	Shared                 // for every pair, vector and record that appears twice
	NoLabels               // never: a cycle prints until it is stopped
)

// maxText bounds [Style.Text], because a small value with much sharing can have a text that is too
// long for any memory.
const maxText = 64 << 20

// Text prints a value. It runs no code: a thunk that has not been forced prints as "…".
// Even without a Limit, the text is cut after some tens of millions of characters.
func (s Style) Text(v value.Value) string {
	var text strings.Builder
	full := func() error {
		if text.Len() > maxText {
			return errCut
		}
		return nil
	}
	if s.Print(&text, v, full) != nil {
		text.WriteString(ellipsis)
	}
	return text.String()
}

// Print writes a value in pieces. It calls check every so often, and stops at its first error.
func (s Style) Print(out io.Writer, v value.Value, check func() error) error {
	if s.Expression {
		return s.printExpression(out, v, check, 0)
	}
	p := printer{Style: s, out: out, check: check}
	p.labels, p.err = findLabels(v, s, check)
	p.print(v)
	for len(p.open) > 0 && p.err == nil {
		p.resume()
	}
	if p.err == nil {
		p.flush()
	}
	if p.err == errCut && s.Limit > 0 {
		return nil
	}
	return p.err
}

const (
	ellipsis = "…"
	// pieceSize is how many bytes gather before they are written.
	pieceSize = 4096
)

var errCut = errors.New("the text was cut short")

type printer struct {
	Style
	out   io.Writer
	check func() error
	err   error

	piece   []byte
	written int // characters, counted only under a Limit

	// labels holds the objects that need a label, and each one's number once it has appeared.
	labels    map[any]int
	nextLabel int
	// open holds the objects that have been started but not finished, innermost last.
	open []progress
}

// progress is a place inside a list, a vector, a record or several values.
type progress struct {
	// object is, for a list, the pair whose car was printed last.
	object value.Value
	next   int
}

// unnumbered marks a label that has not appeared yet.
const unnumbered = -1

func (p *printer) add(text string) { p.piece = append(p.piece, text...) }

// spill writes the piece if it is large, or may have passed the limit.
func (p *printer) spill() {
	if p.err != nil || len(p.piece) < pieceSize && (p.Limit == 0 || p.written+len(p.piece) <= p.Limit) {
		return
	}
	if p.flush(); p.err == nil {
		p.err = p.check()
	}
}

func (p *printer) flush() {
	if p.Limit > 0 {
		room := p.Limit - p.written
		if p.written += utf8.RuneCount(p.piece); p.written > p.Limit {
			p.piece, p.err = []byte(string([]rune(string(p.piece))[:room])+ellipsis), errCut
		}
	}
	if _, err := p.out.Write(p.piece); err != nil {
		p.err = err
	}
	p.piece = p.piece[:0]
}

// print prints an atom whole, and of anything else the opening, leaving the rest to resume.
func (p *printer) print(v value.Value) {
	v = v.Resolved()
	if p.err != nil || len(p.labels) > 0 && p.printLabel(v) {
		return
	}
	if p.Quotes && p.printQuoteMark(v) || p.Racket && p.printAsRacket(v) {
		return
	}
	switch object := v.Object().(type) {
	case *value.Pair:
		opening, _ := p.bracketsOf(object)
		p.add(opening)
	case *value.Vector:
		p.add("#(")
	case *value.Record:
		p.add("#[" + typeName(object.Type))
	case *value.Multiple:
	default:
		p.printAtom(v)
		return
	}
	p.open = append(p.open, progress{object: v})
}

// printQuoteMark opens v if it is a list such as (quote x), and reports whether it was.
func (p *printer) printQuoteMark(v value.Value) bool {
	pair, ok := v.Pair()
	if !ok {
		return false
	}
	keyword, isSymbol := pair.Car.Symbol()
	rest, ok := pair.Cdr.Pair()
	if !isSymbol || !ok || !rest.Cdr.IsNil() || p.hasLabel(rest) {
		return false
	}
	mark, ok := map[string]string{"quote": "'", "quasiquote": "`", "unquote": ",", "unquote-splicing": ",@"}[keyword.String()]
	if ok {
		p.add(mark)
		// Several values are printed with no brackets, and so is this one.
		p.open = append(p.open, progress{object: value.Of(&value.Multiple{Items: []value.Value{rest.Car}})})
	}
	return ok
}

// printLabel prints the label of v, if it has one, and reports whether that stands for all of v.
func (p *printer) printLabel(v value.Value) bool {
	label, ok := p.labels[v.Object()]
	switch {
	case !ok:
		return false
	case label != unnumbered:
		p.add("#" + strconv.Itoa(label) + "#")
		return true
	}
	p.add("#" + strconv.Itoa(p.nextLabel) + "=")
	p.labels[v.Object()] = p.nextLabel
	p.nextLabel++
	return false
}

// resume prints the next part of the innermost open object, or closes it.
func (p *printer) resume() {
	top := &p.open[len(p.open)-1]
	switch object := top.object.Object().(type) {
	case *value.Pair:
		p.resumeList(top, object)
	case *value.Vector:
		p.resumeItems(top, object.Items, ")")
	case *value.Multiple:
		p.resumeItems(top, object.Items, "")
	case *value.Record:
		if top.next < len(object.Fields) {
			p.add(" " + object.Type.Fields[top.next] + "=")
			top.next++
			p.print(object.Fields[top.next-1])
		} else {
			p.close("]")
		}
	}
	p.spill()
}

func (p *printer) close(bracket string) {
	p.add(bracket)
	p.open = p.open[:len(p.open)-1]
}

func (p *printer) resumeItems(top *progress, items []value.Value, bracket string) {
	if top.next == len(items) {
		p.close(bracket)
		return
	}
	if top.next > 0 {
		p.add(" ")
	}
	top.next++
	p.print(items[top.next-1])
}

// The values of progress.next in a list.
const (
	atStart = iota
	afterItem
	afterDot
)

func (p *printer) bracketsOf(pair *value.Pair) (opening, closing string) {
	if isStream(pair) && !p.Racket {
		return "{", "}"
	}
	return "(", ")"
}

func (p *printer) resumeList(top *progress, pair *value.Pair) {
	if top.next == atStart {
		top.next = afterItem
		p.print(pair.Car)
		return
	}
	rest := tailOf(pair)
	_, closing := p.bracketsOf(pair)
	if p.Racket {
		rest = pair.Cdr.Resolved()
	}
	switch next, isPair := rest.Pair(); {
	case top.next == afterDot || rest.IsNil():
		p.close(closing)
	case isPair && (p.Racket || isStream(next) == isStream(pair)) && !p.hasLabel(next):
		p.add(" ")
		top.object = rest
		p.print(next.Car)
	case value.Is[*value.Thunk](rest):
		p.close(" " + ellipsis + closing)
	case value.Is[value.Promise](rest) && !p.Racket:
		p.close(" ..." + closing)
	default:
		p.add(" . ")
		top.next = afterDot
		p.print(rest)
	}
}

func (p *printer) hasLabel(pair *value.Pair) bool {
	if len(p.labels) == 0 {
		return false
	}
	_, ok := p.labels[pair]
	return ok
}

// typeName drops the angle brackets that custom puts round the name of a record type.
func typeName(kind *value.RecordType) string {
	if name := strings.Trim(kind.Name, "<>"); name != "" {
		return name
	}
	return kind.Name
}
