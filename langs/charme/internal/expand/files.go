package expand

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"runtime"
	"slices"

	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// ErrSandbox is the error for a file that a sandboxed program asks for.
var ErrSandbox = errors.New("files are not available in the sandbox (--sandbox)")

// A Text is the forms of a file, to be read one at a time.
type Text struct {
	reader reader.Reader
	input  *source.Scanner
}

// Next gives the next form, and io.EOF after the last.
func (t *Text) Next() (*syntax.Node, error) {
	node, err := t.reader.Form(t.input)
	return node, cmp.Or(t.input.Err(), err)
}

// Open reads a file of code that is meant for the namespace.
func (n *Namespace) Open(path string) (*Text, error) {
	if n.runtime.Host.Sandbox {
		return nil, ErrSandbox
	}
	file, err := n.runtime.Host.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return n.textOf(file), n.foresee(file)
}

func (x *Expander) textOf(file *source.File) *Text {
	text := &Text{x.ReaderFor(file), x.runtime.Host.Scan(file.Span())}
	_, header := source.Header(file.Text())
	text.input.Skip(header)
	return text
}

// Beside gives the path that a file's name means to the text at a place.
func (x *Expander) Beside(place source.Span, name string) string {
	if !place.Known() {
		place = x.runtime.Evaluator.Site()
	}
	if !place.Known() || filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(place.File.Name()), name)
}

// readAll gives all the forms of a file that node asks for.
func (s *scope) readAll(node *syntax.Node, path string, foldCase bool) []*syntax.Node {
	text, err := s.top.Open(path)
	checkAt(node, err)
	text.reader.FoldCase = text.reader.FoldCase || foldCase
	var nodes []*syntax.Node
	for {
		next, err := text.Next()
		if err == io.EOF {
			return nodes
		}
		check(err)
		s.spend(node, next.Size())
		nodes = append(nodes, next)
	}
}

func (f form) include(b *body) {
	f.descend(f.node, reentryDepth)
	defer f.ascend(reentryDepth)
	b.scanAll(f.included())
}

// included gives the forms of the files that the operands name.
func (f form) included() []*syntax.Node {
	var nodes []*syntax.Node
	for _, operand := range f.operands {
		name, ok := value.As[*value.String](operand.Datum)
		f.requireOf(operand, ok)
		nodes = append(nodes, f.readAll(operand, f.Beside(operand.Span, name.String()), f.keyword.name == "include-ci")...)
	}
	return nodes
}

// Features lists what cond-expand can test for.
func Features() []string {
	return []string{
		"r7rs", "exact-closed", "exact-complex", "exact-rational", "ieee-float", "full-unicode", "ratios",
		"srfi-0", "srfi-6", "srfi-8", "srfi-9", "srfi-23", "srfi-30", "srfi-39", "srfi-62", "srfi-87",
		"workbench", "charme", runtime.GOOS,
	}
}

func (f form) condExpand(b *body) { b.scanAll(f.chosenClause()) }

func (f form) chosenClause() []*syntax.Node {
	for _, clause := range f.operands {
		if parts := f.list(clause, 1, many); f.fulfils(parts[0]) {
			return parts[1:]
		}
	}
	return nil
}

func (f form) fulfils(requirement *syntax.Node) bool {
	if name := symbolName(requirement); name != "" {
		return name == "else" || slices.Contains(Features(), name)
	}
	f.descend(requirement, 1)
	defer f.ascend(1)
	parts := f.list(requirement, 1, many)
	switch symbolName(parts[0]) {
	case "and":
		return !slices.ContainsFunc(parts[1:], func(part *syntax.Node) bool { return !f.fulfils(part) })
	case "or":
		return slices.ContainsFunc(parts[1:], f.fulfils)
	case "not":
		return !f.fulfils(f.list(requirement, 2, 2)[1])
	}
	f.requireOf(requirement, symbolName(parts[0]) == "library" && len(parts) == 2)
	return f.findLibrary(parts[1]) != nil
}
