package value

// A Containment finds out whether data holds an array, as setitem must to keep an array out of
// itself. Most long lists hold no array at all. It stamps the links of those, so that a list that
// is stored again and again as it grows is searched only once. The zero value is ready to use.
type Containment struct {
	// expired counts the times that all stamps have had to be given up.
	expired stamp
}

// A stamp, while it is good, says that no array can be reached from here.
type stamp uint32

func (c *Containment) good() stamp { return c.expired + 1 }

// Changing must be told before a link gets a new member or a new rest.
func (c *Containment) Changing(link *Pair, part Value) {
	if link.stamp == c.good() && !part.IsWord() && !part.IsEmpty() {
		c.expired++
	}
}

// Holds reports whether data is an array, or has it inside at any depth.
func (c *Containment) Holds(data Value, array *Array, poll Poll) (found bool, err error) {
	s := search{good: c.good(), waiting: []Value{data}}
	for len(s.waiting) > 0 && !s.arrays[array] && err == nil {
		last := len(s.waiting) - 1
		v := s.waiting[last]
		s.waiting = s.waiting[:last]
		s.visit(v)
		err = poll()
	}
	if s.arrays != nil || err != nil {
		for _, stamp := range s.stamped {
			*stamp = 0
		}
	}
	return s.arrays[array], err
}

// A search stamps links as it comes to them, which also keeps it from going anywhere twice. If it
// meets an array, its stamps were too hopeful and must be taken back.
type search struct {
	good    stamp
	waiting []Value
	stamped []*stamp
	arrays  map[*Array]bool
}

func (s *search) visit(v Value) {
	if array, ok := v.Array(); ok {
		if s.arrays == nil {
			s.arrays = map[*Array]bool{}
		}
		if !s.arrays[array] {
			s.arrays[array] = true
			s.await(array.Items...)
		}
	} else if v.Shelved() != nil {
		s.visitRow(v.ref.(*row), int(v.n))
	} else if link, _ := v.List(); link != nil && link.stamp != s.good {
		s.mark(&link.stamp)
		s.await(List(link.Rest), link.First)
	}
}

func (s *search) visitRow(r *row, from int) {
	shelf := r.shelf
	if shelf.stamp != s.good {
		shelf.checked = 0
	}
	s.await(shelf.members[min(max(from, shelf.checked), r.end):r.end]...)
	if from <= shelf.checked && shelf.checked < r.end {
		s.mark(&shelf.stamp)
		shelf.checked = r.end
	}
}

func (s *search) mark(at *stamp) {
	*at = s.good
	s.stamped = append(s.stamped, at)
}

func (s *search) await(members ...Value) {
	for _, member := range members {
		if !member.IsWord() {
			s.waiting = append(s.waiting, member)
		}
	}
}
