package analyze

import (
	"slices"
	"weak"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// Analysis takes it that car is still car, and that a procedure is the one now defined. No
// instruction checks that. If the program proves it wrong, the first instruction of each call that
// assumed so is changed into one that analyses the call again. A call that has already begun goes
// on as it was, which is right: it has evaluated its operator.

// assumptions are those of one [unit]. Those of a call come after those of the calls inside it.
type assumptions struct {
	all       []assumption
	dependent core.Dependent
	handle    weak.Pointer[core.Dependent]
}

type assumption struct {
	entry   *instruction
	guards  []*core.Guard
	scope   scope
	compile func(scope) *instruction
}

// rely adds to what the call that is being analysed assumes.
func (s scope) rely(guard *core.Guard) { *s.guards = append(*s.guards, guard) }

// assuming runs an analysis that may call [scope.rely].
func (s scope) assuming(compile func(scope) *instruction) *instruction {
	s.guards = new([]*core.Guard)
	before := s.emitted
	entry := compile(s)
	if len(*s.guards) == 0 {
		return entry
	}
	if entry.serial <= before { // the call came to no code, and this is what follows it
		entry = s.emit(instruction{op: opIsTrue, x: literal(value.True), next: entry})
	}
	a := &s.assumptions
	if a.dependent.Revise == nil {
		a.dependent.Revise, a.handle = a.revise, weak.Make(&a.dependent)
	}
	for _, guard := range *s.guards {
		guard.Add(a.handle)
	}
	a.all = append(a.all, assumption{entry, *s.guards, s, compile})
	return entry
}

// revise withdraws the code whose guards have failed. Where a call starts with the same instruction
// as one inside it, the outer one has the last word.
func (a *assumptions) revise() {
	withdrawn := map[*instruction]bool{}
	for k, old := range slices.Backward(a.all) {
		if !withdrawn[old.entry] && slices.ContainsFunc(old.guards, (*core.Guard).Failed) {
			withdrawn[old.entry] = true
			// The other fields stay, for a call that waits at this very instruction.
			old.entry.op = opGeneral
			old.entry.general = old.scope.later(func() *instruction { return old.scope.assuming(old.compile) })
		}
		if withdrawn[old.entry] {
			a.all[k].entry = nil
		}
	}
	a.all = slices.DeleteFunc(a.all, func(old assumption) bool { return old.entry == nil })
}
