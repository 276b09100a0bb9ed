package reduce

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/library"
	"example.com/workbench/langs/charme/internal/value"
)

func (r *reduction) byName() bool { return r.runtime.Strategy.Passing == core.ByName }

// delay makes a thunk of an operand, unless it is as good as a value already.
func (r *reduction) delay(operand *term) value.Value {
	if !operand.value.IsZero() {
		return operand.value
	}
	switch e := operand.expr.(type) {
	case *core.Constant:
		return e.Value
	case *core.Lambda:
		return direct.Enclose(e, operand.frame)
	case *core.Local:
		if v, _ := operand.frame.Lookup(e.Var); !v.IsZero() {
			return v.Resolved()
		}
	case *core.GlobalRef:
		if staysName(e.Global) {
			r.names.noteGlobal(e.Global)
			return e.Global.Cell.Value.Resolved()
		}
	}
	return value.Of(r.suspend(operand))
}

func (r *reduction) suspend(operand *term) *value.Thunk {
	thunk := direct.Suspend(r.runtime.Evaluator, operand.expr, operand.frame)
	r.operands[thunk] = new(*operand)
	return thunk
}

// operandOf gives the term of a thunk that has no result, or nil if that is the library's own code.
func (r *reduction) operandOf(thunk *value.Thunk) *term {
	if r.operands[thunk] == nil {
		if expr, frame := direct.Suspended(thunk); expr.Place().Known() {
			r.operands[thunk] = newTerm(expr, frame, expr.Place())
		}
	}
	return r.operands[thunk]
}

// demand gets on with a term that has become a thunk. By name the term turns into its own copy of
// the operand. By need it waits for the one operand that all its uses share.
func (r *reduction) demand(t *term, thunk *value.Thunk) error {
	if r.byName() && thunk.Result.IsZero() && r.operandOf(thunk) != nil {
		return t.become(r.operandOf(thunk))
	}
	v, err := r.force(t, thunk)
	if err != nil {
		return err
	}
	return t.give(v)
}

// force reduces the operand of a thunk where it stands, for the sake of a term, and remembers the value.
func (r *reduction) force(t *term, thunk *value.Thunk) (value.Value, error) {
	if !thunk.Result.IsZero() {
		return thunk.Result, nil
	}
	operand := r.operandOf(thunk)
	if operand == nil {
		if err := r.step(t); err != nil {
			return value.Value{}, err
		}
		return r.runtime.Evaluator.Apply(t.site, r.runtime.Builtin("car"), value.List(value.Of(thunk)))
	}
	if err := r.deeper(operand, r.reduce); err != nil {
		return value.Value{}, err
	}
	thunk.Result = operand.value
	delete(r.operands, thunk)
	return thunk.Result, nil
}

// forceArguments reduces the delayed parts of data that a primitive is about to need.
func (r *reduction) forceArguments(t *term, call *core.Call, procedure value.Value, args []value.Value) error {
	primitive, ok := value.As[*core.Primitive](procedure)
	if !ok || primitive.Forces == core.Nothing || primitive.Forces == core.Surface {
		return nil
	}
	for i, operand := range call.Operands {
		part := t.part(operand)
		if err := r.forceData(part, primitive.Forces); err != nil {
			return err
		}
		args[i] = part.value
	}
	return nil
}

// forceData reduces the thunks inside the value of a term. By name it works on copies.
func (r *reduction) forceData(t *term, degree core.Forcing) error {
	if !r.runtime.Strategy.Lazy() {
		return nil
	}
	data := []value.Value{t.value}
	finder := core.NewThunkFinder(degree, data)
	if r.byName() {
		finder.WorkOnCopies()
	}
	for place := finder.Next(); place != nil; place = finder.Next() {
		thunk, _ := place.Thunk()
		if operand := r.operandOf(thunk); r.byName() && operand != nil {
			thunk = r.suspend(operand)
			*place = value.Of(thunk)
		}
		t.value = data[0]
		v, err := r.force(t, thunk)
		if err != nil {
			return err
		}
		*place = v
	}
	return nil
}

// thunkOf gives the expression that a promise has yet to evaluate, as a thunk, or nil if there is
// none in the program's text.
func (r *reduction) thunkOf(promise value.Promise) *value.Thunk {
	procedure, chains := library.Pending(value.Of(promise))
	lambda, frame := direct.Enclosed(procedure)
	if lambda == nil || lambda.Origin == core.Library && !r.readable[lambda] || chains {
		return nil
	}
	if r.promised[promise] == nil {
		r.promised[promise] = r.suspend(newTerm(lambda, frame, r.path[len(r.path)-1].site).partIn(lambda.Body, frame))
	}
	return r.promised[promise]
}

// promiseToForce gives the promise whose expression a call of force or stream-cdr stands for, or nil.
func (r *reduction) promiseToForce(name string, args []value.Value) value.Promise {
	if len(args) != 1 {
		return nil
	}
	var forced value.Value
	switch pair, isPair := args[0].Pair(); {
	case name == "force":
		forced = args[0]
	case name == "stream-cdr" && isPair:
		forced = pair.Cdr
	}
	if promise, ok := value.As[value.Promise](forced); ok && r.thunkOf(promise) != nil {
		return promise
	}
	return nil
}

func (r *reduction) forcePromise(t *term, promise value.Promise) error {
	if err := r.step(t); err != nil {
		return err
	}
	thunk := r.thunkOf(promise)
	t.give(value.Of(thunk))
	v, err := r.force(t, thunk)
	if err == nil {
		_, err = r.runtime.Evaluator.Apply(t.site, r.runtime.Builtin("%deliver!"), value.Of(promise), v)
	}
	return err
}
