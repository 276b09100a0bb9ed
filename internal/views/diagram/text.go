package diagram

import (
	"fmt"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/source"
)

const maxTextValue = 50 // characters

// Text lists the frames of a moment and their bindings. Where a picture would show two arrows to
// one box, it adds a note.
func Text(moment Moment) string {
	t := &textWriter{snapshot: &moment.Snapshot, firstName: map[int]string{}, named: map[int]string{}}
	if moment.Caption != "" {
		t.lines = append(t.lines, moment.Caption)
	}
	for i, frame := range moment.Frames {
		t.writeTable(t.heading(i+1), frame.Bindings)
	}
	if len(moment.Procedures) > 0 {
		t.writeTable(tableTitle, moment.Procedures)
	}
	if moment.Truncated {
		t.lines = append(t.lines, truncatedNotice)
	}
	return strings.Join(t.lines, "\n")
}

type textWriter struct {
	snapshot *env.Snapshot
	lines    []string
	// firstName holds, for each object met so far, the first name from which it can be reached;
	// named holds the first name that is bound to the object itself.
	firstName, named map[int]string
}

func (t *textWriter) heading(id int) string {
	heading := frameTitle(t.snapshot, id)
	if parent := t.snapshot.Frames[id-1].Parent; parent != 0 {
		heading += ", parent " + frameName(parent)
	}
	if state := frameState(t.snapshot, id); state != "" {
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
		name := source.Clip(binding.Name, maxName)
		padding := strings.Repeat(" ", max(width-figure.Columns(name), 0))
		line := fmt.Sprintf("  %s%s = %s", name, padding, t.describe(binding.Value))
		if note := t.sharing(name, binding.Value.Object); note != "" {
			line += "  [" + note + "]"
		}
		t.lines = append(t.lines, line)
	}
}

func (t *textWriter) describe(value env.Ref) string {
	if value.Object == 0 {
		return source.Clip(value.Text, maxTextValue)
	}
	object := t.snapshot.Objects[value.Object-1]
	where, code := "", source.Clip(object.Text, maxTextValue)
	if object.Frame != 0 {
		where = " in " + frameName(object.Frame)
	}
	switch {
	case object.Kind == env.Procedure:
		return strings.TrimSuffix(fmt.Sprintf("procedure (%s)%s: %s", strings.Join(object.Parameters, " "), where, code), ": ")
	case object.Kind == env.Thunk && isForced(object):
		return fmt.Sprintf("forced thunk: %s ⇒ %s", code, source.Clip(object.Items[0].Text, maxTextValue))
	case object.Kind == env.Thunk:
		return fmt.Sprintf("thunk%s: %s", where, code)
	}
	return source.Clip(value.Text, maxTextValue)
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
	for _, item := range t.snapshot.Objects[id-1].Items {
		if found := t.claim(name, item.Object, inside); note == "" {
			note = found
		}
	}
	inside[id] = false
	return note
}
