// Package braille sketches a turtle's drawing as text, for a terminal.
//
// A character holds two dots by four, which are about square. Lines are one dot wide, areas are
// stippled so that lines show through them, and labels are ordinary text.
package braille

import (
	"cmp"
	"io"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

const (
	cellWidth, cellHeight = 2, 4
	noDots                = '\u2800'
	// largest bounds the columns and rows, whatever a terminal claims to have.
	largest    = 1000
	longestRun = 256
	// A drawing is enlarged no further than the greater of these allows, so that a short line looks short.
	dotsPerStep, dotsPerMark = 0.5, 2
)

// Write writes the drawing to w. The view's pixels are dots, of which the picture has at most 2000
// by 4000, and fewer if the drawing is small and simple. A turtle is an arrow just ahead of where
// it stands. Each line ends in a
// newline, and there are none if there is no ink to see.
func Write(w io.Writer, t *turtle.Turtle, view turtle.View) error {
	s := newSketch(fitting.Fit(t, view), view)
	page := s.page
	for run := range page.Runs(s.page.VisibleMarks(), longestRun, nil) {
		pen := run[0].Pen
		s.on = pen.Mode != marks.Erase && pen.Color != s.page.Paper
		switch shape := run[0].Shape.(type) {
		case *marks.Label:
			s.label(run[0].From, shape.Text)
		case *marks.Area:
			s.area(shape)
		default:
			for chain := range s.page.Strokes(run) {
				s.stroke(chain)
			}
		}
	}
	if s.String() != "" {
		for _, pose := range page.Turtles {
			s.turtle(pose)
		}
	}
	_, err := io.WriteString(w, s.String())
	return cmp.Or(err, page.Err())
}

type sketch struct {
	page *fitting.Page
	// border is the number of cells around the page, which is room for arrows.
	border  int
	columns int
	cells   []cell
	// on says whether the present mark raises dots or flattens them.
	on bool
}

func newSketch(page *fitting.Page, view turtle.View) *sketch {
	s := &sketch{page: page}
	if len(page.Turtles) > 0 && page.Width > 2*cellWidth && page.Height > 2*cellHeight {
		s.border = 1
	}
	size := page.Subject().Size()
	dots := max(dotsPerStep*max(size.X, size.Y), dotsPerMark*float64(page.Len()+1))
	for label := range page.Labels() {
		dots = max(dots, float64(cellWidth*utf8.RuneCountInString(label.Text)))
	}
	side := cellHeight * int(min(math.Ceil(dots/cellHeight), largest))
	view.Width = min(page.Width-2*s.border*cellWidth, side, largest*cellWidth)
	view.Height = min(page.Height-2*s.border*cellHeight, side)
	page.Frame(page.Subject(), view)

	s.columns = (page.Width+cellWidth-1)/cellWidth + 2*s.border
	s.cells = make([]cell, s.columns*((page.Height+cellHeight-1)/cellHeight+2*s.border))
	return s
}

// A cell shows its letter if it has one, and otherwise its dots.
type cell struct {
	dots   uint8
	letter rune
}

func (s *sketch) cellAt(x, y int) *cell {
	if x < 0 || y < 0 || x >= s.page.Width || y >= s.page.Height {
		return &cell{}
	}
	return &s.cells[s.index(x, y)]
}

func (s *sketch) index(x, y int) int {
	return (y/cellHeight+s.border)*s.columns + x/cellWidth + s.border
}

func (s *sketch) set(x, y int, on bool) {
	// Braille numbers six dots down the columns, and then the two that were added below.
	bit := [cellHeight][cellWidth]uint8{{1, 8}, {2, 16}, {4, 32}, {64, 128}}[y&3][x&1]
	if c := s.cellAt(x, y); on {
		c.dots |= bit
	} else {
		c.dots &^= bit
	}
}

func (s *sketch) stroke(chain []marks.Point) {
	for i, to := range chain[1:] {
		from := chain[i]
		longer := max(math.Abs(to.X-from.X), math.Abs(to.Y-from.Y))
		steps := min(math.Floor(longer)+1, largest*cellHeight)
		for step := 0.0; step <= steps; step++ {
			at := marks.Between(from, to, step/steps)
			s.set(int(at.X), int(at.Y), s.on)
		}
	}
}

func (s *sketch) area(area *marks.Area) {
	for y, xs := range area.Crossings(s.page.Height, s.page.Pixel) {
		for ; len(xs) > 1; xs = xs[2:] {
			for x := marks.CellAfter(xs[0], s.page.Width); x < marks.CellAfter(xs[1], s.page.Width); x++ {
				s.set(x, y, s.on && !area.Open && y%2 == 0 && (x+y/2)%2 == 0)
			}
		}
	}
}

// label writes from left to right, starting earlier if it must to fit.
func (s *sketch) label(at marks.Point, text string) {
	letters, start := []rune(text), s.page.Pixel(at)
	x := max(0, min(int(start.X), s.page.Width-len(letters)*cellWidth))
	for i, r := range letters {
		switch {
		case !s.on:
			r = 0
		case marks.Columns(r) != 1 || !unicode.IsPrint(r) || unicode.IsMark(r):
			r = '?' // or it would push the rest of the row out of line
		}
		s.cellAt(x+i*cellWidth, min(int(start.Y), s.page.Height-1)).letter = r
	}
}

func (s *sketch) turtle(pose turtle.Pose) {
	eighth, at := int(math.Round(pose.Heading/45))%8, s.page.Pixel(marks.Point(pose.At))
	ahead := marks.Direction(45 * float64(eighth))
	index := s.index(min(max(int(at.X), 0), s.page.Width-1), min(max(int(at.Y), 0), s.page.Height-1))
	step := s.border * (int(math.Round(ahead.X)) - int(math.Round(ahead.Y))*s.columns)
	if s.cells[index+step].letter != 0 { // go behind a label rather than spoil it
		step = -step
	}
	s.cells[index+step].letter = []rune("↑↗→↘↓↙←↖")[eighth]
}

// String leaves out the blank rows and columns around the picture.
func (s *sketch) String() string {
	var lines []string
	indent := s.columns
	for cells := s.cells; len(cells) > 0; cells = cells[s.columns:] {
		line := strings.TrimRight(rowText(cells[:s.columns]), " ")
		if line != "" {
			indent = min(indent, len(line)-len(strings.TrimLeft(line, " ")))
		}
		lines = append(lines, line)
	}
	for i, line := range lines {
		lines[i] = line[min(indent, len(line)):]
	}
	if text := strings.Trim(strings.Join(lines, "\n"), "\n"); text != "" {
		return text + "\n"
	}
	return ""
}

func rowText(cells []cell) string {
	var text strings.Builder
	for _, c := range cells {
		switch {
		case c.letter != 0:
			text.WriteRune(c.letter)
		case c.dots != 0:
			text.WriteRune(noDots + rune(c.dots))
		default:
			text.WriteByte(' ')
		}
	}
	return text.String()
}
