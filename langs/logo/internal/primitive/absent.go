package primitive

import (
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

// accepting is a command that does nothing with its inputs.
func accepting(count int) *machine.Primitive {
	return shared(command(count, count, count, func([]Value) error { return nil }))
}

// ignored holds the primitives that only style Berkeley Logo's windows, so that a program that
// uses them still runs.
func (w *Workspace) ignored() []entry {
	return []entry{
		{"cleartext ct", "", accepting(0), "Would clear the text window."},
		{"refresh norefresh", "", accepting(0), "Would say whether the drawing is remembered, which it always is."},
		{"setcursor", "position", accepting(1), "Would move the text cursor."},
		{"cursor", "", query(func() Value { return floatList(0, 0) }), "Gives [0 0]."},
		{"setmargins", "margins", accepting(1), "Would indent the text window."},
		{"settextcolor settc", "foreground background", accepting(2), "Would colour printed text."},
		{"increasefont decreasefont", "", accepting(0), "Would resize printed text."},
		{"settextsize", "points", accepting(1), "Would set the size of printed text."},
		{"textsize", "", query(func() Value { return value.Int(12) }), "Gives 12."},
		{"setfont settextfont setlabelfont", "name", accepting(1), "Would set the typeface."},
		{"font", "", query(func() Value { return value.Word("monospace") }), "Gives monospace."},
		{"standout", "thing", one(w.standout), "Gives the text that type would print, as a word, without highlighting it."},
	}
}

func (w *Workspace) standout(thing Value) (Value, error) {
	text, err := w.typed(thing)
	return value.Word(text), err
}

// The reasons that several dialects share.
const (
	noMouse        = "The mouse is not supported."
	noBitmaps      = "Copying, loading and saving bitmaps are not supported."
	savingPictures = "Pictures are saved by workbench render, by :save at a terminal's prompt, or by the page's buttons."
)

// missing makes the entry for some names that cannot work, so that using one says why.
func (w *Workspace) missing(names, why string) entry {
	refuse := command(0, 0, many, func([]Value) error {
		advice := why
		if name := strings.ToLower(w.Callee()); strings.Contains(w.adviceOnName(name, machine.Any), "#lang") {
			advice += " " + w.adviceOnName(name, machine.Any)
		}
		return machine.Errorf(machine.UnknownForGood, "%s is not available in workbench", w.Callee()).Advise(advice)
	})
	return entry{names, "", as(machine.Unavailable, refuse), why}
}

// absent holds the rest of Berkeley Logo's names.
func (w *Workspace) absent() []entry {
	return []entry{
		w.missing("shell", "Programs cannot start other programs."),
		w.missing("mousepos clickpos buttonp button? button", noMouse),
		w.missing("savepict loadpict epspict printpict printtext", savingPictures),
		w.missing("step unstep stepped steppedp stepped? pause continue co", "There is no debugger inside Logo: use trace, or the stepper in the page (workbench serve)."),
		w.missing("editfile edall edps edns edpls edn edpl seteditor", "Change the program's text and run it again. At a terminal's prompt, edit procedures opens $EDITOR."),
		w.missing("setlibloc sethelploc setcslsloc settemploc", "The library and the help are built in."),
		w.missing("nodes .setsegmentsize", "Memory looks after itself, up to the limit."),
		w.missing("kindof something oneof exist have havemake self parents mynames mynamep myname? myprocs myprocp myproc? "+
			"whosename whoseproc talkto ask usual", "Berkeley Logo's objects are not supported."),
	}
}
