package reduce

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// unfold gives what a call of the library stands for, an item at a time, as a course would define
// it: (map f '(1 2)) is (cons (f 1) (map f '(2))). It gives nil for a call that is made in one step,
// which includes those that end a list and those that are wrong.
func (r *reduction) unfold(site source.Span, name string, procedure value.Value, args []value.Value) *term {
	u := &unfolding{reduction: r, site: site, procedure: procedure, args: args}
	var expr core.Expr
	switch {
	case len(args) == 1 && r.lazyLists:
		expr = u.selection(name)
	case len(args) > 1 && name == "append" && r.lazyLists:
		expr = u.joining()
	case len(args) > 1 && name == "stream-ref":
		expr = u.streamRef()
	case len(args) > 1 && value.Is[value.Procedure](args[0]):
		expr = u.higherOrder(name)
	}
	if expr == nil {
		return nil
	}
	return u.termOf(expr)
}

// receive replaces a call of call-with-values by the call of its consumer.
func (r *reduction) receive(t *term, producer, consumer value.Value) error {
	results, err := r.runtime.Evaluator.Apply(t.site, r.runtime.Builtin("call-with-values"), producer, r.runtime.Builtin("list"))
	if err != nil {
		return err
	}
	u := &unfolding{reduction: r, site: t.site}
	args, _ := value.AppendItems(nil, results)
	return t.become(u.termOf(u.call(consumer, u.holes(args...)...)))
}

// An unfolding builds an expression, whose variables stand for values that are at hand.
type unfolding struct {
	*reduction
	site      source.Span
	procedure value.Value
	args      []value.Value

	vars   []*core.Var
	values []value.Value
}

func (u *unfolding) termOf(expr core.Expr) *term {
	return newTerm(expr, new(direct.Frame).Extend(u.vars, u.values), u.site)
}

func (u *unfolding) hole(v value.Value) core.Expr {
	variable := &core.Var{Name: value.Intern("item"), Hidden: true}
	u.vars, u.values = append(u.vars, variable), append(u.values, v)
	return &core.Local{Var: variable}
}

func (u *unfolding) holes(values ...value.Value) []core.Expr {
	exprs := make([]core.Expr, len(values))
	for i, v := range values {
		exprs[i] = u.hole(v)
	}
	return exprs
}

func (u *unfolding) call(procedure value.Value, operands ...core.Expr) *core.Call {
	return &core.Call{Operator: u.hole(procedure), Operands: operands}
}

// strictCall is for where the library evaluates an operand at once, under every strategy.
func (u *unfolding) strictCall(procedure value.Value, operands ...core.Expr) core.Expr {
	call := u.call(procedure, operands...)
	call.Strict = true
	return call
}

func (u *unfolding) builtin(name string, operands ...core.Expr) core.Expr {
	return u.call(u.runtime.Builtin(name), operands...)
}

// split gives the first items of some lists and their rests, or nothing unless all are pairs.
func split(lists []value.Value) (firsts, rests []value.Value) {
	for _, list := range lists {
		pair, ok := list.Resolved().Pair()
		if !ok {
			return nil, nil
		}
		firsts, rests = append(firsts, pair.Car), append(rests, pair.Cdr)
	}
	return firsts, rests
}

func (u *unfolding) higherOrder(name string) core.Expr {
	switch name {
	case "apply":
		if spread, err := core.Spread(nil, u.args); err == nil {
			return u.call(u.args[0], u.holes(spread...)...)
		}
	case "map", "for-each", "filter", "stream-map", "stream-for-each", "stream-filter":
		return u.mapping(strings.CutPrefix(name, "stream-"))
	case "fold", "fold-left", "fold-right", "reduce", "reduce-left":
		return u.folding(name)
	}
	return nil
}

func (u *unfolding) mapping(name string, overStreams bool) core.Expr {
	f, lists := u.args[0], u.args[1:]
	firsts, rests := split(lists)
	if firsts == nil || name == "filter" && len(lists) > 1 || slices.ContainsFunc(rests, value.Is[value.Promise]) != overStreams {
		return nil
	}
	first := u.call(f, u.holes(firsts...)...)
	rest := func() core.Expr {
		operands := u.holes(append([]value.Value{f}, rests...)...)
		for i := 0; overStreams && i < len(lists); i++ {
			operands[1+i] = u.builtin("stream-cdr", u.hole(lists[i]))
		}
		return u.call(u.procedure, operands...)
	}
	join := func(item core.Expr) core.Expr {
		if overStreams {
			return u.consStream(item, rest())
		}
		return u.builtin("cons", item, rest())
	}
	switch name {
	case "map":
		return join(first)
	case "filter":
		return &core.If{Test: first, Then: join(u.hole(firsts[0])), Else: rest()}
	}
	return &core.Sequence{Body: []core.Expr{first, rest()}}
}

func (u *unfolding) consStream(first, rest core.Expr) core.Expr {
	delayed := &core.Lambda{Body: rest, Origin: core.Library}
	u.readable[delayed] = true
	delay := &core.Global{Name: value.Intern("%delay"), Cell: &core.Cell{Value: u.runtime.Builtin("%delay"), Bound: true}, Builtin: true}
	return u.strictCall(u.runtime.Builtin("cons"), first,
		&core.Call{Operator: &core.GlobalRef{Global: delay}, Operands: []core.Expr{delayed}, Strict: true})
}

func (u *unfolding) folding(name string) core.Expr {
	firsts, rests := split(u.args[2:])
	if len(u.args) != 3 || firsts == nil {
		return nil
	}
	f, result, first, rest := u.args[0], u.hole(u.args[1]), u.hole(firsts[0]), u.hole(rests[0])
	switch name {
	case "fold":
		return u.call(u.procedure, u.hole(f), u.strictCall(f, first, result), rest)
	case "fold-left":
		return u.call(u.procedure, u.hole(f), u.strictCall(f, result, first), rest)
	case "fold-right":
		return u.strictCall(f, first, u.call(u.procedure, u.hole(f), result, rest))
	case "reduce":
		return u.builtin("fold", u.hole(f), first, rest)
	}
	return u.builtin("fold-left", u.hole(f), first, rest)
}

func (u *unfolding) streamRef() core.Expr {
	_, rests := split(u.args[:1])
	index, _ := u.args[1].Int()
	if len(u.args) != 2 || index <= 0 || rests == nil || !value.Is[value.Promise](rests[0]) {
		return nil
	}
	return u.call(u.procedure, u.builtin("stream-cdr", u.hole(u.args[0])), u.hole(value.Int(index-1)))
}

// selection takes one part of a pair without forcing it. For cadr and its kin, that is the first
// of their steps.
func (u *unfolding) selection(name string) core.Expr {
	path := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r")
	firsts, rests := split(u.args)
	if firsts == nil || path == "" || len(name) != len(path)+2 || strings.Trim(path, "ad") != "" {
		return nil
	}
	part := u.hole(rests[0])
	if strings.HasSuffix(path, "a") {
		part = u.hole(firsts[0])
	}
	if len(path) == 1 {
		return part
	}
	return u.builtin("c"+path[:len(path)-1]+"r", part)
}

// joining is append, where lists are lazy.
func (u *unfolding) joining() core.Expr {
	front, others := u.args[0].Resolved(), u.holes(u.args[1:]...)
	switch firsts, rests := split(u.args[:1]); {
	case firsts != nil:
		return u.builtin("cons", u.hole(firsts[0]), u.call(u.procedure, slices.Insert(others, 0, u.hole(rests[0]))...))
	case !front.IsNil():
		return nil
	case len(others) == 1:
		return others[0]
	}
	return u.call(u.procedure, others...)
}
