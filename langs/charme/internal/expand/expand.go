// Package expand turns program text into core forms.
//
// Start at [Namespace.Expand], and then read expression.go and body.go. Between them they look at
// the first item of each list: if it names a keyword, the keyword says what the list means, and
// otherwise the list is a call. keywords.go is the table of built-in keywords. Each of those builds
// core forms directly, so nothing that a program redefines can disturb it. The program's own macros
// rewrite text into text: see rules.go for syntax-rules, and macros.go for define-macro.
//
// Hygiene is in scope.go. Each use of a macro puts a fresh mark on the symbols that it introduces.
// A binding captures only identifiers with the same name and mark, and an identifier that nothing
// captures means what it meant where the macro was defined.
//
// A [Namespace] is a top level: a program's, a library's, or a first-class environment. builtins.go
// loads the built-in library into one, a definition at a time. libraries.go and import.go are R7RS's
// way to share code between them. modules.go is Racket's, and languages.go has its #lang lines.
// hooks.go adds to a program's code what mu and parallel-execute need, so that no evaluator knows of them.
//
// Inside the package an error is a panic, which [Expander.attempt] turns back into an error.
package expand

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

const (
	// maxDepth keeps every core tree shallow enough for recursive passes. Each clause of a cond and
	// each binding of a let* is a level, so it is well above the limit on source text.
	maxDepth = 3 * source.MaxNesting
	// reentryDepth is the charge for starting over inside an expansion, as include does.
	reentryDepth = 100

	// maxWork bounds the expansion of one top-level form, in units of one item of a list.
	maxWork     = 32_000_000
	formWork    = 8
	rewriteWork = 32
)

// An Expander holds the namespaces, macros and libraries of one interpreter.
type Expander struct {
	// Dry stops an import from running any of its library but the definitions of procedures.
	Dry bool

	runtime   *core.Runtime
	keywords  map[value.Symbol]*keyword
	yielding  []*keyword
	builtins  builtins
	program   *Namespace
	libraries map[string]*library
	// importers are the places of the imports in progress.
	importers []source.Span
	hooks     hooks
	literals  reader.Literals

	depth, work int
}

// New makes an expander whose program sees all of a library.
func New(runtime *core.Runtime, catalogue Library) *Expander {
	x := &Expander{runtime: runtime, keywords: map[value.Symbol]*keyword{}, yielding: yieldingForms(), libraries: map[string]*library{}}
	for _, keyword := range keywords() {
		x.keywords[value.Intern(keyword.name)] = keyword
	}
	x.builtins = builtins{Library: catalogue, namespace: x.newNamespace(everything)}
	x.program = x.newNamespace(public)
	return x
}

// Program is the top level of the user's program.
func (x *Expander) Program() *Namespace { return x.program }

// Expand turns a top-level form into a core form, and reports whether it defines anything.
// Definitions of macros and libraries, and imports, take effect at once.
func (n *Namespace) Expand(node *syntax.Node) (expr core.Expr, defines bool, err error) {
	n.replaced = nil
	err = n.attempt(node, func() {
		b := &body{scope: n.scope}
		b.scan(node)
		b.printEarlierValues(node)
		expr, defines = b.finish(node), b.defines
		n.noteProcedure(node, expr)
	})
	return expr, defines, err
}

// EndsInDefinition reports whether the value of a top-level form is the name that it defines.
func EndsInDefinition(expr core.Expr) bool {
	if sequence, ok := expr.(*core.Sequence); ok {
		expr = sequence.Body[len(sequence.Body)-1]
	}
	_, ok := expr.(*core.DefineGlobal)
	return ok
}

// DefinesProcedure reports whether a form does nothing but give a lambda a top-level name.
func DefinesProcedure(expr core.Expr) bool {
	definition, ok := expr.(*core.DefineGlobal)
	if ok {
		_, ok = definition.Value.(*core.Lambda)
	}
	return ok
}

// A failure carries an error up to [Expander.attempt].
type failure struct{ err error }

// attempt does work on a fresh budget, and gives the error with which it fails.
func (x *Expander) attempt(node *syntax.Node, work func()) (err error) {
	depth, spent := x.depth, x.work
	defer func() {
		x.depth, x.work = depth, spent
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	x.work = 0
	x.descend(node, reentryDepth)
	work()
	return nil
}

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func fail(node *syntax.Node, format string, args ...any) { failWithHint(node, "", format, args...) }

func failWithHint(node *syntax.Node, hint, format string, args ...any) {
	check(&source.Error{Span: node.Span, Message: fmt.Sprintf(format, args...), Hint: hint})
}

// checkAt gives a place to an error that has none, such as a limit.
func checkAt(node *syntax.Node, err error) {
	if err != nil {
		check(&source.Error{Span: node.Span, Message: err.Error(), Cause: err})
	}
}

const endlessHint = "A macro may be expanding without end, or the code may be circular."

// descend goes some levels deeper. The caller comes back up with [Expander.ascend].
func (x *Expander) descend(node *syntax.Node, levels int) {
	if x.depth += levels; x.depth > maxDepth {
		tooDeep(node)
	}
	x.spend(node, formWork)
}

func (x *Expander) ascend(levels int) { x.depth -= levels }

func tooDeep(node *syntax.Node) {
	failWithHint(node, endlessHint, "expansion too deep: nesting is deeper than the limit of 30,000 levels")
}

func (x *Expander) spend(node *syntax.Node, work int) {
	if x.work += work; x.work > maxWork {
		failWithHint(node, endlessHint, "expansion too large: this form passed the limit on macro expansion")
	}
	// The library's definitions are small, and one that was cut short could not be used again.
	if x.builtins.expanding == 0 {
		checkAt(node, x.runtime.Host.Meter.Check())
	}
}

// open is [syntax.Node.Open], charged to the budget.
func (x *Expander) open(node *syntax.Node) *syntax.Node {
	opened := node.Open()
	if opened != node {
		x.spend(node, len(opened.Items)*formWork)
	}
	return opened
}

// datum is [syntax.Node.Value], charged to the budget.
func (x *Expander) datum(node *syntax.Node) value.Value {
	x.spend(node, node.Size())
	return node.Value()
}

// brief prints a form for a message.
func (x *Expander) brief(node *syntax.Node) string { return x.runtime.Brief(node.Value()) }
