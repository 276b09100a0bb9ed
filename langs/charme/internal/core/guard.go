package core

// A Guard stands for the assumption that some global variables have not changed. Compiled code that
// relies on their values tests one, which is cheaper than comparing the values.
type Guard struct {
	// Holds is true until the assumption fails, and then false for good.
	Holds bool
	// with gives, for another guard, the guard of both.
	with map[*Guard]*Guard
}

// And gives a guard, shared by all who ask, that holds while both g and other do.
func (g *Guard) And(other *Guard) *Guard {
	if !g.Holds || !other.Holds {
		return new(Guard)
	}
	if g.with[other] == nil {
		both := &Guard{Holds: true, with: map[*Guard]*Guard{}}
		g.with[other], other.with[g] = both, both
	}
	return g.with[other]
}

func (g *Guard) fail() {
	g.Holds = false
	for other, both := range g.with {
		delete(other.with, g)
		both.fail()
	}
	g.with = nil
}

// Unchanged gives a guard, shared by all who ask, that holds until the variable next changes.
func (g *Global) Unchanged() *Guard {
	if g.unchanged == nil {
		g.unchanged = &Guard{Holds: true, with: map[*Guard]*Guard{}}
	}
	return g.unchanged
}
