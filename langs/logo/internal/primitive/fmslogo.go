package primitive

import (
	"math"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

// fmslogo holds the words of FMSLogo, and of MSWLogo before it, that plain logo lacks or spells
// otherwise. Those for its windows are in windows.go.
func (w *Workspace) fmslogo() []subject {
	return []subject{
		{"Drawing in FMSLogo", w.fmsDrawing()},
		{"Turtles in FMSLogo", append([]entry{
			{"setturtle", "turtle [ownpen]", command(1, 1, 2, w.setturtleWithPen), "Uses another turtle, numbered from 0. All share one pen, unless the second input is true."},
			{"hasownpenp hasownpen?", "", query(func() Value { return value.Bool(w.graphics.herd.ownPens[w.host.Turtle.Selected()]) }), "Tells whether the turtle has a pen to itself."},
		}, w.severalTurtles()...)},
		{"Other words of FMSLogo", w.fmsOthers()},
		{"The windows of FMSLogo", w.windows()},
		{"Not available from FMSLogo", w.fmsAbsent()},
	}
}

func (w *Workspace) fmsDrawing() []entry {
	g := &w.graphics
	return []entry{
		{"arc", "degrees radius", w.withNumbers(func(t *turtle.Turtle, degrees, radius float64) error { return t.Arc(degrees, -radius) }), "Draws part of a circle round the turtle, clockwise from behind it."},
		{"ellipse", "across along", w.withEllipse(2, ellipticArc.draw), "Draws an ellipse round the turtle, with those radii to its side and in line with it."},
		{"ellipsearc", "degrees across along start", w.withEllipse(4, ellipticArc.draw), "Draws part of an ellipse, from so many degrees clockwise of behind the turtle."},
		{"ellipse2", "across along", w.withEllipse(2, ellipticArc.follow), "Moves round an ellipse that lies to the turtle's right."},
		{"ellipsearc2 ellipsa2", "degrees across along start", w.withEllipse(4, ellipticArc.follow), "Moves along part of such an ellipse."},
		{"fill", "[toborder]", command(0, 0, 1, w.fillToBorder), "Floods the patch of one colour that the turtle is in, or if given true, everything up to the pen's colour."},
		{"bitblock", "width height", w.withNumbers(func(t *turtle.Turtle, width, height float64) error { return block(t, width, height, w.floodColour()) }), "Fills a rectangle in the flood colour, with the turtle at its lower left corner."},
		{"setpixel", "colour", command1(w.setpixel), "Colours one square step at the turtle."},
		{"pixel", "", none(w.pixel), "Gives the colour under the turtle."},
		{"pencolor pencolour pc", "", query(func() Value { return w.asSetOrChannels(g.pen, w.host.Turtle.Pen().Color) }), "Gives the pen's colour."},
		{"screencolor screencolour", "", query(func() Value { return w.asSetOrChannels(g.background, w.host.Turtle.Background()) }), "Gives the colour behind the drawing."},
		{"floodcolor floodcolour", "", query(func() Value { return w.asSetOrChannels(g.flood, w.floodColour()) }), "Gives the colour for fill, which is black at first."},
		{"pennormal", "", command0(w.pennormal), "Lowers a black pen of width 1."},
		{"setpenpattern", "pattern", accepting(1), "Does nothing, as in FMSLogo."},
		{"setlabelfont settextfont", "font", command1(w.setlabelfont), "Takes the height of labels from a list such as [[Arial] -24 0 0 400]. The rest is only remembered."},
		{"labelfont textfont", "", query(w.labelfont), "Gives that list."},
		{"labelsize", "thing", one(w.sizeOfLabel), "Gives [width height] of the label that a thing would make."},
	}
}

// withEllipse takes the two radii, with a sweep before and a start after them if there are four inputs.
func (w *Workspace) withEllipse(count int, do func(ellipticArc, *turtle.Turtle) error) *machine.Primitive {
	return command(count, count, count, func(in []Value) (err error) {
		e := ellipticArc{sweep: 360}
		fields := []*float64{&e.sweep, &e.across, &e.along, &e.start}[(4-count)/2:]
		for i, input := range in {
			if *fields[i], err = floatInput(input); err != nil {
				return err
			}
		}
		return turtleFault(do(e, w.turtle()), value.ListOf(in...))
	})
}

func (w *Workspace) fillToBorder(in []Value) error {
	input := optional(in, 0, value.Bool(false))
	switch toBorder, ok := input.Truth(); {
	case !ok:
		return value.Reject(input)
	case toBorder:
		return w.turtle().FloodTo(w.host.Meter, w.floodColour(), w.host.Turtle.Pen().Color)
	}
	return w.fill()
}

func block(t *turtle.Turtle, width, height float64, colour turtle.Color) error {
	if width < 0 || height < 0 {
		return turtle.ErrNegative
	}
	x, y := t.Position()
	return t.FillRectangle(x, y, x+width, y+height, colour)
}

func (w *Workspace) setpixel(v Value) error {
	c, err := w.colourInput(v)
	if err != nil {
		return err
	}
	x, y := w.host.Turtle.Position()
	x, y = math.Round(x), math.Round(y)
	return turtleFault(w.turtle().FillRectangle(x-0.5, y-0.5, x+0.5, y+0.5, c.Color), v)
}

// pixel gives a number rather than a list if the last colour to be set was one, as FMSLogo does.
func (w *Workspace) pixel() (Value, error) {
	under, err := w.host.Turtle.ColorUnder(w.host.Meter)
	if w.graphics.byNumber {
		return w.describe(colour{}, under), err
	}
	return w.channels(under), err
}

func (w *Workspace) asSetOrChannels(remembered colour, actual turtle.Color) Value {
	if remembered.Color == actual && isNumber(remembered.given) {
		return remembered.given
	}
	return w.channels(actual)
}

func (w *Workspace) pennormal() error {
	w.host.Turtle.SetPenDown(true)
	w.graphics.pen = colour{}
	return w.changePen(nothing, func(pen *turtle.Pen) { *pen = turtle.Pen{Width: 1} })
}

// setlabelfont reads a height as Windows does: a negative one is that of the type, and a positive
// one that of a line.
func (w *Workspace) setlabelfont(font Value) error {
	list, _ := font.List()
	if list == nil {
		return value.Reject(font)
	}
	height, ok := list.Rest.Head().Float()
	if !ok {
		return value.Reject(font)
	}
	if w.graphics.font = font; height == 0 {
		return nil
	}
	return turtleFault(w.host.Turtle.SetLabelHeight(max(-height, height*emPerLine)), font)
}

func (w *Workspace) labelfont() Value {
	if w.graphics.font.Exists() {
		return w.graphics.font
	}
	attributes, _ := floatList(24, 0, 0, 400, 0, 0, 0, 0, 0, 0, 0, 0).List()
	return value.List(&value.Pair{First: value.ListOf(value.Word("Arial")), Rest: attributes})
}

func (w *Workspace) sizeOfLabel(thing Value) (Value, error) {
	text, err := w.typed(thing)
	width, height := w.host.Turtle.LabelSize()
	return floatList(math.Round(width*float64(utf8.RuneCountInString(text))), math.Round(height/emPerLine)), err
}

func (w *Workspace) fmsOthers() []entry {
	started := time.Now()
	return []entry{
		{"time", "", query(timeOfDay), "Gives the time, as in [Wed Jul 14 23:34:08 1993]."},
		{"timemilli", "", query(func() Value { return value.Int((time.Since(started) + w.skipped).Milliseconds()) }), "Counts the milliseconds since Logo started, with any waits that were skipped."},
		{"halt", "", command0(func() error { return w.Throw(value.Word("toplevel"), nothing) }), "Ends the run."},
		{"sort", "sequence [template]", between(1, 1, 2, w.sort), "Orders a list, word or array: numbers by lessp and words by beforep, or by the template."},
		{"sign", "number", one(sign), "Gives -1, 0 or 1."},
		{"goldenratio", "", query(func() Value { return value.Float(math.Phi) }), "Gives 1.61803398874989."},
		{"radtan", "radians", function(math.Tan), "Gives the tangent of an angle in radians."},
		{"radarcsin", "number", function(math.Asin), "Is arcsin in radians."},
		{"radarccos", "number", function(math.Acos), "Is arccos in radians."},
		{"proplistp proplist?", "list", one(w.plistp), "Is plistp."},
	}
}

func timeOfDay() Value {
	var words value.Builder
	for word := range strings.FieldsSeq(time.Now().Format("Mon Jan 02 15:04:05 2006")) {
		words.Add(value.Datum(word))
	}
	return words.List()
}

func sign(n Value) (Value, error) {
	sign, err := value.Compare(n, value.Int(0))
	return value.Int(int64(sign)), err
}

func (w *Workspace) sort(in []Value) (Value, error) {
	sequence, err := in[0], error(nil)
	if isArray(sequence) {
		if sequence, err = w.arrayToList(sequence); err != nil {
			return nothing, err
		}
	}
	members, err := w.membersInput(sequence)
	if err != nil || len(members) == 0 {
		return in[0], err
	}
	order := value.Word("beforep")
	if sequence.IsList() && isNumber(members[0]) {
		order = value.Word("lessp")
	}
	template, err := w.Template(optional(in, 1, order), 2)
	// A stable sort asks only whether one member is before another.
	slices.SortStableFunc(members, func(a, b Value) int {
		before := false
		if err == nil {
			before, err = w.verdict(template.Evaluate(a, b))
		}
		if before {
			return -1
		}
		return 0
	})
	switch {
	case err != nil:
		return nothing, err
	case isArray(in[0]):
		return (&value.Array{Items: members, Origin: 1}).Value(), nil
	}
	return w.like(sequence, members)
}

func (w *Workspace) fmsAbsent() []entry {
	return []entry{
		w.missing("perspective polystart polyend polyview setposxyz setxyz setz posxyz zcor towardsxyz distancexyz roll setroll "+
			"pitch setpitch leftroll lr rightroll rr uppitch up downpitch down orientation setorientation light setlight setclip", "3D is not supported."),
		w.missing("bitcopy bitcut bitfit bitindex setbitindex bitload bitloadsize bitmode setbitmode bitpaste bitpastetoindex bitsize "+
			"bitmapturtle setturtlemode gifload gifsize", noBitmaps),
		w.missing("bitsave gifsave", noBitmaps+" "+savingPictures),
		w.missing("mouseon mousecopy ingameport", noMouse),
		w.missing("checkboxget comboboxgettext listboxgetselect radiobuttonget scrollbarget", "A program's windows are not shown, so there is nothing in them to read."),
		w.missing("mci midiopen midiclose midimessage", "Sound and video are not supported."),
		w.missing("netstartup netshutdown netaccepton netacceptoff netacceptsendvalue netacceptreceivevalue netconnecton netconnectoff "+
			"netconnectsendvalue netconnectreceivevalue portopen portclose portmode portflush portreadchar portreadarray portwritechar "+
			"portwritearray inport inportb outport outportb dllload dllcall dllfree", "Programs cannot use networks, ports or libraries of machine code."),
		w.missing("chdir popdir mkdir rmdir dir directories files", "Programs cannot list, make or change folders. Use setprefix to find files in one."),
	}
}
