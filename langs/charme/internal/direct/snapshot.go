package direct

import (
	"iter"
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// bodyOwner marks the frame of a procedure's definitions. It is shown as a part of its parent,
// since the textbooks put internal definitions beside the parameters.
const bodyOwner = ""

func (m *machine) ownerOfBlock(block *core.Block) string {
	if lambda := m.call.lambda; block.Internal && lambda != nil && lambda.Origin == core.User && lambda.Body == block {
		return bodyOwner
	}
	return describe.OwnerOfBlock(block)
}

// shownOwner is the owner of the frame that f is shown as, or "" for the global frame.
func shownOwner(f *frame) string {
	for ; f != nil; f = f.Parent() {
		if f.Owner != bodyOwner {
			return f.Owner
		}
	}
	return ""
}

// isShown is false of the frames that the library and derived forms make for their own use.
func isShown(f *frame) bool {
	for local := range f.All() {
		if !local.Hidden {
			return true
		}
	}
	return f.Owner != describe.LetOwner && f.Owner != describe.LetrecOwner
}

// Bounds on the part of a deep stack that a snapshot shows.
const (
	maxFramesInProgress = env.MaxSnapshotItems / 3
	maxTasksSearched    = 50 * maxFramesInProgress
)

// Snapshot implements [core.Evaluator].
func (e *evaluator) Snapshot(globals iter.Seq[*core.Global]) env.Snapshot {
	s := &surveyor{scope: e.strategy.Scoping, ids: map[*frame]int{e.topLevel: describe.GlobalFrame}}
	s.builder = describe.New(e.runtime, globals, s)
	current := describe.GlobalFrame
	inProgress, whole := e.framesInProgress()
	for _, f := range slices.Backward(inProgress) {
		current = s.frameID(f)
	}
	if !whole {
		s.builder.Truncate()
	}
	s.builder.BeginDead()
	for _, f := range e.watcher.keptFrames {
		s.frameID(f)
	}
	return s.builder.Snapshot(current)
}

// framesInProgress lists the frames in which the user's forms are being evaluated, innermost first.
func (e *evaluator) framesInProgress() (frames []*frame, whole bool) {
	searched := 0
	for _, m := range slices.Backward(e.running) {
		if isUsers(m.form) || isShown(m.frame) {
			frames = append(frames, m.frame)
		}
		for t := range m.stack.all() {
			if searched++; searched > maxTasksSearched || len(frames) > maxFramesInProgress {
				return frames, false
			}
			if isUsers(t.form) && !slices.Contains(frames, t.frame) {
				frames = append(frames, t.frame)
			}
		}
	}
	return frames, true
}

// A surveyor describes this evaluator's frames, closures and thunks for one snapshot.
type surveyor struct {
	builder *describe.Builder
	scope   core.Scoping
	ids     map[*frame]int
}

// frameID describes a frame, after those of its ancestors that are new.
func (s *surveyor) frameID(f *frame) int {
	var unseen []*frame
	id, seen := s.ids[f]
	for ; !seen; id, seen = s.ids[f] {
		unseen, f = append(unseen, f), f.Parent()
	}
	for _, f := range slices.Backward(unseen) {
		id = s.addFrame(f, id)
		s.ids[f] = id
	}
	return id
}

func (s *surveyor) addFrame(f *frame, parent int) int {
	if !isShown(f) {
		return parent
	}
	id := parent
	if f.Owner != bodyOwner {
		id = s.builder.AddNumberedFrame(f.Owner, f.Number, parent)
	}
	for local, content := range f.All() {
		switch t := thunkIn(content); {
		case local.Hidden || id == 0:
		case t != nil && t.place != nil:
			s.bindPlace(id, local.Name, t)
		default:
			s.builder.Bind(id, local.Name, content)
		}
	}
	return id
}

// bindPlace describes a parameter that stands for a place. A variable's frame is older than the
// parameter's, so it cannot lead back here.
func (s *surveyor) bindPlace(id int, name value.Symbol, t *thunk) {
	place := env.Place{Text: describe.Code(t.Place()), Index: t.place.index}
	if v := t.place.variable; v.global != nil {
		place.Frame, place.Name = describe.GlobalFrame, v.name().String()
	} else if v.holder != nil {
		place.Frame, place.Name = s.frameID(v.holder), v.name().String()
	}
	s.builder.BindPlace(id, name, *t.place.slot(), place, t.place.container)
}

// ProcedureFrame implements [describe.Evaluator]. It is the frame that a call would extend, unless
// that is the caller's.
func (s *surveyor) ProcedureFrame(procedure core.Compound) int {
	switch procedure := procedure.(*closure); {
	case s.scope == core.LexicalScope:
		return s.frameID(procedure.frame)
	case s.scope == core.DeepScope && procedure.passage != nil:
		return s.frameID(procedure.passage.from)
	}
	return 0
}

// Thunk implements [describe.Evaluator].
func (s *surveyor) Thunk(datum *value.Thunk) (operand source.Span, frame int) {
	t := datum.Code.(*thunk)
	if t.frame == nil {
		return t.Place(), 0
	}
	return t.Place(), s.frameID(t.frame)
}
