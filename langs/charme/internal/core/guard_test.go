package core

import (
	"runtime"
	"testing"
	"weak"

	"example.com/workbench/langs/charme/internal/value"
)

func TestGuardsTellTheirDependentsOnce(t *testing.T) {
	variable := &Global{Cell: &Cell{Value: value.Int(1), Bound: true}}
	told := 0
	code := &Dependent{Revise: func() { told++ }}
	unchanged, hasValue := variable.Unchanged(), variable.HasValue()
	unchanged.Add(weak.Make(code))
	hasValue.Add(weak.Make(code))

	variable.Set(value.Int(2))
	variable.Set(value.Int(3))
	if told != 1 || !unchanged.Failed() || hasValue.Failed() {
		t.Errorf("after two changes: told %d times, unchanged failed: %v, has a value failed: %v", told, unchanged.Failed(), hasValue.Failed())
	}
	if variable.Unbind(); told != 2 || variable.Steady() {
		t.Errorf("once unbound: told %d times, steady: %v", told, variable.Steady())
	}
	runtime.KeepAlive(code)
}

func TestAGuardForgetsCodeThatIsGone(t *testing.T) {
	const rounds, each = 20, 100
	var guard Guard
	for range rounds {
		for range each {
			guard.Add(weak.Make(new(Dependent)))
		}
		runtime.GC()
	}
	if count := len(guard.dependents); count > rounds*each/2 {
		t.Errorf("the guard still has %d dependents", count)
	}
}
