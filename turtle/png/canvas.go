package png

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"runtime"
	"sync"

	"golang.org/x/image/vector"

	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

const (
	// bandHeight is how many rows are rasterised at once. The rasteriser's work goes by the area of
	// the rectangle that it is given, and bands hug a long slanting line closely. Its rounding
	// errors, which add up along the rectangle, also stay too small to see.
	bandHeight = 16
	// mostEdges bounds the memory of an outline, at 16 bytes each.
	mostEdges = 1 << 17
	// manyEdges is the size of an outline that is worth sharing between cores.
	manyEdges = 1 << 12
)

// A canvas collects the edges of closed outlines, and then fills them all with one ink.
type canvas struct {
	image *image.RGBA
	ink   fitting.Ink

	bands []band
	// dirty lists the bands that have edges, and edges counts those.
	dirty []int
	edges int

	brushes []brush // one for each core

	// stop says whether the budget is spent, and stopped that it said so.
	stop    func() bool
	stopped bool
}

// A brush fills one band at a time.
type brush struct {
	*canvas
	rasterizer vector.Rasterizer
	coverage   image.Alpha
}

// A band holds the parts of edges that lie in some rows, with y counted from the first of them.
type band []segment

type segment struct{ x0, y0, x1, y1 float32 }

func newCanvas(page *fitting.Page) *canvas {
	c := &canvas{
		image: image.NewRGBA(image.Rect(0, 0, page.Width, page.Height)),
		bands: make([]band, (page.Height+bandHeight-1)/bandHeight),
		stop:  page.Stopped,
	}
	for range min(runtime.GOMAXPROCS(0), len(c.bands)) {
		c.brushes = append(c.brushes, brush{canvas: c, coverage: image.Alpha{Pix: make([]uint8, (page.Width+1)*bandHeight)}})
	}
	if !page.Transparent {
		paper := color.RGBA{page.Paper.R, page.Paper.G, page.Paper.B, 255}
		draw.Draw(c.image, c.image.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	}
	return c
}

// edge adds one side of an outline, in pixels. It may lie partly or wholly outside the image.
func (c *canvas) edge(from, to marks.Point) {
	upper, lower := from, to
	if from.Y > to.Y {
		upper, lower = to, from
	}
	y, last := max(upper.Y, 0), min(lower.Y, float64(c.image.Rect.Max.Y))
	if !(y < last) {
		return
	}
	slope := (lower.X - upper.X) / (lower.Y - upper.Y)
	for index := int(y) / bandHeight; y < last; index++ {
		base := float64(index * bandHeight)
		next := min(base+bandHeight, last)
		p := marks.Point{X: upper.X + (y-upper.Y)*slope, Y: y - base}
		q := marks.Point{X: upper.X + (next-upper.Y)*slope, Y: next - base}
		if from.Y > to.Y {
			p, q = q, p
		}
		c.addWithinSides(index, p, q)
		y = next
	}
}

// addWithinSides lays what is beyond a side of the image along that side, where it still turns the
// ink on or off for the row.
func (c *canvas) addWithinSides(index int, p, q marks.Point) {
	width := float64(c.image.Rect.Max.X)
	if p.X >= 0 && q.X >= 0 && p.X <= width && q.X <= width {
		c.add(index, p, q)
		return
	}
	inside := marks.BoxOf(marks.Point{}, marks.Point{X: width, Y: bandHeight})
	if enter, leave := inside.Clip(p, q); enter < leave {
		in, out := inside.Nearest(marks.Between(p, q, enter)), inside.Nearest(marks.Between(p, q, leave))
		c.add(index, inside.Nearest(p), in)
		c.add(index, in, out)
		p = out
	}
	c.add(index, inside.Nearest(p), inside.Nearest(q))
}

func (c *canvas) add(index int, p, q marks.Point) {
	if len(c.bands[index]) == 0 {
		c.dirty = append(c.dirty, index)
	}
	c.bands[index] = append(c.bands[index], segment{float32(p.X), float32(p.Y), float32(q.X), float32(q.Y)})
	c.edges++
}

func (c *canvas) isFull() bool { return c.edges > mostEdges }

// flushIfFull may be called whenever the edges so far form closed outlines. It reports whether the
// budget allows more.
func (c *canvas) flushIfFull() bool {
	if c.isFull() {
		c.flush()
		c.stopped = c.stop()
	}
	return !c.stopped
}

// flush fills the outlines with the ink, and forgets them. Bands share no pixels, so a large
// outline is filled on all cores.
func (c *canvas) flush() {
	if c.edges < manyEdges {
		c.brushes[0].fill(0, 1)
	} else {
		var workers sync.WaitGroup
		for i := range c.brushes {
			workers.Go(func() { c.brushes[i].fill(i, len(c.brushes)) })
		}
		workers.Wait()
	}
	c.dirty, c.edges = c.dirty[:0], 0
}

// fill takes the dirty bands from first on, stride apart.
func (b *brush) fill(first, stride int) {
	for i := first; i < len(b.dirty); i += stride {
		index := b.dirty[i]
		b.blend(b.rasterize(b.bands[index]).Add(image.Pt(0, index*bandHeight)))
		b.bands[index] = b.bands[index][:0]
	}
}

// rasterize puts the coverage of the rectangle around a band's edges in b.coverage.
func (b *brush) rasterize(edges band) image.Rectangle {
	low, high := image.Pt(math.MaxInt, math.MaxInt), image.Point{}
	for _, e := range edges {
		low.X, high.X = min(low.X, int(e.x0), int(e.x1)), max(high.X, int(e.x0), int(e.x1))
		low.Y, high.Y = min(low.Y, int(e.y0), int(e.y1)), max(high.Y, int(e.y0), int(e.y1))
	}
	box := image.Rectangle{low, image.Pt(high.X+1, min(high.Y+1, bandHeight))}
	if box.Empty() {
		return image.Rectangle{}
	}
	b.rasterizer.Reset(box.Dx(), box.Dy())
	b.rasterizer.DrawOp = draw.Src
	left, top := float32(low.X), float32(low.Y)
	for _, e := range edges {
		b.rasterizer.MoveTo(e.x0-left, e.y0-top)
		b.rasterizer.LineTo(e.x1-left, e.y1-top)
	}
	b.coverage.Rect, b.coverage.Stride = b.rasterizer.Bounds(), box.Dx()
	b.rasterizer.Draw(&b.coverage, b.coverage.Rect, image.Opaque, image.Point{})
	return box
}

// blend mixes the ink into a rectangle of the image, as far as b.coverage says.
func (b *brush) blend(box image.Rectangle) {
	box = box.Intersect(b.image.Rect) // which can only take from the right and the bottom
	for y := range box.Dy() {
		row := b.image.Pix[b.image.PixOffset(box.Min.X, box.Min.Y+y):]
		for x, covered := range b.coverage.Pix[y*b.coverage.Stride:][:box.Dx()] {
			if covered > 0 {
				b.blendPixel((*[4]uint8)(row[4*x:]), uint32(covered))
			}
		}
	}
}

func (c *canvas) blendPixel(pixel *[4]uint8, covered uint32) {
	r, g, b, a := c.ink.Color.R, c.ink.Color.G, c.ink.Color.B, uint8(255)
	switch c.ink.Blend {
	case fitting.Cut:
		r, g, b, a = 0, 0, 0, 0
	case fitting.Toggle:
		a -= pixel[3]
		r, g, b = uint8(uint32(r)*uint32(a)/255), uint8(uint32(g)*uint32(a)/255), uint8(uint32(b)*uint32(a)/255)
	case fitting.Difference:
		r, g, b = distance(r, pixel[0]), distance(g, pixel[1]), distance(b, pixel[2])
	}
	mix := func(old, ink uint8) uint8 {
		return uint8((uint32(old)*(255-covered) + uint32(ink)*covered + 127) / 255)
	}
	pixel[0], pixel[1], pixel[2], pixel[3] = mix(pixel[0], r), mix(pixel[1], g), mix(pixel[2], b), mix(pixel[3], a)
}

func distance(a, b uint8) uint8 { return max(a, b) - min(a, b) }
