package reduce

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
)

// names holds the names and numbers that last from one line to the next.
type names struct {
	// globals has a variable for each procedure or other object that was found in one.
	globals map[any]*core.Global
	// locals has the internal definition of each pair that has one, or has needed one made up.
	locals map[*value.Pair]binder
	// calls has the constructor and the arguments of each record that the expression has made.
	calls  map[*value.Record][]value.Value
	labels map[*value.Thunk]int
	// lifted names the local variables that are shown outside their bodies, and unexplained lists
	// those whose definitions have yet to be shown.
	lifted      map[*core.Cell]string
	unexplained []*core.Cell
	// taken holds the global and the lifted names, from the first time that one is lifted.
	taken describe.Register
}

func newNames() names {
	return names{
		globals: map[any]*core.Global{}, locals: map[*value.Pair]binder{},
		calls: map[*value.Record][]value.Value{}, labels: map[*value.Thunk]int{}, lifted: map[*core.Cell]string{},
	}
}

func (n *names) noteGlobal(global *core.Global) {
	if v := global.Cell.Value.Resolved(); (isOpaque(v) || value.Is[*value.Pair](v)) && n.globals[v.Object()] == nil {
		n.globals[v.Object()] = global
	}
}

func (n *names) label(thunk *value.Thunk) int {
	if n.labels[thunk] == 0 {
		n.labels[thunk] = len(n.labels) + 1
	}
	return n.labels[thunk]
}

// A scope holds the variables that the line binds around the place being written.
type scope struct {
	binders map[string][]*binder // by name, innermost last
	// mentioned lists the global and lifted names so far.
	mentioned []string
	capturing []*binder
	// substituting holds the variables whose values are being written, to catch a cycle.
	substituting map[*core.Cell]bool
}

// A binder is a variable that is written by name.
type binder struct {
	name     string
	variable *core.Var
	// cell is nil unless the variable has a frame already, as in a body whose definitions are running.
	cell *core.Cell
	// captures says that the name is also wanted, inside, for something else.
	captures bool
}

func newScope() scope {
	return scope{binders: map[string][]*binder{}, substituting: map[*core.Cell]bool{}}
}

func symbolText(name value.Symbol) string { return printer.Style{}.Text(name.Value()) }

// nameOf gives a variable's name. The loop that a do or while makes is named after its keyword.
func nameOf(variable *core.Var) string {
	if variable.Hidden && expand.IsKeyword(variable.Name.String()) {
		return "loop"
	}
	return symbolText(variable.Name)
}

func newBinders(vars ...*core.Var) []*binder {
	binders := make([]*binder, len(vars))
	for i, variable := range vars {
		binders[i] = &binder{name: nameOf(variable), variable: variable}
	}
	return binders
}

func (l *line) binder(b *binder) { l.item(piece{text: b.name, binder: b}) }

// binding calls inside with some variables in scope.
func (s *scope) binding(binders []*binder, inside func()) {
	for _, b := range binders {
		s.binders[b.name] = append(s.binders[b.name], b)
	}
	inside()
	for _, b := range binders {
		s.binders[b.name] = s.binders[b.name][:len(s.binders[b.name])-1]
	}
}

func (s *scope) find(variable *core.Var, cell *core.Cell) *binder {
	for _, b := range slices.Backward(s.binders[nameOf(variable)]) {
		if b.variable == variable && b.cell == cell {
			return b
		}
	}
	return nil
}

// uncover notes the variables that hide a name from its binder, which is nil at the top level.
func (s *scope) uncover(name string, meant *binder) {
	for _, b := range slices.Backward(s.binders[name]) {
		if b == meant {
			return
		}
		if !b.captures {
			b.captures, s.capturing = true, append(s.capturing, b)
		}
	}
}

// rename gives each variable that captures a name a new one, which nothing in the line has.
func (l *line) rename() {
	if len(l.capturing) == 0 {
		return
	}
	taken := describe.Register{}
	for _, p := range l.pieces {
		taken.Take(p.text)
	}
	for _, b := range l.capturing {
		b.name = taken.Fresh(b.name)
	}
}

func (l *line) global(name string) {
	l.uncover(name, nil)
	l.mentioned = append(l.mentioned, name)
	l.word(name)
}

// variable writes a local variable. This is where substitution happens: one that has a value is
// written as that value. It keeps its name only if it is a local procedure, or its value leads back to it.
func (l *line) variable(variable *core.Var, frame *direct.Frame) {
	cell, _ := frame.Find(variable)
	switch b := l.find(variable, cell); {
	case b != nil:
		l.uncover(b.name, b)
		l.binder(b)
	case cell == nil:
		l.word(nameOf(variable))
	case cell.Value.IsZero() || l.substituting[cell] || ownVariable(cell.Value) == variable:
		l.global(l.lift(variable, cell))
	default:
		l.substituting[cell] = true
		l.value(cell.Value)
		delete(l.substituting, cell)
	}
}

// ownVariable gives the variable that defines a local procedure, and nil for any other value.
func ownVariable(v value.Value) *core.Var {
	if lambda, frame := direct.Enclosed(v); lambda != nil {
		for variable, held := range frame.All() {
			if value.Eq(held, v) {
				return variable
			}
		}
	}
	return nil
}

// lift gives a local variable a name at the top level. Each run of its body needs another.
func (r *reduction) lift(variable *core.Var, cell *core.Cell) string {
	n := &r.names
	if n.taken == nil {
		n.taken = describe.Register{}
		for _, name := range r.runtime.Program.Names() {
			n.taken.Take(name)
		}
	}
	if n.lifted[cell] == "" {
		n.lifted[cell], n.unexplained = n.taken.Fresh(nameOf(variable)), append(n.unexplained, cell)
	}
	return n.lifted[cell]
}

// introduceLifted writes the definitions of the names that have just been lifted, and of those that
// they mention in turn. One that has no value yet must wait.
func (r *reduction) introduceLifted() (definitions []repl.Phrase) {
	var waiting []*core.Cell
	for n := &r.names; len(n.unexplained) > 0 && r.runtime.Host.Meter.Check() == nil; {
		cell := n.unexplained[0]
		if n.unexplained = n.unexplained[1:]; cell.Value.IsZero() {
			waiting = append(waiting, cell)
			continue
		}
		l := r.newLine(nil)
		l.substituting[cell] = true
		name := func() { l.word(n.lifted[cell]) }
		if lambda, frame := direct.Enclosed(cell.Value); ownVariable(cell.Value) != nil {
			l.procedureDefinition(name, newTerm(lambda, frame, lambda.Span))
		} else if pair, ok := cell.Value.Pair(); ok {
			l.form("define", func() { name(); l.halves(pair) })
		} else {
			l.form("define", func() { name(); l.value(cell.Value) })
		}
		definitions = append(definitions, l.finish())
	}
	r.names.unexplained = waiting
	return definitions
}
