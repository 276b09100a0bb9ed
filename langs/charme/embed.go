package charme

import (
	"errors"
	"math/big"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

var _ repl.Embedder[*form, result] = (*interpreter)(nil)

// Compute implements repl.Embedder.
func (in *interpreter) Compute(f *form) (result, error) {
	r, err := in.Eval(f)
	return result{value: r.value}, err // without its place, so that it equals itself as an item of a list
}

// Invoke implements repl.Embedder.
func (in *interpreter) Invoke(procedure result, args []result) (result, error) {
	operator := procedure.value
	if name, ok := value.As[*value.String](operator); ok {
		var err error
		if operator, err = in.lookUp(value.Intern(name.String())); err != nil {
			return result{}, err
		}
	}
	v, err := in.runtime.Evaluator.Apply(source.Span{}, operator, valuesOf(args)...)
	return result{value: v}, err
}

func (in *interpreter) lookUp(name value.Symbol) (value.Value, error) {
	global, err := in.program.Variable(name)
	if err == nil && global.Cell.Value.IsZero() {
		_, err = in.runtime.Signal(in.runtime.Unbound(name, in.program), core.Trace{})
	}
	if err != nil {
		return value.Value{}, err
	}
	return global.Cell.Value, nil
}

// SetGlobal implements repl.Embedder.
func (in *interpreter) SetGlobal(name string, v result) error {
	in.program.Define(value.Intern(name), v.value)
	return nil
}

// fromGo is the Data of a procedure from Go. It keeps evaluators from taking that for the built-in
// of the same name.
type fromGo struct{}

// SetProcedure implements repl.Embedder.
func (in *interpreter) SetProcedure(name string, args int, variadic bool, call func([]result) (result, error)) error {
	primitive := &core.Primitive{Name: name, Min: args, Max: args, Forces: core.Everything, Data: fromGo{}}
	if variadic {
		primitive.Max = core.Many
	}
	primitive.Fn = func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		returned, err := call(resultsOf(args))
		if failure, ok := errors.AsType[*repl.CallError](err); ok {
			err = &core.Condition{Message: failure.Error(), Cause: failure}
		}
		return returned.value, err
	}
	return in.SetGlobal(name, result{value: value.Of(primitive)})
}

// FromPlain implements repl.Embedder.
func (*interpreter) FromPlain(plain any) (result, error) {
	v := value.Unspecified
	switch plain := plain.(type) {
	case bool:
		v = value.Bool(plain)
	case int64:
		v = value.Int(plain)
	case float64:
		v = value.Float(plain)
	case *big.Int:
		v = value.Number(number.Big(plain))
	case *big.Rat:
		v = value.Number(number.Ratio(plain))
	case string:
		v = value.NewString(plain)
	case []result:
		v = value.List(valuesOf(plain)...)
	}
	return result{value: v}, nil
}

// ToPlain implements repl.Embedder.
func (in *interpreter) ToPlain(r result) (any, error) {
	v, err := in.forceItems(r.value)
	if err != nil {
		return nil, err
	}
	switch object := v.Object().(type) {
	case *value.String:
		return object.String(), nil
	case *value.Vector:
		return resultsOf(object.Items), nil
	case *value.Multiple:
		return resultsOf(object.Items), nil
	}
	if items, ok := value.AppendItems(nil, v); ok {
		return resultsOf(items), nil
	}
	switch n, isNumber := v.Number(); {
	case isNumber && n.IsReal():
		return n.Plain(), nil
	case v.IsBool():
		return !v.IsFalse(), nil
	case v.IsUnspecified():
		return nil, nil
	}
	return repl.Handle{}, nil
}

// forceItems evaluates what a lazy strategy has put off of a value, and of its items if it is a list.
func (in *interpreter) forceItems(v value.Value) (value.Value, error) {
	identity := &core.Primitive{Name: "identity", Min: 1, Max: 1, Forces: core.Items}
	args := []value.Value{v}
	if !in.runtime.Strategy.Lazy() || identity.Ready(args) {
		return args[0], nil
	}
	identity.Fn = func(_ *core.Runtime, args []value.Value) (value.Value, error) { return args[0], nil }
	return in.runtime.Evaluator.Apply(source.Span{}, value.Of(identity), v)
}

// Text implements repl.Embedder.
func (*interpreter) Text(r result) (string, bool) {
	switch object := r.value.Object().(type) {
	case *value.String:
		return object.String(), true
	case value.Symbol:
		return object.String(), true
	}
	return "", false
}

// Brief implements repl.Embedder.
func (in *interpreter) Brief(r result) string { return in.runtime.Brief(r.value) }

func valuesOf(results []result) []value.Value {
	values := make([]value.Value, len(results))
	for i, r := range results {
		values[i] = r.value
	}
	return values
}

func resultsOf(values []value.Value) []result {
	results := make([]result, len(values))
	for i, v := range values {
		results[i].value = v
	}
	return results
}
