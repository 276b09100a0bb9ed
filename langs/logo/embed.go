package logo

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/repl"
)

var _ repl.Embedder[form, value.Value] = (*interpreter)(nil)

var errNothing = errors.New("nil is not a word or a list")

// Compute lets the last line of a text end in an expression.
func (in *interpreter) Compute(f form) (value.Value, error) {
	if f.IsDefinition() || !reader.OnlyCommentsLeft(f.input) {
		return in.Eval(f)
	}
	v, err := in.Machine.Evaluate(f.Members)
	if err == nil {
		err = in.Start()
	}
	return v, unlessTopLevel(err)
}

func (in *interpreter) Invoke(procedure value.Value, args []value.Value) (value.Value, error) {
	if !procedure.Exists() || slices.Contains(args, value.Nothing) {
		return value.Nothing, errNothing
	}
	v, err := in.ApplyTopLevel(procedure, args)
	return v, unlessTopLevel(err)
}

// unlessTopLevel takes throw "toplevel for an ordinary end.
func unlessTopLevel(err error) error {
	if machine.IsThrowToTopLevel(err) {
		return nil
	}
	return err
}

func (in *interpreter) SetGlobal(name string, v value.Value) error {
	if !v.Exists() {
		return errNothing
	}
	return in.Assign(in.Variable(name), v)
}

func (in *interpreter) SetProcedure(name string, args int, variadic bool, call func([]value.Value) (value.Value, error)) error {
	arity := machine.Arity{Min: args, Default: args, Max: args}
	if variadic {
		arity.Default, arity.Max = args+1, machine.Any
	}
	symbol := in.Intern(name)
	in.Define(symbol, nil)
	in.Install(symbol, &machine.Primitive{
		Arity: arity, Library: true, Names: symbol.Name, Inputs: strings.TrimSpace(strings.Repeat("input ", arity.Default)),
		Help: "Is supplied by the program that runs Logo.",
		Many: func(inputs []value.Value) (value.Value, error) {
			v, err := call(inputs)
			if failure, ok := errors.AsType[*repl.CallError](err); ok {
				err = machine.FailureOutside(failure)
			}
			return v, err
		},
	})
	return nil
}

func (*interpreter) FromPlain(plain any) (value.Value, error) {
	switch plain := plain.(type) {
	case bool:
		return value.Bool(plain), nil
	case int64:
		return value.Int(plain), nil
	case float64:
		return fromNumber(number.Float(plain))
	case *big.Int:
		return fromNumber(number.Big(plain))
	case *big.Rat:
		return fromNumber(number.Ratio(plain))
	case string:
		return value.Word(strings.ToValidUTF8(plain, "\ufffd")), nil
	case []value.Value:
		if slices.Contains(plain, value.Nothing) {
			return value.Nothing, errNothing
		}
		return value.ListOf(plain...), nil
	}
	return value.Nothing, nil
}

func fromNumber(x number.Number) (value.Value, error) {
	if v, ok := value.FromTower(x); ok {
		return v, nil
	}
	return value.Nothing, fmt.Errorf("%v is not a finite number", x.Float64())
}

// ToPlain goes by how a word is spelled, as Logo does.
func (*interpreter) ToPlain(v value.Value) (any, error) {
	if list, ok := v.List(); ok && !list.IsRing() {
		return slices.Collect(list.All()), nil
	}
	if array, ok := v.Array(); ok {
		return array.Items, nil
	}
	if x, ok := v.Tower(); ok {
		return x.Plain(), nil
	}
	switch truth, isTruth := v.Truth(); {
	case isTruth:
		return truth, nil
	case v.IsWord():
		return v.Plain(), nil
	case !v.Exists():
		return nil, nil
	}
	return repl.Handle{}, nil
}

func (*interpreter) Text(v value.Value) (string, bool) {
	if !v.IsWord() {
		return "", false
	}
	return v.Plain(), true
}

func (*interpreter) Brief(v value.Value) string { return value.Brief(v, 60) }
