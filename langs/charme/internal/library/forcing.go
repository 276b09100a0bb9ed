package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A forcing is the progress of core.ForceAndApply through a primitive's arguments. Go finds the
// thunks, and Scheme forces them.
type forcing struct {
	args   []value.Value
	degree core.Forcing
	// copies says that a thunk has been met whose value must not be stored in the original data.
	copies bool
	finder *core.ThunkFinder
	place  *value.Value // of the thunk that is being forced
}

func (c *checker) forcing(i int) *forcing { return object[forcing](c, i, "a forcing") }

func startForcing(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	degree, items := object[core.Primitive](&c, 0, "a primitive").Forces, c.list(1)
	return c.result(value.Of(&forcing{args: items, degree: degree, finder: core.NewThunkFinder(degree, items)}))
}

// nextThunk gives a list of the next thunk, for car to force, or false when there is none.
func nextThunk(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	f := c.forcing(0)
	if c.err != nil {
		return fail(c.err)
	}
	if f.place = f.finder.Next(); f.place == nil {
		return value.False, nil
	}
	if thunk, _ := f.place.Thunk(); !f.copies && r.Strategy.Forgets(thunk) {
		f.copies, f.finder = true, core.NewThunkFinder(f.degree, f.args)
		f.finder.WorkOnCopies()
		f.place = f.finder.Next()
	}
	return value.List(*f.place), nil
}

// supplyForced stores the value of the thunk. By need, the thunk has done that itself.
func supplyForced(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if f := c.forcing(0); f.place != nil && f.copies {
		*f.place = args[1]
	}
	return c.result(value.Unspecified)
}

func forcedArguments(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return c.result(value.List(c.forcing(0).args...))
}

func isFullyForced(v value.Value) bool {
	return core.NewThunkFinder(core.Everything, []value.Value{v}).Next() == nil
}

// hasForcedEnd reports whether following cdrs comes to an end without forcing anything.
func hasForcedEnd(list value.Value) bool {
	return core.NewThunkFinder(core.Spines, []value.Value{list}).Next() == nil && !isCircular(list)
}

// isLastPair reports whether a pair is known to end its list, without forcing anything.
func isLastPair(v value.Value) bool {
	pair, ok := v.Pair()
	return ok && pair.Cdr.Resolved().IsNil()
}
