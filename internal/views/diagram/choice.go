package diagram

import (
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/step"
)

// A choice is what a person has left out of a moment.
type choice struct {
	// hidden holds the IDs of frames.
	hidden map[int]bool
	// omission is a sentence that owns up to it.
	omission  string
	unmatched []string
}

// Unmatched lists the names given to a [Camera] that no procedure or frame of the moment has.
func (c *choice) Unmatched() []string { return c.unmatched }

// shownAncestor gives the nearest frame that is shown above a frame, or zero.
func (m *Moment) shownAncestor(id int) int {
	for id = m.Frames[id-1].Parent; m.hidden[id]; {
		id = m.Frames[id-1].Parent
	}
	return id
}

// A chooser applies a camera's Only and Hide to a moment.
type chooser struct {
	*Camera
	*Moment
	// names has all that each procedure is called, by its ID.
	names map[int][]string
	// met lists the names of every procedure and frame.
	met []string
}

// choose leaves out of a moment the frames, cards and calls of the procedures that are not wanted.
// With Only, what is wanted is the procedures named, their frames, and the frames that those extend.
func (c *Camera) choose(moment *Moment) *Moment {
	if len(c.Only)+len(c.Hide) == 0 {
		return moment
	}
	ch := &chooser{Camera: c, Moment: moment, names: procedureNames(&moment.Snapshot)}
	ch.chooseFrames()
	cards := ch.chooseCards()
	moment.Calls = slices.DeleteFunc(moment.Calls, func(call Call) bool { return call.names != nil && !ch.wants(call.names) })
	var omitted []string
	if len(moment.hidden) > 0 {
		omitted = append(omitted, step.Count(len(moment.hidden), "frame"))
	}
	if cards > 0 {
		omitted = append(omitted, step.Count(cards, "procedure"))
	}
	if omitted != nil {
		moment.omission = "Left out: " + strings.Join(omitted, " and ") + "."
	}
	moment.unmatched = slices.DeleteFunc(slices.Concat(c.Only, c.Hide), func(name string) bool { return step.Names{name}.Has(ch.met...) })
	return moment
}

func (ch *chooser) wants(names []string) bool {
	return !ch.Hide.Has(names...) && (len(ch.Only) == 0 || ch.Only.Has(names...))
}

func procedureNames(snapshot *env.Snapshot) map[int][]string {
	names := map[int][]string{}
	for i, object := range snapshot.Objects {
		if object.Kind == env.Procedure {
			names[i+1] = []string{object.Name}
		}
	}
	for _, binding := range slices.Concat(snapshot.Frames[0].Bindings, snapshot.Procedures) {
		if id := binding.Value.Object; names[id] != nil {
			names[id] = append(names[id], binding.Name)
		}
	}
	return names
}

// chooseFrames treats the frame of a form such as let as a part of its parent.
func (ch *chooser) chooseFrames() {
	names, wanted := make([][]string, len(ch.Frames)+1), map[int]bool{1: true}
	want := func(id int) {
		for ; id != 0 && !wanted[id]; id = ch.Frames[id-1].Parent {
			wanted[id] = true
		}
	}
	for i, frame := range ch.Frames {
		own := append([]string{frame.Owner}, ch.calledAs[frame.Number]...)
		if ch.met = append(ch.met, own...); frame.Form {
			own = append(own, names[frame.Parent]...)
		}
		if names[i+1] = own; ch.wants(own) {
			want(i + 1)
		}
	}
	for id, own := range ch.names {
		if ch.met = append(ch.met, own...); ch.Only.Has(own...) {
			want(ch.Objects[id-1].Frame)
		}
	}
	ch.hidden = map[int]bool{}
	for id := 2; id <= len(ch.Frames); id++ {
		if !wanted[id] || ch.Hide.Has(names[id]...) {
			ch.hidden[id] = true
		}
	}
}

// chooseCards takes the unwanted procedures out of the top level, and elsewhere puts their names in
// place of arrows. One that was made in a frame that is shown is wanted too. It counts those left out.
func (ch *chooser) chooseCards() int {
	unwanted := map[int]bool{}
	for id, names := range ch.names {
		frame := ch.Objects[id-1].Frame
		if !ch.wants(names) && (ch.Hide.Has(names...) || frame <= 1 || ch.hidden[frame]) {
			unwanted[id] = true
		}
	}
	isUnwanted := func(binding env.Binding) bool { return unwanted[binding.Value.Object] }
	ch.Frames[0].Bindings = slices.DeleteFunc(ch.Frames[0].Bindings, isUnwanted)
	ch.Procedures = slices.DeleteFunc(ch.Procedures, isUnwanted)
	labels := ch.labels()
	rename := func(value *env.Ref) {
		if unwanted[value.Object] {
			*value = env.Ref{Text: "procedure " + labels[value.Object]}
		}
	}
	for _, frame := range ch.Frames {
		for i := range frame.Bindings {
			rename(&frame.Bindings[i].Value)
		}
	}
	for _, object := range ch.Objects {
		for i := range object.Items {
			rename(&object.Items[i])
		}
	}
	return len(unwanted)
}
