package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// recordRule gives the node for a call of a constructor, an accessor or a modifier, or nil.
func recordRule(n *primitiveCall) node {
	about, ok := n.primitive.Data.(core.RecordProcedure)
	switch {
	case ok && about.Role == core.Constructor && about.InOrder && !n.reversed:
		return &construct{*n, func(count int) (value.Value, []value.Value) {
			record, fields := value.AllocateWith[value.Record](count)
			record.Type, record.Fields = about.Type, fields
			return value.Of(record), fields
		}}
	case ok && about.Role == core.Accessor:
		return &recordRef{*n, about}
	case ok && about.Role == core.Modifier && !n.reversed:
		return &binary{n.with(func(x, y value.Value) value.Value {
			if record, ok := x.Object().(*value.Record); ok && record.Type == about.Type && !y.IsZero() {
				record.Fields[about.Field] = y
				return value.Unspecified
			}
			return none()
		})}
	}
	return nil
}

// construct makes a record or a vector, and evaluates its operands straight into that.
type construct struct {
	primitiveCall
	allocate func(count int) (object value.Value, fields []value.Value)
}

func (n *construct) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	object, fields := n.allocate(len(n.operands))
	for i := range fields {
		v := n.operands[i].eval(f)
		if v.IsZero() {
			return n.wait(f, fields[:i]...)
		}
		fields[i] = v
	}
	return object
}

type recordRef struct {
	primitiveCall
	about core.RecordProcedure
}

func (n *recordRef) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if record, ok := x.Object().(*value.Record); ok && record.Type == n.about.Type {
		return record.Fields[n.about.Field]
	}
	return n.general(f, x)
}
