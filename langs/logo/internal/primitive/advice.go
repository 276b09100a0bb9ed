package primitive

import (
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

// This file tells someone whose program was written for another Logo what to do about it.

// toChoose says how to get one of some dialects. The page has no flags, so it gives both ways.
func toChoose(names ...string) string {
	return "make the first line #lang " + strings.Join(names, " or #lang ") + ", or use --dialect " + strings.Join(names, " or --dialect ") + "."
}

func (w *Workspace) adviceOnPictures() turtle.Advice {
	if w.dialect.Names != nil {
		return turtle.Advice{}
	}
	return turtle.Advice{
		WhiteOnBlack: "The program seems to be for Berkeley Logo, which starts with white on black: " + toChoose("ucblogo"),
		AlwaysLevel:  "The program seems to be for Berkeley Logo, whose labels are always level: " + toChoose("ucblogo"),
		LevelAt90:    "The program seems to be for FMSLogo or jslogo, whose labels are level at heading 90: " + toChoose("fmslogo", "jslogo"),
	}
}

// adviceOnName is the machine's [machine.Habits.Elsewhere].
func (w *Workspace) adviceOnName(name string, inputs int) string {
	if strings.HasPrefix(name, "#") && inputs == machine.Any {
		return "If this is a comment, start it with a semicolon. XLogo's # comments are not supported."
	}
	var systems, dialects []string
	var unsupported string
	for _, d := range Dialects() {
		if d.System == w.dialect.System {
			continue
		}
		if at := strings.IndexAny(name, d.Syntax.Operators); at >= 0 && inputs == machine.Any {
			return name[at:at+1] + " is an operator in " + d.System + ". If the program is for that system, " + toChoose(d.Names[0])
		}
		switch e, found := d.find(w, name); {
		case !found:
		case e.code.Role == machine.Unavailable && inputs == machine.Any:
			unsupported = name + " belongs to " + d.System + ", and is not available in workbench. " + e.help
		case e.code.Role != machine.Unavailable && (inputs == machine.Any || e.code.Accepts(inputs)):
			systems, dialects = append(systems, d.System), append(dialects, d.Names[0])
		}
	}
	if dialects == nil {
		return unsupported
	}
	fact, which := " belongs to ", "that system"
	if inputs != machine.Any {
		fact = " takes so many inputs in "
	}
	if len(systems) > 1 {
		which = "one of those"
	}
	return name + fact + strings.Join(systems, " and ") + ". If the program is for " + which + ", " + toChoose(dialects...)
}

func (d Dialect) find(w *Workspace, name string) (entry, bool) {
	for _, subject := range d.subjects(w) {
		for _, e := range subject.entries {
			if slices.Contains(strings.Fields(e.names), name) {
				return e, true
			}
		}
	}
	return entry{}, false
}

// noticeOnce tells the user something about the instruction in hand, unless it has been said before.
func (w *Workspace) noticeOnce(topic, message string) {
	if !w.noticed[topic] {
		w.noticed[topic] = true
		w.host.Notice("%v", source.Errorf(w.Span(), "%s", message))
	}
}

// noticeOtherDialect is for a file that is being loaded, with the name in its #lang line.
func (w *Workspace) noticeOtherDialect(file, name string) {
	if d, found := FindDialect(name); found && d.System != w.dialect.System {
		w.noticeOnce(d.System, file+" is for "+d.System+", but load runs it in the dialect in use. For that system's, "+toChoose(d.Names[0]))
	}
}
