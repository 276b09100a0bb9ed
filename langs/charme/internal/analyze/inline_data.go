package analyze

import (
	"strings"

	"example.com/workbench/langs/charme/internal/value"
)

// dataRule gives the node for a call of a primitive on pairs, vectors, strings or records, or nil.
func dataRule(key signature, n *primitiveCall) node {
	if key == (signature{"cons", 2}) {
		return &cons{n.with(value.Cons)}
	}
	if n.lazy {
		if key == (signature{"car", 1}) || key == (signature{"cdr", 1}) {
			return &lazyHalf{primitiveCall: *n, cdr: key.name == "cdr"}
		}
		return nil
	}
	switch key {
	case signature{"car", 1}:
		return &car{*n}
	case signature{"cdr", 1}:
		return &cdr{*n}
	case signature{"set-car!", 2}:
		return &binary{n.with(setCar)}
	case signature{"set-cdr!", 2}:
		return &binary{n.with(setCdr)}
	case signature{"vector-ref", 2}:
		if k, ok := smallConstant(n.y); ok {
			return &vectorField{*n, k}
		}
		return &vectorRef{*n}
	case signature{"vector-set!", 3}:
		return &vectorSet{*n}
	case signature{"vector-length", 1}:
		return &unary{*n, vectorLength}
	case signature{"string-ref", 2}:
		return &binary{n.with(stringRef)}
	case signature{"string-length", 1}:
		return &unary{*n, stringLength}
	}
	if key.name == "vector" {
		return &construct{*n, newVector}
	}
	if path, ok := selectorPath(key.name); ok {
		return &selector{*n, path}
	}
	return recordRule(n)
}

type cons struct{ primitiveCall }

func (n *cons) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if y.IsZero() {
		return n.wait(f, x)
	}
	return value.Cons(x, y)
}

type car struct{ primitiveCall }

func (n *car) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if pair, ok := x.Pair(); ok {
		return pair.Car
	}
	return n.general(f, x)
}

type cdr struct{ primitiveCall }

func (n *cdr) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if pair, ok := x.Pair(); ok {
		return pair.Cdr
	}
	return n.general(f, x)
}

// lazyHalf is car or cdr where a pair may hold thunks.
type lazyHalf struct {
	primitiveCall
	cdr bool
}

func (n *lazyHalf) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	pair, ok := x.Pair()
	if !ok {
		return n.general(f, x)
	}
	half := &pair.Car
	if n.cdr {
		half = &pair.Cdr
	}
	v := f.force(&n.site, *half)
	*half = half.Resolved()
	return v
}

// A path is the letters between the c and the r of a selector such as cadr.
type path string

func selectorPath(name string) (path, bool) {
	letters := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r")
	return path(letters), len(letters) == len(name)-2 && letters != "" && strings.Trim(letters, "ad") == ""
}

// selector is cadr, cddr or one of their kind.
type selector struct {
	primitiveCall
	path path
}

func (n *selector) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	part := x
	for i := len(n.path) - 1; i >= 0; i-- {
		pair, ok := part.Pair()
		if !ok {
			return n.general(f, x)
		}
		if part = pair.Cdr; n.path[i] == 'a' {
			part = pair.Car
		}
	}
	return part
}

func setCar(x, y value.Value) value.Value {
	if pair, ok := x.Pair(); ok && !y.IsZero() {
		pair.Car = y
		return value.Unspecified
	}
	return none()
}

func setCdr(x, y value.Value) value.Value {
	if pair, ok := x.Pair(); ok && !y.IsZero() {
		pair.Cdr = y
		return value.Unspecified
	}
	return none()
}

type vectorRef struct{ primitiveCall }

func (n *vectorRef) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if vector, ok := x.Object().(*value.Vector); ok {
		if i, ok := y.Int(); ok && uint64(i) < uint64(len(vector.Items)) {
			return vector.Items[i]
		}
	}
	return n.general(f, x, y)
}

// vectorField is (vector-ref x k), as in a program that makes its records of vectors.
type vectorField struct {
	primitiveCall
	k int64
}

func (n *vectorField) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if vector, ok := x.Object().(*value.Vector); ok && uint64(n.k) < uint64(len(vector.Items)) {
		return vector.Items[n.k]
	}
	return n.general(f, x)
}

func newVector(length int) (value.Value, []value.Value) {
	vector, items := value.AllocateWith[value.Vector](length)
	vector.Items = items
	return value.Of(vector), items
}

type vectorSet struct{ primitiveCall }

func (n *vectorSet) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if y.IsZero() {
		return n.wait(f, x)
	}
	z := n.z.eval(f)
	if vector, ok := x.Object().(*value.Vector); ok && !z.IsZero() {
		if i, ok := y.Int(); ok && uint64(i) < uint64(len(vector.Items)) {
			vector.Items[i] = z
			return value.Unspecified
		}
	}
	return n.general(f, x, y, z)
}

func vectorLength(x value.Value) value.Value {
	if vector, ok := x.Object().(*value.Vector); ok {
		return value.Int(int64(len(vector.Items)))
	}
	return none()
}

func stringRef(x, y value.Value) value.Value {
	if text, ok := x.Object().(*value.String); ok {
		if i, ok := y.Int(); ok && uint64(i) < uint64(len(text.Runes)) {
			return value.Char(text.Runes[i])
		}
	}
	return none()
}

func stringLength(x value.Value) value.Value {
	if text, ok := x.Object().(*value.String); ok {
		return value.Int(int64(len(text.Runes)))
	}
	return none()
}
