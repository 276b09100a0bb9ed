package value

import (
	"errors"
	"math/bits"
)

// ErrCircular is for data that contains itself, given to an operation that must visit all of it.
var ErrCircular = errors.New("the data is circular")

// A Poll is called at each turn of a long job, and ends it by returning an error.
type Poll func() error

// A walker visits nested lists and arrays from left to right, with a stack of its own.
//
// It finds cycles as Brent does: a path that never ends must repeat itself, so it is enough to
// compare each step with the one at the last power of two.
type walker struct {
	levels []level
	poll   Poll
	// A caller that gives up at some depth or width needs no check in that direction.
	depthBounded, widthBounded bool
}

// A level is a list or array whose members are being visited.
type level struct {
	of       Value
	taken    int
	rest     *Pair
	landmark *Pair
}

// enter starts on the members of a list or array.
func (w *walker) enter(v Value) error {
	v = v.Identity()
	if depth := len(w.levels); depth > 0 && !w.depthBounded {
		if landmark := 1<<(bits.Len(uint(depth))-1) - 1; w.levels[landmark].of.ref == v.ref {
			return ErrCircular
		}
	}
	list, _ := v.List()
	w.levels = append(w.levels, level{of: v, rest: list})
	return nil
}

// leave goes back to the enclosing list or array, and gives the one that it left.
func (w *walker) leave() Value {
	left := w.innermost().of
	w.levels = w.levels[:len(w.levels)-1]
	return left
}

func (w *walker) innermost() *level { return &w.levels[len(w.levels)-1] }

// next gives the next member of the innermost list or array, or Nothing after the last.
func (w *walker) next() (Value, error) {
	if w.poll != nil {
		if err := w.poll(); err != nil {
			return Nothing, err
		}
	}
	at := w.innermost()
	at.taken++
	if array, ok := at.of.Array(); ok && at.taken <= len(array.Items) {
		return array.Items[at.taken-1], nil
	}
	link := at.rest
	switch {
	case link == nil:
		return Nothing, nil
	case link == at.landmark && !w.widthBounded:
		return Nothing, ErrCircular
	case at.taken&(at.taken-1) == 0:
		at.landmark = link
	}
	at.rest = link.Rest
	return link.First, nil
}

// Any reports whether v, or anything nested in it, passes a test. The test also gets the depth,
// which is zero for v itself.
func Any(v Value, poll Poll, test func(member Value, depth int) bool) (bool, error) {
	w := walker{poll: poll}
	for {
		var err error
		switch {
		case !v.Exists():
			w.leave()
		case test(v, len(w.levels)):
			return true, nil
		case !v.IsWord():
			err = w.enter(v)
		}
		if err != nil || len(w.levels) == 0 {
			return false, err
		}
		if v, err = w.next(); err != nil {
			return false, err
		}
	}
}
