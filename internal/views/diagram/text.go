package diagram

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
)

const maxTextValue = 50 // characters

// Text lists the frames of a moment and their bindings. Where a picture would show two arrows to
// one box, it adds a note.
func Text(moment Moment) string {
	t := &textWriter{Moment: &moment, firstName: map[int]string{}, named: map[int]string{}}
	if moment.Caption != "" {
		t.lines = append(t.lines, moment.Caption)
	}
	for _, id := range moment.frameOrder() {
		t.writeTable(t.heading(id), moment.Frames[id-1].Bindings)
	}
	if len(moment.Procedures) > 0 {
		t.writeTable(tableTitle, moment.Procedures)
	}
	t.writeCalls()
	t.lines = append(t.lines, moment.notices()...)
	return strings.Join(t.lines, "\n")
}

type textWriter struct {
	*Moment
	lines []string
	// firstName holds, for each object met so far, the first name from which it can be reached;
	// named holds the first name that is bound to the object itself.
	firstName, named map[int]string
}

func (t *textWriter) heading(id int) string {
	heading := t.frameTitle(id)
	if parent := t.Frames[id-1].Parent; parent != 0 {
		heading += ", parent " + t.frameName(parent)
	}
	if state := t.frameState(id); state != "" {
		heading += " (" + state + ")"
	}
	return heading
}

func (t *textWriter) writeTable(heading string, bindings []env.Binding) {
	t.lines = append(t.lines, heading)
	if len(bindings) == 0 {
		t.lines = append(t.lines, "  (no bindings)")
	}
	width := 0
	for _, binding := range bindings {
		width = max(width, min(figure.Columns(binding.Name), maxName))
	}
	for _, binding := range bindings {
		name := figure.Clip(binding.Name, maxName)
		padding := strings.Repeat(" ", max(width-figure.Columns(name), 0))
		line := fmt.Sprintf("  %s%s = %s", name, padding, t.describe(binding.Value))
		notes := []string{t.pendingTail(binding.Value.Object)}
		if binding.Place != nil {
			notes = append(notes, t.place(binding.Place))
		} else {
			notes = append(notes, t.sharing(name, binding.Value.Object))
		}
		for _, note := range slices.DeleteFunc(notes, func(note string) bool { return note == "" }) {
			line += "  [" + note + "]"
		}
		t.lines = append(t.lines, line)
	}
}

func (t *textWriter) writeCalls() {
	if len(t.Calls) > 0 {
		t.lines = append(t.lines, callsTitle)
	}
	for _, line := range callLines(t.Calls) {
		t.lines = append(t.lines, strings.TrimRight("  "+line[0]+line[1]+line[2], " "))
	}
}

func (t *textWriter) place(place *env.Place) string {
	note := "the place " + figure.Clip(place.Text, maxTextValue)
	if place.Frame != 0 {
		note = "the place " + figure.Clip(place.Name, maxName) + " in " + t.frameName(place.Frame)
	}
	return note
}

// pendingTail describes the promise in which a stream ends so far. It gives "" for any other object.
func (t *textWriter) pendingTail(id int) string {
	for links := 0; id != 0 && links < len(t.Objects); links++ {
		switch object := t.Objects[id-1]; {
		case object.Kind == env.Pair, object.Kind == env.Promise && isForced(object):
			id = object.Items[len(object.Items)-1].Object
		case object.Kind == env.Promise && links > 0 && object.Frame != 0:
			return "then a " + t.describe(env.Ref{Object: id})
		default:
			return ""
		}
	}
	return ""
}

func (t *textWriter) describe(value env.Ref) string {
	if value.Object == 0 {
		return figure.Clip(value.Text, maxTextValue)
	}
	object := t.Objects[value.Object-1]
	where, code := "", figure.Clip(object.Text, maxTextValue)
	if object.Frame != 0 {
		where = " in " + t.frameName(object.Frame)
	}
	switch {
	case object.Kind == env.Procedure:
		return strings.TrimSuffix(fmt.Sprintf("procedure (%s)%s: %s", strings.Join(object.Parameters, " "), where, code), ": ")
	case object.Kind == env.Thunk && isForced(object):
		return fmt.Sprintf("forced thunk: %s ⇒ %s", code, figure.Clip(object.Items[0].Text, maxTextValue))
	case object.Kind == env.Promise && isForced(object):
		return "forced promise ⇒ " + figure.Clip(object.Items[0].Text, maxTextValue)
	case object.Kind == env.Thunk, object.Kind == env.Promise:
		return fmt.Sprintf("%s%s: %s", object.Kind, where, code)
	}
	return figure.Clip(value.Text, maxTextValue)
}

// sharing says what the object that a name is bound to has in common with those of earlier names.
func (t *textWriter) sharing(name string, id int) string {
	switch {
	case id == 0:
		return ""
	case t.named[id] != "":
		return "the same object as " + t.named[id]
	}
	t.named[id] = name
	if owner := t.firstName[id]; owner != "" {
		return "part of " + owner
	}
	return t.claim(name, id, map[int]bool{})
}

// claim gives a name to the unclaimed objects that id leads to, and gives a note for the first
// sharing that it meets. inside holds the objects on the way to id, and false for those finished.
func (t *textWriter) claim(name string, id int, inside map[int]bool) (note string) {
	switch onTheWay, met := inside[id]; {
	case id == 0:
		return ""
	case onTheWay:
		return "has a cycle"
	case met:
		return "holds one object twice"
	case t.firstName[id] != "":
		return "shares with " + t.firstName[id]
	}
	t.firstName[id], inside[id] = name, true
	for _, item := range t.Objects[id-1].Items {
		if found := t.claim(name, item.Object, inside); note == "" {
			note = found
		}
	}
	inside[id] = false
	return note
}
