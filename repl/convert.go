package repl

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"

	"example.com/workbench/source"
)

// itemSize is about what one item of a list takes, in Go or in a language.
const itemSize = 48

var errForeignHandle = errors.New("the handle belongs to another interpreter")

// adopt makes a value of the language from one of Go.
func (e *embedding[F, V]) adopt(value any) (V, error) { return e.adoptAt(value, 0) }

func (e *embedding[F, V]) adoptAt(value any, depth int) (none V, err error) {
	switch value := value.(type) {
	case nil:
		return e.FromPlain(nil)
	case Handle:
		if value.owner != e.host {
			return none, errForeignHandle
		}
		return value.value.(V), nil
	case *big.Int:
		if value != nil {
			return e.FromPlain(new(big.Int).Set(value))
		}
	case *big.Rat:
		if value != nil {
			return e.FromPlain(new(big.Rat).Set(value))
		}
	}
	switch v := reflect.ValueOf(value); {
	case v.Kind() == reflect.Bool:
		return e.FromPlain(v.Bool())
	case v.CanInt():
		return e.FromPlain(v.Int())
	case v.CanUint():
		return e.FromPlain(new(big.Int).SetUint64(v.Uint()))
	case v.CanFloat():
		return e.FromPlain(v.Float())
	case v.Kind() == reflect.String:
		return e.FromPlain(v.String())
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		return e.adoptList(v, depth)
	}
	return none, fmt.Errorf("a Go value of type %T cannot be passed to a program", value)
}

func (e *embedding[F, V]) adoptList(list reflect.Value, depth int) (none V, err error) {
	if depth == source.MaxNesting {
		return none, errors.New("a slice holds itself, or is nested too deep")
	}
	if err := e.allowList(list.Len()); err != nil {
		return none, err
	}
	items := make([]V, list.Len())
	for i := range items {
		if items[i], err = e.adoptAt(list.Index(i).Interface(), depth+1); err != nil {
			return none, err
		}
	}
	return e.FromPlain(items)
}

func (e *embedding[F, V]) allowList(length int) error {
	return cmp.Or(e.host.Meter.Reserve(int64(length), itemSize), e.host.Meter.Check())
}

// export makes a value of Go from one of the language.
func (e *embedding[F, V]) export(v V) (any, error) {
	exported, err := e.exportAs(reflect.TypeFor[any](), v, map[any]bool{})
	if err != nil {
		return nil, err
	}
	return exported.Interface(), nil
}

// errMismatch says that a value does not fit the Go type that was asked for.
var errMismatch = errors.New("mismatch")

// exportAs gives a value as a Go type for which [describe] has words. enclosing holds the lists
// that it is inside. A list that is inside itself, or nested too deep, can only be a handle.
func (e *embedding[F, V]) exportAs(want reflect.Type, v V, enclosing map[any]bool) (reflect.Value, error) {
	result := reflect.New(want).Elem()
	if want.Kind() == reflect.String {
		text, ok := e.Text(v)
		result.SetString(text)
		return result, mismatchUnless(ok)
	}
	var plain any = Handle{}
	if want != reflect.TypeFor[Handle]() && !enclosing[v] && len(enclosing) < source.MaxNesting {
		var err error
		if plain, err = e.ToPlain(v); err != nil {
			return result, err
		}
	}
	switch items := plain.(type) {
	case Handle:
		plain = Handle{owner: e.host, value: v, brief: e.Brief(v)}
	case []V:
		enclosing[v] = true
		defer delete(enclosing, v)
		return e.exportList(want, items, enclosing)
	}
	return result, mismatchUnless(store(result, plain))
}

func (e *embedding[F, V]) exportList(want reflect.Type, items []V, enclosing map[any]bool) (reflect.Value, error) {
	if want.Kind() == reflect.Interface {
		want = reflect.TypeFor[[]any]()
	}
	if err := cmp.Or(mismatchUnless(want.Kind() == reflect.Slice), e.allowList(len(items))); err != nil {
		return reflect.Value{}, err
	}
	list := reflect.MakeSlice(want, len(items), len(items))
	for i, item := range items {
		exported, err := e.exportAs(want.Elem(), item, enclosing)
		if err = cmp.Or(err, e.host.Meter.Check()); err != nil {
			return list, err
		}
		list.Index(i).Set(exported)
	}
	return list, nil
}

func mismatchUnless(fits bool) error {
	if fits {
		return nil
	}
	return errMismatch
}

// store puts a plain value other than a list in a place, and reports whether it fits there.
func store(place reflect.Value, plain any) bool {
	exact := exactly(plain)
	whole := exact != nil && exact.IsInt()
	switch given, want := reflect.ValueOf(plain), place.Type(); {
	case plain == nil:
		return want.Kind() == reflect.Interface
	case want.Kind() == reflect.Interface, given.Type() == want:
		place.Set(given)
	case want.Kind() == reflect.Bool && given.Kind() == reflect.Bool, place.CanFloat() && given.CanFloat():
		place.Set(given.Convert(want))
	case place.CanFloat() && exact != nil:
		nearest, _ := exact.Float64()
		place.SetFloat(nearest)
	case place.CanInt() && whole && exact.Num().IsInt64() && !place.OverflowInt(exact.Num().Int64()):
		place.SetInt(exact.Num().Int64())
	case place.CanUint() && whole && exact.Num().IsUint64() && !place.OverflowUint(exact.Num().Uint64()):
		place.SetUint(exact.Num().Uint64())
	case want == reflect.TypeFor[*big.Int]() && whole:
		place.Set(reflect.ValueOf(exact.Num()))
	case want == reflect.TypeFor[*big.Rat]() && exact != nil:
		place.Set(reflect.ValueOf(exact))
	default:
		return false
	}
	return true
}

// exactly gives a plain value as a fraction, or nil if it is not a finite number.
func exactly(plain any) *big.Rat {
	switch number := plain.(type) {
	case int64:
		return new(big.Rat).SetInt64(number)
	case float64:
		return new(big.Rat).SetFloat64(number)
	case *big.Int:
		return new(big.Rat).SetInt(number)
	case *big.Rat:
		return number
	}
	return nil
}

// describe says, in a program's terms, what fits a Go type. It gives "" if nothing does.
func describe(t reflect.Type) string {
	switch zero := reflect.Zero(t); {
	case t == reflect.TypeFor[any](), t == reflect.TypeFor[Handle]():
		return "any value"
	case t.Kind() == reflect.Bool:
		return "true or false"
	case t.Kind() == reflect.String:
		return "text"
	case zero.CanFloat(), t == reflect.TypeFor[*big.Rat]():
		return "a real number"
	case t == reflect.TypeFor[*big.Int]():
		return "an integer"
	case zero.CanInt() && t.Bits() == 64:
		return "an integer of at most 64 bits"
	case zero.CanInt():
		most := int64(math.MaxInt64) >> (64 - t.Bits())
		return fmt.Sprintf("an integer from %d to %d", -most-1, most)
	case zero.CanUint():
		return fmt.Sprintf("an integer from 0 to %d", uint64(math.MaxUint64)>>(64-t.Bits()))
	case t.Kind() == reflect.Slice:
		if item := describe(t.Elem()); item != "" {
			return "a list in which each item is " + item
		}
	}
	return ""
}
