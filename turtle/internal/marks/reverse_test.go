package marks

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func everything(int) bool { return true }

// The model is a row of cells, which lie along a slanting line or round a circle.
func TestRetracingCancelsAsPixelsWould(t *testing.T) {
	const cells = 24
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 400 {
		whole := Mark{From: Point{3, 4}, To: Point{3, 4}.Add(Direction(float64(trial) * 7.5).Times(100))}
		if trial%2 == 1 {
			circle := &Arc{Radii: Point{50, 50}, Start: float64(trial % 360), Sweep: 360}
			whole = Mark{From: circle.At(0), To: circle.At(1), Shape: circle}
		}
		var d Stack
		var want, got [cells]bool
		for range 8 {
			from, to := random.IntN(cells+1), random.IntN(cells+1)
			if from == to {
				continue
			}
			mark := whole.Part(float64(from)/cells, float64(to)/cells)
			mark.Pen = Pen{Width: 1, Mode: []Mode{Paint, Erase, Reverse, Reverse, Reverse}[random.IntN(5)]}
			d.Add(mark)
			for cell := min(from, to); cell < max(from, to); cell++ {
				want[cell] = mark.Pen.Mode == Paint || mark.Pen.Mode == Reverse && !want[cell]
			}
		}
		for mark := range d.Unreversed(everything) {
			for cell := range cells {
				if !passes(mark, whole.Part(0, (float64(cell)+0.5)/cells).To) {
					continue
				}
				if mark.Pen.Mode == Reverse && got[cell] {
					t.Fatalf("trial %d: cell %d is left to blending, and would have a ghost", trial, cell)
				}
				got[cell] = mark.Pen.Mode != Erase
			}
		}
		if got != want {
			t.Fatalf("trial %d:\n%v, want\n%v", trial, got, want)
		}
	}
}

func passes(mark Mark, p Point) bool {
	spine := mark.Spine(0.01)
	for i, to := range spine[1:] {
		if p.Sub(spine[i]).Length()+p.Sub(to).Length() < to.Sub(spine[i]).Length()+0.03 {
			return true
		}
	}
	return false
}

func TestAnimationLeavesOnlyItsLastFrame(t *testing.T) {
	var d Stack
	const frames = lookAhead + 10
	for i := range 2*frames - 1 {
		x := float64(i / 2)
		d.Add(Mark{From: Point{x, 0}, To: Point{x, 10}, Pen: Pen{Mode: Reverse, Width: 1}})
	}
	if left := slices.Collect(d.Unreversed(everything)); len(left) != 1 || left[0].From.X != frames-1 {
		t.Errorf("%d marks are left", len(left))
	}
}

func TestChainsPartOnlyWhereTheyCross(t *testing.T) {
	for _, c := range []struct {
		sides int
		turn  float64
		dots  int
	}{{4, 90, 0}, {720, 0.5, 0}, {5, 144, 3}, {3, 150, 1}, {3, 100, 0}} {
		var d Stack
		var at Point
		for i := range c.sides {
			next := at.Add(Direction(float64(i) * c.turn).Times(100))
			d.Add(Mark{From: at, To: next, Pen: Pen{Mode: Reverse, Width: 1}})
			at = next
		}
		if dots := len(slices.Collect(d.Mended(d.Marks(0)))) - c.sides; dots != c.dots {
			t.Errorf("%d turns of %v have %d dots, want %d", c.sides, c.turn, dots, c.dots)
		}
	}
}
