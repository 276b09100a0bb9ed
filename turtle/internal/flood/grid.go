package flood

import (
	"image"
	"math"

	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/marks"
)

// thinnest is the least half-width of a wall, in cells. Anything over a half leaves no two
// neighbouring cells on opposite sides of it.
const thinnest = 0.55

// bytesPerCell counts a height, and whether the cell is flooded and outlined.
const bytesPerCell = 6

// A grid is a window on a drawing, cut into square cells that are listed row by row from the bottom.
type grid struct {
	drawing       *marks.Stack
	corner        marks.Point // the bottom left
	cell          float64     // steps
	columns, rows int
	start         int // the cell whose centre is the point to flood from

	// heights holds, for each cell, one more than the index of the top mark there, or 0 for none.
	heights []int32
	flooded []bool
	// labels holds the indexes of the labels in the window, which cover no cells.
	labels []int

	// lastHeight and lastColor spare colorAt a look-up for most cells.
	lastHeight int32
	lastColor  marks.Color
}

func newGrid(d *marks.Stack, at marks.Point, window marks.Box, cell float64, meter *observe.Meter) (*grid, error) {
	left, under := int((at.X-window.Min.X)/cell), int((at.Y-window.Min.Y)/cell)
	g := &grid{
		drawing: d, cell: cell, lastColor: d.Background(),
		corner:  at.Sub(marks.Point{X: float64(left) + 0.5, Y: float64(under) + 0.5}.Times(cell)),
		columns: left + 1 + int((window.Max.X-at.X)/cell),
		rows:    under + 1 + int((window.Max.Y-at.Y)/cell),
	}
	g.start = under*g.columns + left
	if err := meter.Reserve(int64(g.columns*g.rows), bytesPerCell); err != nil {
		return nil, err
	}
	g.heights, g.flooded = make([]int32, g.columns*g.rows), make([]bool, g.columns*g.rows)
	for index, mark := range d.Touching(window.Grown(cell)) {
		if err := g.paint(mark, int32(index+1), meter); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// inCells and inSteps convert between the drawing's coordinates and the grid's.
func (g *grid) inCells(p marks.Point) marks.Point { return p.Sub(g.corner).Times(1 / g.cell) }
func (g *grid) inSteps(p marks.Point) marks.Point { return p.Times(g.cell).Add(g.corner) }

func (g *grid) paint(mark marks.Mark, height int32, meter *observe.Meter) error {
	radius := max(mark.Pen.Width/2/g.cell, thinnest)
	switch shape := mark.Shape.(type) {
	case nil:
		g.paintLine(g.inCells(mark.From), g.inCells(mark.To), radius, height)
	case *marks.Arc:
		points := shape.Points(g.cell / 50)
		for i, to := range points[1:] {
			g.paintLine(g.inCells(points[i]), g.inCells(to), radius, height)
			if err := meter.Check(); err != nil {
				return err
			}
		}
	case *marks.Label:
		g.labels = append(g.labels, int(height-1))
	case *marks.Area:
		for row, xs := range shape.Crossings(g.rows, g.inCells) {
			for ; len(xs) > 1; xs = xs[2:] {
				g.paintSpan(row, xs[0], xs[1], height)
			}
			if err := meter.Check(); err != nil {
				return err
			}
		}
	}
	return meter.Check()
}

// paintLine paints the cells whose centres are within radius of a line. That shape is convex, so
// each row has one span: from the leftmost to the rightmost of its two round ends and its body.
func (g *grid) paintLine(from, to marks.Point, radius float64, height int32) {
	side := unit(to.Sub(from)).Turned(90).Times(radius)
	past := marks.CellAfter(max(from.Y, to.Y)+radius, g.rows)
	for row := marks.CellAfter(min(from.Y, to.Y)-radius, g.rows); row < past; row++ {
		y := float64(row) + 0.5
		left, right := math.Inf(1), math.Inf(-1)
		for _, end := range [...]marks.Point{from, to} {
			if rise := math.Abs(y - end.Y); rise <= radius {
				half := math.Sqrt((radius - rise) * (radius + rise))
				left, right = min(left, end.X-half), max(right, end.X+half)
			}
		}
		for _, start := range [...]marks.Point{from.Add(side), from.Sub(side)} {
			if along := (y - start.Y) / (to.Y - from.Y); along >= 0 && along <= 1 {
				x := start.X + along*(to.X-from.X)
				left, right = min(left, x), max(right, x)
			}
		}
		g.paintSpan(row, left, right, height)
	}
}

// unit is a vector's direction, or zero if it has none.
func unit(p marks.Point) marks.Point {
	if length := p.Length(); length > 0 {
		return marks.Point{X: p.X / length, Y: p.Y / length}
	}
	return marks.Point{}
}

func (g *grid) paintSpan(row int, left, right float64, height int32) {
	cells := g.heights[row*g.columns:][:marks.CellAfter(right, g.columns)]
	for x := marks.CellAfter(left, g.columns); x < len(cells); x++ {
		cells[x] = height
	}
}

func (g *grid) colorAt(cell int) marks.Color {
	if height := g.heights[cell]; height != g.lastHeight {
		g.lastHeight, g.lastColor = height, g.drawing.Background()
		if height > 0 {
			g.lastColor = colorOf(g.drawing.At(int(height-1)).Pen, g.drawing)
		}
	}
	return g.lastColor
}

// spread floods the cells whose colour yields and that it can reach through their sides, a row's
// worth at a time. It gives the height of the top mark among them.
func (g *grid) spread(yields func(marks.Color) bool) (reachedEdge bool, height int) {
	dry := func(cell int) bool { return !g.flooded[cell] && yields(g.colorAt(cell)) }

	for seeds := []int{g.start}; len(seeds) > 0; {
		seed := seeds[len(seeds)-1]
		if seeds = seeds[:len(seeds)-1]; g.flooded[seed] {
			continue
		}
		row := seed / g.columns
		rowStart, rowEnd := row*g.columns, (row+1)*g.columns
		first := seed
		for first > rowStart && dry(first-1) {
			first--
		}
		past := first
		for ; past < rowEnd && dry(past); past++ {
			g.flooded[past], height = true, max(height, int(g.heights[past]))
		}
		reachedEdge = reachedEdge || first == rowStart || past == rowEnd || row == 0 || row == g.rows-1

		if row > 0 {
			seeds = appendSpanStarts(seeds, first-g.columns, past-g.columns, dry)
		}
		if row < g.rows-1 {
			seeds = appendSpanStarts(seeds, first+g.columns, past+g.columns, dry)
		}
	}
	return reachedEdge, height
}

// labelsUnder gives the labels among the lowest marks whose middle is in plain view on the flood.
func (g *grid) labelsUnder(below int) (labels []marks.Mark) {
	for _, index := range g.labels {
		mark := g.drawing.At(index)
		middle := g.inCells(mark.Bounds().Center())
		cell := image.Pt(marks.CellAfter(middle.X, g.columns), marks.CellAfter(middle.Y, g.rows))
		if index < below && g.wet(cell) && int(g.heights[g.index(cell)]) <= index {
			labels = append(labels, mark)
		}
	}
	return labels
}

// appendSpanStarts appends the first of each unbroken span of dry cells.
func appendSpanStarts(seeds []int, first, past int, dry func(cell int) bool) []int {
	inSpan := false
	for cell := first; cell < past; cell++ {
		was := inSpan
		if inSpan = dry(cell); inSpan && !was {
			seeds = append(seeds, cell)
		}
	}
	return seeds
}
