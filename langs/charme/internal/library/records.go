package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func (c *checker) recordType(i int) *value.RecordType {
	return object[value.RecordType](c, i, "a record type")
}

func makeRecordType(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	made := &value.RecordType{Name: c.symbol(0)}
	fields := checker{args: c.list(1)}
	for i := range fields.args {
		made.Fields = append(made.Fields, fields.symbol(i))
	}
	c.require(fields.err == nil, 1, "a list of symbols")
	return c.result(value.Of(made))
}

func recordConstructor(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	kind := c.recordType(0)
	given := checker{args: c.list(2)}
	indexes := make([]int, len(given.args))
	for i := range indexes {
		indexes[i] = given.index(i, len(kind.Fields))
	}
	c.require(given.err == nil, 2, "a list of field indexes")

	made := &core.Primitive{Name: c.symbol(1), Min: len(indexes), Max: len(indexes)}
	made.Fn = func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		record, fields := value.AllocateWith[value.Record](len(kind.Fields))
		record.Type, record.Fields = kind, fields
		if len(indexes) < len(fields) {
			fill(fields, value.False)
		}
		for i, index := range indexes {
			record.Fields[index] = args[i]
		}
		return value.Of(record), nil
	}
	inOrder := len(indexes) == len(kind.Fields)
	for i, index := range indexes {
		inOrder = inOrder && index == i
	}
	made.Data = core.RecordProcedure{Role: core.Constructor, Type: kind, InOrder: inOrder}
	return c.result(value.Of(made))
}

func asRecord(v value.Value, kind *value.RecordType) (*value.Record, bool) {
	record, ok := value.As[*value.Record](v)
	return record, ok && record.Type == kind
}

func recordPredicate(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	kind := c.recordType(0)
	return c.result(value.Of(&core.Primitive{
		Name: c.symbol(1), Min: 1, Max: 1, Data: core.RecordProcedure{Role: core.Predicate, Type: kind},
		Fn: func(_ *core.Runtime, args []value.Value) (value.Value, error) {
			_, ok := asRecord(args[0], kind)
			return value.Bool(ok), nil
		},
	}))
}

func recordAccessor(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	kind := c.recordType(0)
	field := c.index(2, len(kind.Fields))
	return c.result(value.Of(&core.Primitive{
		Name: c.symbol(1), Min: 1, Max: 1, Data: core.RecordProcedure{Role: core.Accessor, Type: kind, Field: field},
		Fn: func(_ *core.Runtime, args []value.Value) (value.Value, error) {
			record, ok := asRecord(args[0], kind)
			if !ok {
				return wrong(0, "a record of type "+kind.Name)
			}
			return record.Fields[field], nil
		},
	}))
}

func recordModifier(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	kind := c.recordType(0)
	field := c.index(2, len(kind.Fields))
	return c.result(value.Of(&core.Primitive{
		Name: c.symbol(1), Min: 2, Max: 2, Data: core.RecordProcedure{Role: core.Modifier, Type: kind, Field: field},
		Fn: func(_ *core.Runtime, args []value.Value) (value.Value, error) {
			record, ok := asRecord(args[0], kind)
			if !ok {
				return wrong(0, "a record of type "+kind.Name)
			}
			record.Fields[field] = args[1]
			return value.Unspecified, nil
		},
	}))
}
