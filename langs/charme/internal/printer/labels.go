package printer

import "example.com/workbench/langs/charme/internal/value"

// partsOf counts the values that are printed inside v.
func partsOf(v value.Value) int {
	if value.Is[*value.Pair](v) {
		return 2
	}
	return len(itemsOf(v))
}

func partOf(v value.Value, index int) value.Value {
	pair, ok := v.Pair()
	switch {
	case !ok:
		return itemsOf(v)[index].Resolved()
	case index == 0:
		return pair.Car.Resolved()
	}
	return tailOf(pair)
}

// isStream reports whether a pair prints as a stream does: {1 2 ...}.
func isStream(pair *value.Pair) bool { return value.Is[value.Promise](pair.Cdr.Resolved()) }

// tailOf gives the cdr of a pair, or the rest of a stream if that has been forced.
func tailOf(pair *value.Pair) value.Value {
	rest := pair.Cdr.Resolved()
	if promise, ok := value.As[value.Promise](rest); ok {
		if forced, ok := promise.Forced(); ok {
			return forced
		}
	}
	return rest
}

func itemsOf(v value.Value) []value.Value {
	switch object := v.Object().(type) {
	case *value.Vector:
		return object.Items
	case *value.Record:
		return object.Fields
	case *value.Multiple:
		return object.Items
	}
	return nil
}

// checkInterval is how many steps of a search pass between calls of its check.
const checkInterval = 1 << 12

// findLabels gives the objects that need a label, each as [unnumbered].
func findLabels(root value.Value, style Style, check func() error) (map[any]int, error) {
	root = root.Resolved()
	if style.Labels == NoLabels || partsOf(root) == 0 {
		return nil, nil
	}
	if style.Labels == Cycles && style.Limit == 0 {
		if cyclic, err := mayBeCyclic(root, check); !cyclic {
			return nil, err
		}
	}
	labels := map[any]int{}
	inProgress := map[any]bool{root.Object(): true} // false for an object that is finished
	path := []progress{{object: root}}
	// No character of the text takes more than three steps, so under a limit the search can stop early.
	for step := 1; len(path) > 0 && (style.Limit == 0 || step <= 4*style.Limit); step++ {
		if step%checkInterval == 0 {
			if err := check(); err != nil {
				return nil, err
			}
		}
		top := &path[len(path)-1]
		if top.next == partsOf(top.object) {
			inProgress[top.object.Object()] = false
			path = path[:len(path)-1]
			continue
		}
		part := partOf(top.object, top.next)
		if top.next++; partsOf(part) == 0 {
			continue
		}
		switch encloses, seen := inProgress[part.Object()]; {
		case !seen:
			inProgress[part.Object()] = true
			path = append(path, progress{object: part})
		case encloses || style.Labels == Shared:
			labels[part.Object()] = unnumbered
		}
	}
	return labels, nil
}

// mayBeCyclic spares most data the cost of a table of every object. It walks the value as a tree,
// remembering one object at each power of two steps: a walk that never ends must come back to one.
// So may a walk over data that is merely shared.
func mayBeCyclic(root value.Value, check func() error) (bool, error) {
	var few [16]progress
	path := append(few[:0], progress{object: root})
	var marked any
	for step, visits := 1, 0; len(path) > 0; step++ {
		if step%checkInterval == 0 {
			if err := check(); err != nil {
				return false, err
			}
		}
		top := &path[len(path)-1]
		part := partOf(top.object, top.next)
		if top.next++; top.next == partsOf(top.object) {
			path = path[:len(path)-1]
		}
		if partsOf(part) == 0 {
			continue
		}
		if part.Object() == marked {
			return true, nil
		}
		if visits++; visits&(visits-1) == 0 {
			marked = part.Object()
		}
		path = append(path, progress{object: part})
	}
	return false, nil
}
