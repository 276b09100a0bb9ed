// Package describe turns the values of the Charme family into an env.Snapshot, for `:env` and the
// diagrams. It keeps sharing and cycles, runs no code, and does a bounded amount of work however
// large the data. Frames, closures and thunks differ between the evaluators, so a [Builder] asks
// its [Evaluator] about those.
package describe

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/library"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// GlobalFrame is the ID of the global frame.
const GlobalFrame = 1

const (
	maxItems = 20  // of a vector or record
	maxText  = 300 // characters of a procedure's body or a thunk's operand
)

// The owners of the frames that are not made by calls of the user's procedures.
const (
	LetOwner    = "let"
	LetrecOwner = "letrec"
)

// OwnerOfCall names the frame of a call. To the user's eye, a procedure made by a derived form is a let.
func OwnerOfCall(lambda *core.Lambda) string {
	if lambda.Origin != core.User {
		return LetOwner
	}
	return cmp.Or(lambda.Name, "lambda")
}

// OwnerOfBlock names the frame of a block that is not the whole body of a procedure.
func OwnerOfBlock(block *core.Block) string {
	if block.Internal {
		return LetOwner
	}
	return LetrecOwner
}

// An Evaluator knows where its own closures and thunks were made. Each method is asked once about
// an object, and may add frames to the [Builder]. A frame ID of zero means none.
type Evaluator interface {
	ProcedureFrame(core.Compound) (frame int)
	Thunk(*value.Thunk) (operand source.Span, frame int)
}

// A Builder makes one snapshot.
type Builder struct {
	runtime   *core.Runtime
	evaluator Evaluator
	snapshot  env.Snapshot
	ids       map[any]int
	// found has the objects in order of ID. They are described in that order too, breadth first,
	// so that one long list does not crowd out everything else.
	found []value.Value
	dead  bool
}

// New starts a snapshot whose global frame binds those of globals that the program has bound.
func New(runtime *core.Runtime, globals iter.Seq[*core.Global], evaluator Evaluator) *Builder {
	b := &Builder{runtime: runtime, evaluator: evaluator, ids: map[any]int{}}
	b.AddFrame("", 0)
	for global := range globals {
		if global.Cell.Bound && !global.Builtin {
			b.Bind(GlobalFrame, global.Name, global.Cell.Value)
		}
	}
	return b
}

// AddFrame adds an empty frame and gives its ID, or zero if the snapshot is full.
func (b *Builder) AddFrame(owner string, parent int) int { return b.AddNumberedFrame(owner, 0, parent) }

// AddNumberedFrame is [Builder.AddFrame] for an evaluator that counts its frames.
func (b *Builder) AddNumberedFrame(owner string, number, parent int) int {
	if len(b.snapshot.Frames) == env.MaxSnapshotItems {
		b.Truncate()
		return 0
	}
	b.snapshot.Frames = append(b.snapshot.Frames, env.FrameView{
		Owner: owner, Number: number, Form: owner == LetOwner || owner == LetrecOwner, Parent: parent, Dead: b.dead,
	})
	return len(b.snapshot.Frames)
}

// Bind adds a binding to a frame, unless the frame's ID is zero. The zero Value shows as unassigned.
func (b *Builder) Bind(frame int, name value.Symbol, v value.Value) {
	if frame != 0 {
		view := &b.snapshot.Frames[frame-1]
		view.Bindings = append(view.Bindings, env.Binding{Name: name.String(), Value: b.ref(v)})
	}
}

// BindPlace adds a binding that stands for a place, which holds content. If the place is in a pair
// or a vector, container is that.
func (b *Builder) BindPlace(frame int, name value.Symbol, content value.Value, place env.Place, container value.Value) {
	if frame != 0 {
		place.Object = b.objectID(container)
		b.Bind(frame, name, content)
		bindings := b.snapshot.Frames[frame-1].Bindings
		bindings[len(bindings)-1].Place = &place
	}
}

// Truncate records that something was left out.
func (b *Builder) Truncate() { b.snapshot.Truncated = true }

// BeginDead says that all that is in use has been added: any frame from now on is a dead one.
func (b *Builder) BeginDead() {
	b.describeFound()
	b.dead = true
}

// Snapshot finishes the work. current is the ID of the frame in which evaluation is going on.
func (b *Builder) Snapshot(current int) env.Snapshot {
	b.describeFound()
	b.snapshot.Current = current
	return b.snapshot
}

func (b *Builder) ref(v value.Value) env.Ref {
	if v.IsZero() {
		return env.Ref{Text: "unassigned"}
	}
	return env.Ref{Text: b.runtime.Brief(v.Resolved()), Object: b.objectID(v)}
}

// objectID gives zero for a value that has no box, or for which there is no room.
func (b *Builder) objectID(v value.Value) int {
	if !isDrawn(v) {
		return 0
	}
	if id := b.ids[v.Object()]; id != 0 {
		return id
	}
	if len(b.found) == env.MaxSnapshotItems {
		b.Truncate()
		return 0
	}
	b.found = append(b.found, v)
	b.ids[v.Object()] = len(b.found)
	return len(b.found)
}

// isDrawn reports whether a value has a box of its own in a diagram.
func isDrawn(v value.Value) bool {
	switch object := v.Object().(type) {
	case *value.Pair, *value.Vector, *value.Record, *value.Thunk, value.Promise:
		return true
	case core.Compound:
		return object.Lambda().Origin == core.User
	}
	return false
}

func (b *Builder) describeFound() {
	for len(b.snapshot.Objects) < len(b.found) {
		object := b.describe(b.found[len(b.snapshot.Objects)])
		b.snapshot.Objects = append(b.snapshot.Objects, object)
	}
}

func (b *Builder) describe(v value.Value) env.Object {
	switch object := v.Object().(type) {
	case *value.Pair:
		return env.Object{Kind: env.Pair, Items: b.refs(object.Car, object.Cdr)}
	case *value.Vector:
		return env.Object{Kind: env.Vector, Items: b.refs(object.Items...)}
	case *value.Record:
		return env.Object{Kind: env.Vector, Name: object.Type.Name, Items: b.refs(object.Fields...)}
	case *value.Thunk:
		return b.thunk(object)
	case value.Promise:
		return b.promise(object)
	}
	procedure := v.Object().(core.Compound)
	lambda := procedure.Lambda()
	var names []string
	for _, parameter := range lambda.Params {
		names = append(names, parameter.Name.String())
	}
	return env.Object{
		Kind: env.Procedure, Name: lambda.Name, Parameters: Parameters(lambda, names), Text: b.body(lambda),
		Frame: b.evaluator.ProcedureFrame(procedure),
	}
}

func (b *Builder) refs(items ...value.Value) (refs []env.Ref) {
	for i, item := range items {
		if i == maxItems {
			return append(refs, env.Ref{Text: "…"})
		}
		if id := b.objectID(item); id != 0 {
			refs = append(refs, env.Ref{Object: id})
		} else {
			refs = append(refs, b.ref(item))
		}
	}
	return refs
}

func (b *Builder) thunk(thunk *value.Thunk) env.Object {
	operand, frame := b.evaluator.Thunk(thunk)
	object := env.Object{Kind: env.Thunk, Text: "…", Frame: frame}
	if numbered, ok := thunk.Code.(interface{ Number() int }); ok && numbered.Number() != 0 {
		object.Name = strconv.Itoa(numbered.Number())
	}
	if operand.Known() {
		object.Text = Code(operand)
	}
	if !thunk.Result.IsZero() {
		object.Items = []env.Ref{b.ref(thunk.Result)}
	}
	return object
}

func (b *Builder) promise(promise value.Promise) env.Object {
	if result, forced := promise.Forced(); forced {
		return env.Object{Kind: env.Promise, Items: []env.Ref{b.ref(result)}}
	}
	pending, _ := library.Pending(value.Of(promise))
	procedure, ok := value.As[core.Compound](pending)
	if !ok || procedure.Lambda().Origin == core.Library {
		return env.Object{Kind: env.Promise, Text: "…"}
	}
	return env.Object{Kind: env.Promise, Text: Code(procedure.Lambda().Body.Place()), Frame: b.evaluator.ProcedureFrame(procedure)}
}

// Code gives the text of an expression on one line, without its comments.
func Code(span source.Span) string {
	text := strings.ToValidUTF8(span.Text()[:min(len(span.Text()), 20*maxText)], "")
	var line strings.Builder
	end := 0
	for _, token := range reader.Tokens(text, func(string) bool { return false }) {
		if token.Class == source.Comment {
			continue
		}
		if line.Len() > 0 && token.Start > end {
			line.WriteByte(' ')
		}
		line.WriteString(text[token.Start:token.End])
		end = token.End
	}
	return clip(line.String(), len(text) < len(span.Text()))
}

// clip cuts text to [maxText] characters. wasCut says that its end is missing already.
func clip(text string, wasCut bool) string {
	if runes := []rune(text); len(runes) > maxText || wasCut {
		return string(runes[:min(len(runes), maxText-1)]) + "…"
	}
	return text
}

// Parameters adds to the names of a lambda's parameters the words that go among them.
func Parameters(lambda *core.Lambda, names []string) []string {
	if lambda.Rest {
		names = slices.Insert(names, len(names)-1, ".")
	}
	if lambda.Optional > 0 {
		names = slices.Insert(names, lambda.Required, "#!optional")
	}
	return names
}

// body prints what follows the parameters in a lambda expression.
func (b *Builder) body(lambda *core.Lambda) string {
	if lambda.Source == nil {
		return Code(lambda.Body.Place())
	}
	parts, _ := value.AppendItems(nil, lambda.Source())
	style := printer.Style{BoolWords: b.runtime.Dialect.BoolWords, Quotes: true, Limit: maxText}
	var text strings.Builder
	for _, form := range parts[min(2, len(parts)):] {
		if utf8.RuneCountInString(text.String()) > maxText+1 {
			break
		}
		text.WriteString(style.Text(form) + " ")
	}
	return clip(strings.TrimSuffix(text.String(), " "), false)
}
