package primitive

import (
	"cmp"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// windows holds FMSLogo's words for its own windows, for dialogs and for events. None of those
// exists here. A word that only arranges things is silent, and one whose absence may change what a
// program does gives a notice, once.
func (w *Workspace) windows() []entry {
	const arranging = "Does nothing."
	return []entry{
		{"messagebox", "title message", command2(w.messagebox), "Gives its message as a notice, and goes on."},
		{"yesnobox", "title question", w.dismissed(2, value.Bool(false)), "Gives false, with a notice."},
		{"questionbox", "title question", w.dismissed(2, emptyList), "Gives [], with a notice."},
		{"selectbox", "title choices", w.dismissed(2, value.Int(0)), "Gives 0, with a notice."},
		{"dialogfileopen dialogfilesave", "file", w.dismissed(1, emptyList), "Gives [], with a notice."},
		{"windowcreate dialogcreate", "parent name title x y width height instructions", shared(command(8, 8, 8, w.windowcreate)), "Runs the instructions that would fill a window, with a notice that it is not shown."},
		{"settimer", "number delay instructions", w.inert(3, 3, "timers never go off here"), "Gives a notice that timers never go off."},
		{"keyboardon", "instructions [released]", w.inert(1, 2, "no key is ever pressed here"), "Gives a notice that no key is ever pressed."},
		{"keyboardvalue", "", query(func() Value { return value.Int(0) }), "Gives 0."},
		{"sound soundon", "notes", w.inert(1, 1, "there is no sound here"), "Gives a notice that there is no sound."},
		{"tone playwave", "sound how", w.inert(2, 2, "there is no sound here"), "Gives a notice that there is no sound."},
		{"status nostatus icon unicon minimize maximize restore yield noyield eventcheck setcursorwait setcursornowait " +
			"clearpalette edall keyboardoff mouseoff soundoff nobitmapturtle", "", accepting(0), arranging},
		{"zoom scrollx scrolly setfocus slowdraw cleartimer windowdelete dialogdelete buttondelete checkboxdelete comboboxdelete " +
			"groupboxdelete listboxdelete radiobuttondelete scrollbardelete staticdelete", "thing", accepting(1), arranging},
		{"windowset windowenable dialogenable buttonenable buttonupdate checkboxenable checkboxset comboboxenable comboboxaddstring " +
			"comboboxdeletestring comboboxsettext listboxenable listboxaddstring listboxdeletestring radiobuttonenable radiobuttonset " +
			"scrollbarenable staticupdate", "name thing", accepting(2), arranging},
		{"scrollbarset", "name low high position", accepting(4), arranging},
		{"comboboxcreate groupboxcreate listboxcreate", "parent name x y width height", accepting(6), arranging},
		{"staticcreate", "parent name text x y width height", accepting(7), arranging},
		{"scrollbarcreate", "parent name x y width height instructions", accepting(7), arranging},
		{"buttoncreate", "parent name label x y width height instructions", accepting(8), arranging},
		{"checkboxcreate radiobuttoncreate", "parent group name label x y width height", accepting(8), arranging},
		{"setactivearea", "corners", command1(w.setactivearea), "Changes only what activearea gives."},
		{"activearea", "", query(func() Value { return cmp.Or(w.graphics.activeArea, floatList(-500, -500, 500, 500)) }), "Gives [left bottom right top]."},
		{"getfocus", "", query(func() Value { return value.ListOf(value.Word("FMSLogo")) }), "Gives [FMSLogo]."},
		{"machine", "", query(w.describeComputer), "Describes a computer that is not Windows, with a screen the size of the turtle's field."},
	}
}

func (w *Workspace) messagebox(title, message Value) error {
	heading, err := w.typed(title)
	if err != nil {
		return err
	}
	text, err := w.typed(message)
	if err == nil {
		w.host.Notice("%v", source.Errorf(w.Span(), "messagebox is not shown, and is taken as dismissed. %s: %s", heading, text))
	}
	return err
}

// dismissed is a dialog that asks something.
func (w *Workspace) dismissed(inputs int, answer Value) *machine.Primitive {
	return shared(between(inputs, inputs, inputs, func([]Value) (Value, error) {
		name := strings.ToLower(w.Callee())
		w.noticeOnce(name, name+" is not shown, and gives "+answer.String()+" as if dismissed. For another answer, define a procedure of that name.")
		return answer, nil
	}))
}

// inert is a command that does nothing, and says why.
func (w *Workspace) inert(usual, most int, why string) *machine.Primitive {
	return shared(command(usual, usual, most, func([]Value) error {
		w.noticeOnce(why, strings.ToLower(w.Callee())+" does nothing: "+why+".")
		return nil
	}))
}

func (w *Workspace) windowcreate(in []Value) error {
	w.noticeOnce("windowcreate", "a program's windows are not shown, so the instructions of their buttons are never run.")
	setUp, err := w.Block(in[len(in)-1])
	if err != nil {
		return err
	}
	return setUp.Do()
}

func (w *Workspace) setactivearea(corners Value) error {
	_, err := floatsInput(corners, 4)
	if err == nil {
		w.graphics.activeArea = corners
	}
	return err
}

func (w *Workspace) describeComputer() Value {
	const windows, wordSize, palette, version = 0, 32, 0, 0
	x, y := w.host.Turtle.Field()
	return floatList(windows, wordSize, x, y, palette, version, version, x, y, x, y, x, y, x, y)
}
