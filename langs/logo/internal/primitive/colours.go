package primitive

import (
	"math"
	"slices"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

// graphics is what Logo knows about the picture beyond what the turtle does.
type graphics struct {
	// palette holds the numbered colours that the program has set.
	palette                map[int64]colour
	pen, background, flood colour
	// byNumber says that the last colour to be read was a number.
	byNumber         bool
	screenMode       string
	font, activeArea Value
	herd             herd
	// filling says that filled is running, or for jslogo's, path is not nil.
	filling bool
	path    *path
	// prepared is the turtle that has been given the dialect's first state.
	prepared *turtle.Turtle
}

// A colour remembers how the program gave it, since that is how it is given back.
type colour struct {
	turtle.Color
	given Value
}

// standardColours are Berkeley Logo's first sixteen. Those after them repeat until they are set.
var standardColours = [...]turtle.Color{
	{R: 0, G: 0, B: 0}, {R: 0, G: 0, B: 255}, {R: 0, G: 255, B: 0}, {R: 0, G: 255, B: 255},
	{R: 255, G: 0, B: 0}, {R: 255, G: 0, B: 255}, {R: 255, G: 255, B: 0}, {R: 255, G: 255, B: 255},
	{R: 155, G: 96, B: 59}, {R: 197, G: 136, B: 18}, {R: 100, G: 162, B: 64}, {R: 120, G: 187, B: 187},
	{R: 255, G: 149, B: 119}, {R: 144, G: 113, B: 208}, {R: 255, G: 163, B: 0}, {R: 183, G: 183, B: 183},
}

func (w *Workspace) colours() []entry {
	g := &w.graphics
	return []entry{
		{"setpencolor setpc setcolor setpencolour setcolour", "colour", command1(w.setpencolor), `Sets the pen's colour: a number, [red green blue], a name such as "teal, or "#rrggbb.`},
		{"pencolor pc", "", query(w.pencolor), "Gives the pen's colour, as it was set."},
		{"setbackground setbg setsc setscreencolor setscreencolour setbgcolor", "colour", command1(w.setbackground), "Sets the colour behind the drawing."},
		{"background bg", "", query(w.background), "Gives the colour behind the drawing, as it was set."},
		{"setfloodcolor setfc setfloodcolour setfillcolor", "colour", command1(w.setfloodcolor), "Sets the colour for fill, which until then is the pen's."},
		{"floodcolor", "", query(func() Value { return w.describe(g.flood, w.floodColour()) }), "Gives the colour that fill would use."},
		{"setpalette", "number colour", command2(w.setpalette), "Says which colour a number stands for. Numbers 0 to 7 do not change."},
		{"palette", "number", one(w.palette), "Gives [red green blue] for a colour number."},
	}
}

func (w *Workspace) colourInput(v Value) (colour, error) {
	if w.graphics.byNumber = isNumber(v); v.IsList() {
		return w.channelsInput(v)
	}
	if w.graphics.byNumber {
		n, err := countInput(v)
		if err != nil {
			return colour{}, err
		}
		return colour{w.numbered(n).Color, v}, nil
	}
	named, ok := turtle.ParseColor(v.Plain())
	return colour{named, v}, rejectUnless(ok, v)
}

// fullChannel gives the number for all of red, green or blue, or zero if that is left to each colour.
func (w *Workspace) fullChannel() float64 {
	if w.options.RGB255 {
		return 255
	}
	return w.dialect.fullChannel
}

func (w *Workspace) channelsInput(v Value) (colour, error) {
	channels, err := floatsInput(v, 3)
	full := w.fullChannel()
	// jslogo alone takes any numbers, and counts those beyond its range as at the end of it.
	clamps := full != 0 && full < 100
	if err != nil || !clamps && (slices.Min(channels) < 0 || slices.Max(channels) > 255) {
		return colour{}, value.Reject(v)
	}
	if full == 0 {
		if full = 100; slices.Max(channels) > full {
			full = 255
			w.noticeOnce("channels", v.String()+" goes above 100, so it is read as 0 to 255. To read every colour that way, "+
				"use --rgb 255. If the program is for FMSLogo or MSWLogo, "+toChoose("fmslogo"))
		}
	}
	level := func(i int) uint8 { return uint8(math.Round(min(max(channels[i], 0), full) * 255 / full)) }
	return colour{turtle.Color{R: level(0), G: level(1), B: level(2)}, floatList(channels...)}, nil
}

func (w *Workspace) numbered(n int64) colour {
	if set, ok := w.graphics.palette[n]; ok {
		return set
	}
	switch names := w.dialect.colourNames; {
	case names == nil:
		return colour{Color: standardColours[n%int64(len(standardColours))]}
	case n < int64(len(names)):
		named, _ := turtle.ParseColor(names[n])
		return colour{Color: named}
	}
	return colour{Color: w.host.Turtle.Pen().Color} // a canvas ignores a colour that it does not know
}

// channels gives a colour as a list on the scale in use.
func (w *Workspace) channels(c turtle.Color) Value {
	level := func(channel uint8) float64 {
		if full := w.fullChannel(); full != 0 {
			return math.Round(float64(channel) * full / 255)
		}
		// Berkeley Logo scales by way of 16 bits, which decides how some of its colours round.
		return math.Round(float64(channel) * 256 / math.MaxUint16 * 100)
	}
	return floatList(level(c.R), level(c.G), level(c.B))
}

// describe gives a colour as it was set, unless another language has changed it since.
func (w *Workspace) describe(remembered colour, actual turtle.Color) Value {
	if remembered.given.Exists() && remembered.Color == actual {
		return remembered.given
	}
	if n := slices.Index(standardColours[:], actual); n >= 0 {
		return value.Int(int64(n))
	}
	return w.channels(actual)
}

func (w *Workspace) pencolor() Value { return w.describe(w.graphics.pen, w.host.Turtle.Pen().Color) }

func (w *Workspace) background() Value {
	return w.describe(w.graphics.background, w.host.Turtle.Background())
}

func (w *Workspace) setpencolor(v Value) error {
	c, err := w.colourInput(v)
	if err == nil {
		w.graphics.pen = c
		w.host.Turtle.SetColor(c.Color)
	}
	return err
}

func (w *Workspace) setbackground(v Value) error {
	c, err := w.colourInput(v)
	if err != nil {
		return err
	}
	w.graphics.background = c
	if w.host.Turtle.SetBackground(c.Color); w.dialect.backgroundWipes {
		w.host.Turtle.Clean()
	}
	return nil
}

func (w *Workspace) setfloodcolor(v Value) error {
	c, err := w.colourInput(v)
	if err == nil {
		w.graphics.flood = c
	}
	return err
}

func (w *Workspace) floodColour() turtle.Color {
	if w.graphics.flood.given.Exists() || w.dialect.floodsInBlack {
		return w.graphics.flood.Color
	}
	return w.host.Turtle.Pen().Color
}

func (w *Workspace) setpalette(number, v Value) error {
	const fixed = 8
	n, err := countInput(number)
	if err != nil {
		return err
	}
	c, err := w.colourInput(v)
	if err != nil || n < fixed {
		return err
	}
	if w.graphics.palette == nil {
		w.graphics.palette = map[int64]colour{}
	}
	w.graphics.palette[n] = c
	if inUse, ok := w.pencolor().Int(); ok && inUse == n {
		return w.setpencolor(number)
	}
	return nil
}

func (w *Workspace) palette(number Value) (Value, error) {
	n, err := countInput(number)
	if err != nil {
		return nothing, err
	}
	c := w.numbered(n)
	if c.given.IsList() {
		return c.given, nil
	}
	return w.channels(c.Color), nil
}
