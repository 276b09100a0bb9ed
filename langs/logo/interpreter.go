package logo

import (
	"cmp"
	"io"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/primitive"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// An interpreter fits a workspace to the loop.
type interpreter struct {
	*primitive.Workspace
	host *repl.Host
	// outlined is the last file whose definitions were read ahead.
	outlined *source.File
	// refusal, unless it is nil, is the error for every form.
	refusal error
}

var _ interface {
	repl.Definer[form]
	repl.Documenter
	repl.Snapshotter
	repl.Outliner[form]
	repl.Siter[form]
	io.Closer
} = (*interpreter)(nil)

// A form is a line or a definition, and the input that it came from.
type form struct {
	reader.Form
	input *source.Scanner
}

func (in *interpreter) Parse(input *source.Scanner) (form, error) {
	var checkTitle func(*value.Pair) error
	if in.host.Typing {
		checkTitle = in.CheckTitle
	}
	read, err := reader.ReadTypedForm(input, checkTitle)
	if err != nil && err != io.EOF {
		err = in.Explain("", input.Here(), err)
	}
	return form{read, input}, cmp.Or(err, in.refusal)
}

func (in *interpreter) Eval(f form) (primitive.Value, error) {
	err := in.Perform(f.Form, f.input.AtPrompt())
	if err == nil && !f.input.AtPrompt() && reader.OnlyCommentsLeft(f.input) {
		err = in.Start()
	}
	if machine.IsThrowToTopLevel(err) {
		f.input.Skip(len(f.input.Buffered()))
		err = nil
	}
	return primitive.Value{}, err
}

// Print shows nothing: a Logo program prints what it wants seen.
func (*interpreter) Print(primitive.Value) (string, error) { return "", nil }

func (in *interpreter) IsDefinition(f form) bool { return in.Workspace.IsDefinition(f.Form) }

// Outline groups calls by arity. Logo has no core forms, so expanding changes nothing.
func (in *interpreter) Outline(f form, _ bool) (source.Tree, error) {
	in.readAhead(f)
	if !f.IsDefinition() {
		return in.outlineLine(f.Line)
	}
	if err := in.declare(f.Form); err != nil {
		return source.Tree{}, err
	}
	tree := source.Tree{Label: source.Clip(f.Typed[0], 60), Span: f.Span}
	for _, line := range f.Body {
		instructions, err := in.Machine.Outline(line.Members)
		if err != nil {
			return tree, err
		}
		tree.Span, tree.Children = tree.Span.Through(line.Span), append(tree.Children, instructions...)
	}
	return tree, nil
}

func (in *interpreter) outlineLine(line reader.Line) (source.Tree, error) {
	instructions, err := in.Machine.Outline(line.Members)
	if len(instructions) == 1 {
		return instructions[0], nil
	}
	return source.Tree{Label: "line", Span: line.Span, Children: instructions}, err
}

// readAhead learns the arity of each procedure in a form's file, since one may call another that
// comes after it. Faults are left for the loop to find in their turn.
func (in *interpreter) readAhead(first form) {
	if in.outlined == first.Span.File {
		return
	}
	in.outlined = first.Span.File
	input := source.NewScanner(in.outlined.Span())
	input.Limit(func(bytes int64) error {
		first.input.Allows(bytes)
		return first.input.Err()
	})
	for {
		f, err := reader.ReadForm(input)
		if err != nil || f.IsDefinition() && in.declare(f) != nil {
			return
		}
	}
}

func (in *interpreter) declare(definition reader.Form) error {
	p, err := in.ProcedureOf(definition)
	if err == nil {
		in.Define(in.Intern(p.Name), p)
	}
	return err
}
