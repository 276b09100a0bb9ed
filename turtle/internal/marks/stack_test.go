package marks

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The model is a plain slice, and the readers catch up at different rates.
func TestReadersFollowAnyChanges(t *testing.T) {
	type reader struct {
		revision Revision
		held     []float64
	}
	var d Stack
	var model []float64
	readers := make([]reader, 3)
	random := rand.New(rand.NewPCG(1, 2))

	for step := range 5 * chunkSize {
		index := len(model)
		if step == 100 || step == 3*chunkSize {
			d.Clear()
			model, index = nil, 0
		} else if random.IntN(50) == 0 {
			index = random.IntN(len(model) + 1)
		}
		added := make([]Mark, 1+step%11/10*2)
		for i := range added {
			added[i].From.X = float64(step) + float64(i)/4
			model = slices.Insert(model, index+i, added[i].From.X)
		}
		d.Insert(index, added...)

		for i, period := range []int{23, 211, 3001} {
			if r := &readers[i]; step%period == 0 {
				r.held, r.revision = r.held[:d.Unchanged(r.revision, len(r.held))], d.Revision()
				for mark := range d.Marks(len(r.held)) {
					r.held = append(r.held, mark.From.X)
				}
				if !slices.Equal(r.held, model) {
					t.Fatalf("reader %d is wrong at step %d", i, step)
				}
			}
		}
	}
}

func TestAddingDisturbsNothing(t *testing.T) {
	var d Stack
	d.Add(Mark{})
	d.Insert(0, Mark{})
	seen := d.Revision()
	if d.Add(Mark{}); d.Unchanged(seen, 2) != 2 {
		t.Errorf("%d of 2 marks are unchanged", d.Unchanged(seen, 2))
	}
}

func TestBoundsLeaveOutErasuresAndOpenAreas(t *testing.T) {
	var d Stack
	d.Add(Mark{To: Point{10, 0}, Pen: Pen{Width: 4}})
	d.Add(Mark{To: Point{0, 99}, Pen: Pen{Mode: Erase}})
	d.Add(Mark{Shape: &Area{Rings: [][]Point{{{50, 50}, {-50, 50}, {0, -50}}}, Open: true}})
	if want := BoxOf(Point{-2, -2}, Point{12, 2}); d.Bounds() != want {
		t.Errorf("bounds are %v, want %v", d.Bounds(), want)
	}
}
