package svg

import (
	"math"
	"strconv"

	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

const (
	// farthest bounds every number written. Only what lies outside the picture can reach it.
	farthest = 1e9
	// mostCorners keeps a fill's path well within the 10 MB that libxml2 allows an attribute.
	mostCorners = 200_000
)

// units turn a drawing's coordinates into the file's. They are steps, with y downwards, whenever
// that is safe. Browsers compute in single precision, so a drawing that is tiny, huge or far from
// the origin is moved, and scaled by a power of ten.
type units struct {
	origin marks.Point
	scale  float64
	// parts is the power of ten to whose inverse numbers are rounded.
	parts int64
	// real says that they are millimetres.
	real bool
}

// millimetresOf measures a sheet of paper from its top left corner.
func millimetresOf(page *fitting.Page) units {
	toCorner := marks.Point{X: -float64(page.Width), Y: float64(page.Height)}.Times(0.5 / page.Scale)
	return units{origin: page.Center.Add(toCorner), scale: page.Scale / paperResolution, parts: 1000, real: true}
}

func unitsFor(page *fitting.Page) units {
	pixels := float64(max(page.Width, page.Height))
	extent := pixels / page.Scale
	u := units{scale: 1, parts: 100}
	if page.Center.Length() > 20*extent {
		u.origin = page.Center
	}
	if extent < 1 || extent > 1e6 {
		u.scale = math.Pow(10, 5-math.Floor(math.Log10(extent)))
	}
	for float64(u.parts) < 50*page.Scale/u.scale && u.parts < 1e9 { // to a fiftieth of a pixel
		u.parts *= 10
	}
	return u
}

func (u units) place(p marks.Point) marks.Point {
	return marks.Point{X: (p.X - u.origin.X) * u.scale, Y: (u.origin.Y - p.Y) * u.scale}
}

func (u units) length(steps float64) string { return u.text(steps * u.scale) }

func (u units) text(n float64) string { return string(u.append(nil, n)) }

// append writes n with no exponent, no zeros after the last decimal, and no sign on zero.
func (u units) append(out []byte, n float64) []byte {
	// The nudge keeps a tie such as 0.125 from going either way on the last bit of n.
	count := int64(math.Floor(min(max(n, -farthest), farthest)*float64(u.parts) + 0.50001))
	if count < 0 {
		out, count = append(out, '-'), -count
	}
	out = strconv.AppendInt(out, count/u.parts, 10)
	if count %= u.parts; count > 0 {
		out = append(out, '.')
	}
	for place := u.parts / 10; count > 0; place /= 10 {
		out, count = append(out, '0'+byte(count/place)), count%place
	}
	return out
}

func (d *document) number(n float64) { d.Write(d.units.append(d.AvailableBuffer(), n)) }

// pair writes a path command, or a space, and two numbers.
func (d *document) pair(command byte, p marks.Point) {
	out := d.units.append(append(d.AvailableBuffer(), command), p.X)
	d.Write(d.units.append(append(out, ' '), p.Y))
}

// path ends a path element with the data for some lines and arcs.
func (d *document) path(run fitting.Run) {
	d.pathData(run)
	d.endPath()
}

func (d *document) pathData(run fitting.Run) {
	d.WriteString(` d="`)
	for i := range run {
		mark := &run[i]
		if i == 0 || !d.page.Meet(run[i-1].To, mark.From) {
			d.pair('M', d.units.place(mark.From))
		}
		if arc, ok := mark.Shape.(*marks.Arc); ok {
			d.arc(arc)
		} else {
			d.pair('L', d.units.place(mark.To))
		}
	}
}

// arc goes by quarter turns at most. SVG finds the centre from the ends, and for a longer piece
// their rounding would move it visibly.
func (d *document) arc(arc *marks.Arc) {
	flags := " 0 0 0"
	if arc.Sweep > 0 {
		flags = " 0 0 1"
	}
	pieces := max(1, math.Ceil(math.Abs(arc.Sweep)/90))
	for piece := 1.0; piece <= pieces; piece++ {
		d.pair('A', arc.Radii.Times(d.units.scale))
		d.WriteString(flags)
		d.pair(' ', d.units.place(arc.At(piece/pieces)))
	}
}

// rings ends a path element with the data for some polygons.
func (d *document) rings(rings [][]marks.Point) {
	d.WriteString(` d="`)
	for _, ring := range thinned(rings, 1/d.page.Scale) {
		d.pair('M', d.units.place(ring[0]))
		for _, point := range ring[1:] {
			d.pair('L', d.units.place(point))
		}
		d.WriteByte('Z')
	}
	d.endPath()
}

func (d *document) endPath() { d.WriteString("\"/>\n") }

// thinned drops as little detail as it must to bring some polygons within mostCorners. Unlike a
// stroke, a fill cannot be split among several paths.
func thinned(rings [][]marks.Point, pixel float64) [][]marks.Point {
	for gap := pixel / 16; corners(rings) > mostCorners; gap *= 2 {
		var thinner [][]marks.Point
		for _, ring := range rings {
			kept := []marks.Point{ring[0]}
			for _, point := range ring {
				if point.Sub(kept[len(kept)-1]).Length() > gap {
					kept = append(kept, point)
				}
			}
			if len(kept) > 2 {
				thinner = append(thinner, kept)
			}
		}
		rings = thinner
	}
	return rings
}

func corners(rings [][]marks.Point) (count int) {
	for _, ring := range rings {
		count += len(ring)
	}
	return count
}
