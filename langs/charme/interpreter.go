package charme

import (
	"strings"
	"time"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/analyze"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/library"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

type interpreter struct {
	runtime  *core.Runtime
	expander *expand.Expander
	program  *expand.Namespace
	// reader belongs to input, as #!fold-case lasts to the end of one text. All that is typed at the
	// prompt is one text.
	reader        reader.Reader
	input         *source.Scanner
	expansionTime time.Duration
}

// A form is a top-level datum.
type form struct {
	node     *syntax.Node
	atPrompt bool
	// defines is known once the form has been expanded.
	defines bool
}

// A result is the value of a form.
type result struct {
	value value.Value
	span  source.Span
}

func newInterpreter(host *repl.Host, dialect *core.Dialect, options Options) *interpreter {
	runtime := &core.Runtime{
		Host: host, Dialect: dialect, FoldCase: options.FoldCase, Dynamic: core.TopLevel(),
		Strategy: core.NewStrategy(host.Strategy, host.Observer != nil),
	}
	expander := expand.New(runtime, library.Catalogue())
	program := expander.Program()
	runtime.Builtin, runtime.Program = expander.Builtin, program
	runtime.Global = func(name value.Symbol) *core.Global {
		// Only a limit can stop a built-in from loading, and the meter goes on to report that.
		global, _ := program.Variable(name)
		return global
	}
	if runtime.Strategy.Direct {
		runtime.Evaluator = direct.New(runtime)
	} else {
		runtime.Evaluator = analyze.New(runtime)
	}
	return &interpreter{runtime: runtime, expander: expander, program: program}
}

// Parse implements repl.Interpreter.
func (in *interpreter) Parse(input *source.Scanner) (*form, error) {
	if stillTyping := input.AtPrompt() && in.input != nil && in.input.AtPrompt(); input != in.input && !stillTyping {
		in.input, in.reader = input, in.expander.ReaderFor(input.Here().File)
		if err := in.program.Foresee(input.Here().File); err != nil {
			return nil, err
		}
	}
	node, err := in.reader.Form(input)
	return &form{node: node, atPrompt: input.AtPrompt()}, err
}

// Eval implements repl.Interpreter.
func (in *interpreter) Eval(f *form) (result, error) {
	dialect := in.runtime.Dialect
	if dialect.QuitWord && isSymbol(f.node, "quit") && !in.isDefined("quit") {
		return result{}, &repl.Exit{}
	}
	defer in.program.RestoreKeywords()
	expr, err := in.expand(f)
	if err != nil {
		return result{}, err
	}
	v, err := in.runtime.Evaluator.Run(expr)
	if expand.EndsInDefinition(expr) && !(dialect.EchoesDefinitions && f.atPrompt) {
		v = value.Unspecified
	}
	return result{v, f.node.Span}, err
}

func (in *interpreter) expand(f *form) (expr core.Expr, err error) {
	if f.atPrompt {
		in.program.SeeAll()
	}
	start := time.Now()
	expr, f.defines, err = in.program.Expand(f.node)
	in.expansionTime += time.Since(start)
	return expr, err
}

func (in *interpreter) isDefined(name string) bool {
	_, found := in.program.Help(name)
	return found
}

func isSymbol(node *syntax.Node, name string) bool {
	symbol, ok := node.Datum.Symbol()
	return ok && symbol.String() == name
}

// Print implements repl.Interpreter. Several values get a line each.
func (in *interpreter) Print(r result) (string, error) {
	values := []value.Value{r.value}
	if several, ok := value.As[*value.Multiple](r.value); ok {
		values = several.Items
	}
	var text strings.Builder
	for _, v := range values {
		if v.IsUnspecified() {
			continue
		}
		if text.Len() > 0 {
			text.WriteByte('\n')
		}
		if err := in.print(&text, v, r.span); err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

func (in *interpreter) print(text *strings.Builder, v value.Value, site source.Span) (err error) {
	if in.runtime.Strategy.Lazy() && (value.Is[*value.Pair](v) || value.Is[*value.Vector](v) || value.Is[*value.Record](v)) {
		if v, err = in.runtime.Evaluator.Apply(site, in.runtime.Builtin(core.Preview), v); err != nil {
			return err
		}
	}
	return library.ValueStyle(in.runtime).Print(text, v, in.runtime.Host.Meter.Check)
}

// Echo implements repl.Echoer.
func (in *interpreter) Echo(r result) error { return in.program.Echo(r.span, r.value) }

// IsDefinition implements repl.Definer. Loading a file counts, for the sake of what it defines.
func (in *interpreter) IsDefinition(f *form) bool {
	return f.defines || f.node.Shape == syntax.List && len(f.node.Items) > 0 && isSymbol(f.node.Items[0], "load")
}

// Names implements repl.Documenter.
func (in *interpreter) Names() []string { return in.program.Names() }

// Help implements repl.Documenter.
func (in *interpreter) Help(name string) (string, bool) {
	if text, found := in.program.Help(name); found {
		return text, true
	}
	return library.Help(name)
}

// Snapshot implements repl.Snapshotter.
func (in *interpreter) Snapshot() env.Snapshot {
	return in.runtime.Evaluator.Snapshot(in.program.Globals())
}

// AnalysisTime implements repl.Analyzer.
func (in *interpreter) AnalysisTime() time.Duration {
	return in.expansionTime + in.runtime.Evaluator.AnalysisTime()
}

// Close implements io.Closer.
func (in *interpreter) Close() error { return library.Close(in.runtime) }
