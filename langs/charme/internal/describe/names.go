package describe

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A Register hands out names that differ from one another. It maps each name that is taken to the
// last subscript that was tried with it.
type Register map[string]int

// Take marks a name as taken.
func (r Register) Take(name string) { r[name] = max(r[name], 0) }

// Fresh gives a name that is not taken, and takes it: name itself, or else name₁, name₂ and so on.
func (r Register) Fresh(name string) string {
	fresh := name
	for _, taken := r[fresh]; taken; _, taken = r[fresh] {
		r[name]++
		fresh = name + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(r[name]))
	}
	r.Take(fresh)
	return fresh
}

// Names gives the variables of one top-level form the names to show them by.
type Names struct {
	locals  map[*core.Var]string
	globals map[*core.Global]string
	taken   Register
}

// Local gives the name of a local variable.
func (n Names) Local(v *core.Var) string { return cmp.Or(n.locals[v], v.Name.String()) }

// Global gives the name of a top-level variable.
func (n Names) Global(g *core.Global) string { return cmp.Or(n.globals[g], g.Name.String()) }

// TellApart gives a subscript to each variable of a form that could be taken for another: one that a
// macro made, where the form has another of its name, and one that hides a name from its use.
func TellApart(runtime *core.Runtime, form core.Expr) Names {
	n := Names{map[*core.Var]string{}, map[*core.Global]string{}, Register{}}
	var made []*core.Var
	var globals []*core.Global
	// bearers counts the variables of each name.
	bearers, seen := map[value.Symbol]int{}, map[*core.Global]bool{}
	for expr := range core.Walk(form) {
		for _, v := range boundBy(expr) {
			bearers[v.Name]++
			n.taken.Take(v.Name.String())
		}
		if local, ok := expr.(*core.Local); ok && !strings.EqualFold(strings.Trim(local.Span.Text(), "|"), local.Var.Name.String()) {
			made = append(made, local.Var)
		}
		if _, global := namedBy(expr); global != nil && !seen[global] {
			bearers[global.Name]++
			n.taken.Take(global.Name.String())
			seen[global], globals = true, append(globals, global)
		}
	}
	for _, global := range globals {
		if !global.Builtin && global != runtime.Global(global.Name) {
			n.globals[global] = n.taken.Fresh(global.Name.String())
		}
	}
	for _, v := range made {
		if bearers[v.Name] > 1 && n.locals[v] == "" {
			n.locals[v] = n.taken.Fresh(v.Name.String())
		}
	}
	n.uncover(form, map[string][]*core.Var{})
	return n
}

// uncover renames the variables that stand between a use of their name and what it means. inScope
// has the variables of each name, innermost last.
func (n Names) uncover(expr core.Expr, inScope map[string][]*core.Var) {
	if local, global := namedBy(expr); local != nil {
		n.renameUpTo(local, inScope[n.Local(local)])
	} else if global != nil {
		n.renameUpTo(nil, inScope[n.Global(global)])
	}
	parts := core.Inside(expr)
	if let, ok := expr.(*core.Let); ok {
		for _, outside := range let.Values {
			n.uncover(outside, inScope)
		}
		parts = []core.Expr{let.Body}
	}
	for _, v := range boundBy(expr) {
		name := n.Local(v)
		defer func(outer []*core.Var) { inScope[name] = outer }(inScope[name])
		inScope[name] = append(inScope[name], v)
	}
	for _, part := range parts {
		n.uncover(part, inScope)
	}
}

func (n Names) renameUpTo(meant *core.Var, namesakes []*core.Var) {
	for _, v := range slices.Backward(namesakes) {
		if v == meant {
			return
		}
		if n.locals[v] == "" {
			n.locals[v] = n.taken.Fresh(v.Name.String())
		}
	}
}

func boundBy(expr core.Expr) []*core.Var {
	switch e := expr.(type) {
	case *core.Lambda:
		return e.Params
	case *core.Let:
		return e.Vars
	case *core.Block:
		return e.Vars
	}
	return nil
}

func namedBy(expr core.Expr) (*core.Var, *core.Global) {
	switch e := expr.(type) {
	case *core.Local:
		return e.Var, nil
	case *core.SetLocal:
		return e.Var, nil
	case *core.GlobalRef:
		return nil, e.Global
	case *core.SetGlobal:
		return nil, e.Global
	case *core.DefineGlobal:
		return nil, e.Global
	}
	return nil, nil
}
