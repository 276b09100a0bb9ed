package expand

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// A recordDefinition is a define-record-type on its way into a body.
type recordDefinition struct {
	form
	into     *body
	typeName string
	fields   []syntax.Identifier
	// recordType refers to the type, which is made anew each time that the definition runs.
	recordType func() core.Expr
}

func (f form) defineRecordType(b *body) {
	name := f.operands[0]
	if header := f.open(name); header.Shape == syntax.List {
		name = f.list(header, 1, 1)[0]
	}
	d := &recordDefinition{form: f, into: b, typeName: strings.Trim(symbolName(f.name(name)), "<>")}
	specs := d.fieldSpecs()
	d.defineType(name)
	d.defineConstructor(f.operands[1])
	if name := d.procedureName(f.operands[2], d.typeName+"?"); name != nil {
		d.defineProcedure(name, "%record-predicate")
	}
	for field, spec := range specs {
		for i, maker := range []string{"%record-accessor", "%record-modifier"}[:len(spec)-1] {
			d.defineProcedure(spec[i+1], maker, value.Int(int64(field)))
		}
	}
	b.later(f.unspecified)
}

// fieldSpecs gives each field's name, accessor and modifier, as far as it has them.
func (d *recordDefinition) fieldSpecs() [][]*syntax.Node {
	var specs [][]*syntax.Node
	for _, field := range d.operands[3:] {
		spec := []*syntax.Node{field}
		if symbolName(field) == "" {
			spec = d.list(field, 1, 3)
		}
		id := d.identifier(d.name(spec[0]))
		if d.spend(field, len(d.fields)); slices.Contains(d.fields, id) {
			fail(spec[0], "Duplicate field: %s", id.Name)
		}
		specs, d.fields = append(specs, spec), append(d.fields, id)
	}
	return specs
}

func (d *recordDefinition) defineType(name *syntax.Node) {
	fields := make([]value.Value, len(d.fields))
	for i, id := range d.fields {
		fields[i] = id.Name.Value()
	}
	d.recordType = d.into.temporary(d.form, "type", func() core.Expr {
		return d.callBuiltin("%make-record-type",
			d.constant(d.node, value.Intern(d.typeName).Value()), d.constant(d.node, value.List(fields...)))
	})
	d.into.define(d.form, name, d.recordType)
}

// procedureName follows MIT Scheme, where #f asks for no procedure, and #t for the usual name.
func (d *recordDefinition) procedureName(spec *syntax.Node, usual string) *syntax.Node {
	switch {
	case spec.Datum.IsFalse():
		return nil
	case spec.Datum.IsBool():
		return &syntax.Node{Span: spec.Span, Datum: value.Intern(usual).Value(), Mark: d.operands[0].Mark}
	}
	return d.name(spec)
}

func (d *recordDefinition) defineConstructor(spec *syntax.Node) {
	var fields []value.Value
	if d.open(spec).Shape == syntax.List {
		parts := d.list(spec, 1, many)
		for _, part := range parts[1:] {
			field := slices.Index(d.fields, d.identifier(d.name(part)))
			if d.spend(part, len(d.fields)); field < 0 {
				fail(part, "%s is not a field of %s", symbolName(part), d.typeName)
			}
			fields = append(fields, value.Int(int64(field)))
		}
		spec = parts[0]
	} else {
		for field := range d.fields {
			fields = append(fields, value.Int(int64(field)))
		}
	}
	if name := d.procedureName(spec, "make-"+d.typeName); name != nil {
		d.defineProcedure(name, "%record-constructor", value.List(fields...))
	}
}

// defineProcedure calls one of the library's makers with the type, the name and any details.
func (d *recordDefinition) defineProcedure(name *syntax.Node, maker string, details ...value.Value) {
	d.into.define(d.form, name, func() core.Expr {
		operands := []core.Expr{d.recordType(), d.constant(d.node, name.Datum)}
		for _, detail := range details {
			operands = append(operands, d.constant(d.node, detail))
		}
		return d.callBuiltin(maker, operands...)
	})
}

// defineStructure is MIT Scheme's short form, which makes up the names of the procedures.
func (f form) defineStructure(b *body) {
	name := f.name(f.operands[0])
	kind, fields := symbolName(name), f.operands[1:]
	f.operands = []*syntax.Node{named(name, "<", kind, ">"), named(name, "make-", kind), named(name, kind, "?")}
	for _, field := range fields {
		accessor := kind + "-" + symbolName(f.name(field))
		spec := []*syntax.Node{field, named(name, accessor), named(name, "set-", accessor, "!")}
		f.operands = append(f.operands, syntax.NewList(field.Span, spec, nil))
	}
	f.defineRecordType(b)
}

// named makes up a name that is bound wherever another is.
func named(like *syntax.Node, parts ...string) *syntax.Node {
	return &syntax.Node{Span: like.Span, Datum: value.Intern(strings.Join(parts, "")).Value(), Mark: like.Mark}
}
