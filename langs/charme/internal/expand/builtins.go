package expand

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A Library tells the expander about the built-in procedures.
type Library struct {
	// Lookup finds a built-in. With lazy set it prefers the variant for call by need or by name.
	Lookup func(name string, lazy bool) (core.Definition, bool)
	// Names lists the built-ins that programs can see.
	Names func() []string
	// Standard lists the libraries that a program can import without defining them.
	Standard func() []Standard
	// Definition gives the define-library of a built-in library that is written as one, or no Source.
	Definition func(name []string) core.Definition
}

// A Standard is a built-in library.
type Standard struct {
	Name string // as in "(scheme base)"
	// Exports are names of built-ins and of keywords. If it is nil, the library has them all.
	Exports []string
}

// builtins is the state of loading the [Library].
type builtins struct {
	Library
	namespace *Namespace
	// expanding counts the definitions that are being expanded, one for the sake of another.
	expanding int
	// These definitions are expanded but have not run. The procedures go first, as they need nothing
	// else, and each of the others comes after those that it mentions.
	procedures, others []loading
}

type loading struct {
	global *core.Global
	expr   core.Expr
}

// Builtin gives the library's own value of a name. If a limit stops it from being loaded, the
// result is a procedure that reports the limit.
func (x *Expander) Builtin(name string) value.Value {
	if global := x.builtins.namespace.globals[value.Intern(name)]; global != nil && global.Cell.Bound && x.builtins.idle() {
		return global.Cell.Value
	}
	var global *core.Global
	node := &syntax.Node{}
	if err := x.attempt(node, func() { global = x.builtin(name, node) }); err != nil {
		return value.Of(&core.Primitive{
			Name: name, Max: core.Many, Forces: core.Nothing,
			Fn: func(*core.Runtime, []value.Value) (value.Value, error) { return value.Value{}, err },
		})
	}
	return global.Cell.Value
}

func (b *builtins) idle() bool { return len(b.procedures)+len(b.others) == 0 }

// builtin gives the library's own variable, for the sake of node.
func (x *Expander) builtin(name string, node *syntax.Node) *core.Global {
	global := x.builtins.namespace.resolve(syntax.Identifier{Name: value.Intern(name)}).(*variable).use(node)
	x.finishLoading(node)
	return global
}

// supply gives a variable of the namespace its built-in value.
func (n *Namespace) supply(v *variable, node *syntax.Node) {
	switch definition, _ := n.builtins.Lookup(v.builtin, n.runtime.Strategy.Lazy()); {
	case definition.InProgram && n.sees != imported, definition.Source != "" && n.sees == everything:
		v.used = true
		n.load(v.global, definition)
		n.finishLoading(node)
	case n.sees == everything:
		setBuiltin(v.global, definition.Value)
	default:
		n.copyBuiltin(v.global, n.builtin(v.builtin, node))
	}
}

// copyBuiltin waits its turn if the original has not been run yet.
func (x *Expander) copyBuiltin(own, original *core.Global) {
	if original.Cell.Bound {
		setBuiltin(own, original.Cell.Value)
	} else {
		x.builtins.others = append(x.builtins.others, loading{own, &core.GlobalRef{Global: original}})
	}
}

func setBuiltin(global *core.Global, v value.Value) {
	global.Set(v)
	global.Builtin = true
}

func authorOf(definition core.Definition) author {
	if definition.Lazy {
		return lazyLibrary
	}
	return strictLibrary
}

// load expands a definition of the library, and so also all those that it mentions.
func (n *Namespace) load(global *core.Global, definition core.Definition) {
	b, depth, work := &n.builtins, n.depth, n.work
	b.expanding, n.depth, n.work = b.expanding+1, 0, 0
	defer func() { b.expanding, n.depth, n.work = b.expanding-1, depth, work }()

	node, s := readBuiltin(definition.Source), n.extend()
	s.author = authorOf(definition)
	name, expand := form{s, node, n.keywords[value.Intern("define")], node.Items[1:]}.definitionParts()
	expr := nameProcedure(expand(), s.identifier(name).Name)
	if _, isLambda := expr.(*core.Lambda); isLambda {
		b.procedures = append(b.procedures, loading{global, expr})
	} else {
		b.others = append(b.others, loading{global, expr})
	}
}

func readBuiltin(text string) *syntax.Node {
	node, err := (&reader.Reader{}).Form(source.NewScanner(source.NewFile("library", text).Span()))
	check(err)
	return node
}

// finishLoading runs the definitions that are waiting. One that a limit stops stays for next time.
func (x *Expander) finishLoading(node *syntax.Node) {
	for b := &x.builtins; b.expanding == 0 && !b.idle(); {
		queue := &b.procedures
		if len(*queue) == 0 {
			queue = &b.others
		}
		next := (*queue)[0]
		*queue = (*queue)[1:]
		result, err := x.runtime.Evaluator.Run(next.expr)
		if err != nil {
			*queue = append([]loading{next}, *queue...)
			checkAt(node, err)
		}
		if !next.global.Cell.Bound {
			setBuiltin(next.global, result)
		}
	}
}
