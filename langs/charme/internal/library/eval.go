package library

import (
	"errors"
	"io"
	"os"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

func evalSubject() subject {
	return subject{
		title: "Environments and evaluation",
		primitives: []primitive{
			{"eval", "expression [environment]", eval, core.Everything, "Evaluates a datum as code, by default at the program's top level."},
			{"environment", "set ...", environment, core.Everything, "Makes an environment of what some import sets give, such as '(scheme base)."},
			{"interaction-environment", "", interactionEnvironment, core.Surface, "Gives the program's top level."},
			{"scheme-report-environment", "[version]", reportEnvironment(r5rsName), core.Surface, "Makes an environment of the names of R5RS."},
			{"null-environment", "[version]", reportEnvironment(r5rsSyntaxName), core.Surface, "Makes an environment of the keywords of R5RS, without any procedures."},
			{"procedure-environment", "procedure", procedureEnvironment, core.Surface, "Gives the environment in which a procedure was made: at least the variables that it uses."},
			{"environment?", "object", predicate(value.Is[*expand.Namespace]), core.Surface, "Tells whether an object is an environment."},
			{"environment-bound?", "environment name", environmentBound, core.Surface, "Tells whether a name is a variable of an environment."},
			{"environment-lookup", "environment name", environmentLookup, core.Surface, "Gives the value of a variable in an environment."},
			{"environment-assign!", "environment name value", environmentAssign, core.Surface, "Gives a variable of an environment a new value."},
			{"environment-define", "environment name value", environmentDefine, core.Surface, "Defines a variable in an environment."},
			{"features", "", features, core.Surface, "Lists the features that cond-expand can test for."},

			{"%dynamic-code", "procedure", dynamicCode, core.Surface, ""},
			{"%rebind!", "old new", rebind, core.Surface, ""},
			{"%open-text", "file [environment]", openText, core.Surface, ""},
			{"%next-form", "text", nextForm, core.Surface, ""},
		},
		controls: map[string]core.Control{"eval": core.Eval},
		aliases:  []alias{{"nearest-repl/environment", "interaction-environment"}},
		scheme:   []string{"eval.scm", "tracing.scm"},
	}
}

// Catalogue describes the library to the expander.
func Catalogue() expand.Library {
	return expand.Library{Lookup: Lookup, Names: Names, Standard: standardLibraries, Definition: libraryDefinition}
}

func programOf(r *core.Runtime) *expand.Namespace {
	program, _ := value.As[*expand.Namespace](r.Program.Environment(nil, nil))
	return program
}

// environment gives the program's top level if the argument is left out, or wrong.
func (c *checker) environment(r *core.Runtime, i int) *expand.Namespace {
	if !c.has(i) {
		return programOf(r)
	}
	if namespace, ok := value.As[*expand.Namespace](c.args[i]); ok {
		return namespace
	}
	c.require(false, i, "an environment")
	return programOf(r)
}

// eval also takes the forms of %next-form. Any other code has the place of the call of eval.
func eval(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	namespace := c.environment(r, 1)
	if c.err != nil {
		return fail(c.err)
	}
	node, ok := value.As[*syntax.Node](args[0])
	if !ok {
		node = syntax.NewLeaf(r.Evaluator.Site(), args[0])
	}
	expr, _, err := namespace.Expand(node)
	if expand.EndsInDefinition(expr) && !r.Dialect.EchoesDefinitions {
		at := core.At{Span: node.Span}
		expr = &core.Sequence{At: at, Body: []core.Expr{expr, &core.Constant{At: at, Value: value.Unspecified}}}
	}
	return value.Of(expr), err
}

func environment(r *core.Runtime, args []value.Value) (value.Value, error) {
	sets := make([]*syntax.Node, len(args))
	for i, set := range args {
		sets[i] = syntax.NewLeaf(r.Evaluator.Site(), set)
	}
	namespace, err := programOf(r).Importing(sets)
	return value.Of(namespace), err
}

func interactionEnvironment(r *core.Runtime, _ []value.Value) (value.Value, error) {
	return value.Of(programOf(r)), nil
}

func reportEnvironment(library string) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		if len(args) > 0 && !value.Eq(args[0], value.Int(5)) {
			return wrong(0, "5")
		}
		return environment(r, []value.Value{value.List(value.Intern("scheme").Value(), value.Intern(library).Value())})
	}
}

func procedureEnvironment(_ *core.Runtime, args []value.Value) (value.Value, error) {
	procedure, ok := value.As[core.Compound](args[0])
	if !ok || procedure.Lambda().Scope == nil {
		return wrong(0, "a procedure made by lambda")
	}
	return procedure.Lambda().Scope.Environment(procedure.Captured()), nil
}

// variableIn finds the variable that the first two arguments name.
func variableIn(r *core.Runtime, args []value.Value) (*core.Global, error) {
	c := checker{args: args}
	namespace, _ := c.environment(r, 0), c.symbol(1)
	if c.err != nil {
		return nil, c.err
	}
	name, _ := args[1].Symbol()
	return namespace.Variable(name)
}

func boundVariableIn(r *core.Runtime, args []value.Value) (*core.Global, error) {
	variable, err := variableIn(r, args)
	if err == nil && !variable.Cell.Bound {
		err = r.Unbound(variable.Name, nil)
	}
	return variable, err
}

func environmentBound(r *core.Runtime, args []value.Value) (value.Value, error) {
	variable, err := variableIn(r, args)
	return value.Bool(err == nil && variable.Cell.Bound), err
}

func environmentLookup(r *core.Runtime, args []value.Value) (value.Value, error) {
	variable, err := boundVariableIn(r, args)
	switch {
	case err != nil:
		return fail(err)
	case variable.Cell.Value.IsZero():
		return fail(core.Unassigned(variable.Name))
	}
	return variable.Cell.Value, nil
}

func environmentAssign(r *core.Runtime, args []value.Value) (value.Value, error) {
	variable, err := boundVariableIn(r, args)
	if err == nil {
		variable.Set(args[2])
	}
	return value.Unspecified, err
}

func environmentDefine(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if namespace, _ := c.environment(r, 0), c.symbol(1); c.err == nil {
		name, _ := args[1].Symbol()
		namespace.Define(name, args[2])
	}
	return c.result(value.Unspecified)
}

func features(*core.Runtime, []value.Value) (value.Value, error) {
	var names []value.Value
	for _, feature := range expand.Features() {
		names = append(names, value.Intern(feature).Value())
	}
	return value.List(names...), nil
}

// dynamicCode gives the code of a procedure that mu made, for eval, or else false.
func dynamicCode(r *core.Runtime, args []value.Value) (value.Value, error) {
	if code := programOf(r).DynamicCode(args[0]); code != nil {
		return value.Of(code), nil
	}
	return value.False, nil
}

// rebind gives a new value to each of the program's variables that holds an old one, and tells
// whether there was any.
func rebind(r *core.Runtime, args []value.Value) (value.Value, error) {
	found := false
	for global := range programOf(r).Globals() {
		if global.Cell.Bound && value.Eq(global.Cell.Value, args[0]) {
			global.Set(args[1])
			found = true
		}
	}
	return value.Bool(found), nil
}

// openText checks the arguments of load, and opens its file.
func openText(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	name, namespace := c.text(0), c.environment(r, 1)
	if wrong, ok := errors.AsType[*core.ArgumentError](c.err); ok {
		return fail(r.BadArgument("load", wrong, args[wrong.Index]))
	}
	text, err := namespace.Open(fileToLoad(r, name))
	if err != nil {
		return fail(&core.Condition{Kind: core.FileError, Message: "load: " + err.Error()})
	}
	return value.Of(text), nil
}

// fileToLoad looks beside the file that asks, then in the working folder. As in MIT Scheme, the
// name may lack its extension.
func fileToLoad(r *core.Runtime, name string) string {
	beside := programOf(r).Beside(r.Evaluator.Site(), name)
	if r.Host.Sandbox {
		return beside
	}
	for _, path := range []string{beside, beside + ".scm", name, name + ".scm"} {
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return path
		}
	}
	return beside
}

// nextForm gives false after the last form.
func nextForm(_ *core.Runtime, args []value.Value) (value.Value, error) {
	text, _ := value.As[*expand.Text](args[0])
	node, err := text.Next()
	if err == io.EOF {
		return value.False, nil
	}
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return fail(core.ConditionFrom(core.ReadError, placed))
	}
	return value.Of(node), err
}
