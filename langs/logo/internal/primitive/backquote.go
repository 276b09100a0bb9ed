package primitive

import (
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// A filler copies one list for the backquote. A backquote inside it raises the level and a comma
// lowers it; only commas at level zero are filled in.
type filler struct {
	w              *Workspace
	rest           *value.Pair
	result         value.Builder
	level, nesting int
}

// backquote takes a word as the list of its characters, as Berkeley Logo's does.
func (w *Workspace) backquote(template Value) (Value, error) {
	if template.IsWord() {
		characters, err := w.membersInput(template)
		if err != nil {
			return nothing, err
		}
		template = value.ListOf(characters...)
	}
	return w.fillIn(template, 0, 0)
}

func (w *Workspace) fillIn(template Value, level, nesting int) (Value, error) {
	if !template.IsList() {
		return template, nil
	}
	if nesting == source.MaxNesting {
		return nothing, &value.Rejection{Input: template, Final: true, Reason: "it is nested too deeply, or is circular"}
	}
	list, err := w.listInput(template)
	f := filler{w: w, rest: list, level: level, nesting: nesting + 1}
	for f.rest != nil && err == nil {
		if err = f.member(); err == nil {
			err = w.poll()
		}
	}
	return f.result.List(), err
}

func (f *filler) take() Value {
	member := f.rest.First
	f.rest = f.rest.Rest
	return member
}

func (f *filler) addFilled(template Value, level int) error {
	filled, err := f.w.fillIn(template, level, f.nesting)
	f.result.Add(filled)
	return err
}

func (f *filler) member() error {
	span := f.rest.Span()
	member := f.take()
	switch text := member.Text(); {
	case text == "`" && f.rest != nil:
		f.result.Add(member)
		return f.addFilled(f.take(), f.level+1)
	case strings.HasPrefix(text, ","):
		return f.unquote("", text[1:])
	case strings.HasPrefix(text, `",`), strings.HasPrefix(text, ":,"):
		return f.unquote(text[:1], text[2:])
	case member.IsWord() && span.Known():
		// Keeping its place lets an error in a macro's expansion point into the macro.
		f.result.Add(member).Note = &value.Note{Span: span}
		return nil
	}
	return f.addFilled(member, f.level)
}

// unquote deals with a comma, given the text on each side of it in its word.
func (f *filler) unquote(prefix, after string) error {
	after, splicing := strings.CutPrefix(after, "@")
	expression := value.Word(after)
	if after == "" {
		if f.rest == nil {
			return value.Reject(value.Word(prefix + ","))
		}
		expression = f.take()
	}
	if f.level > 0 {
		return f.keepComma(prefix, splicing, expression)
	}
	v, err := f.w.Run(expression)
	switch {
	case err != nil:
		return err
	case !v.Exists():
		return machine.DidNotOutput("run", "`")
	}
	if list, _ := v.List(); prefix != "" && list != nil {
		v = value.List(&value.Pair{First: value.Word(prefix + list.First.Text()), Rest: list.Rest})
		splicing = true
	} else if prefix != "" {
		v = value.Word(prefix + v.Text())
	}
	if splicing {
		return f.w.splice(&f.result, v)
	}
	f.result.Add(v)
	return nil
}

// keepComma copies a comma that belongs to an inner backquote.
func (f *filler) keepComma(prefix string, splicing bool, expression Value) error {
	comma := prefix + ","
	if splicing {
		comma += "@"
	}
	f.result.Add(value.Word(comma))
	switch onlyCommas := strings.Trim(expression.Text(), ",@") == ""; {
	case expression.IsList():
	case onlyCommas && f.rest != nil:
		expression = value.ListOf(expression, f.take())
	default:
		expression = value.ListOf(expression)
	}
	return f.addFilled(expression, f.level-1)
}
