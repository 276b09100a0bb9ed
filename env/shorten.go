package env

import "slices"

// longChain is the length from which [Frame.Shorten] acts. A shorter chain is quick to search,
// and is left whole so that a diagram of it shows every caller.
const longChain = 32

// Shorten gives an environment with the same cells in sight as f. If f is a long chain, that one
// leaves out the frames that nearer ones hide completely. Under dynamic scope, where every call
// lengthens the chain, this keeps a loop in constant space and a lookup in constant time.
func (f *Frame[N, V]) Shorten() *Frame[N, V] {
	if !f.longerThan(longChain) {
		return f
	}
	var inSight []*Frame[N, V]
	hidden := map[N]bool{}
	for ; f.parent != nil; f = f.parent {
		if slices.ContainsFunc(f.names, func(name N) bool { return !hidden[name] }) {
			inSight = append(inSight, f)
		}
		for name := range f.All() {
			hidden[name] = true
		}
	}
	for _, original := range slices.Backward(inSight) {
		f = original.Over(f)
	}
	return f
}

func (f *Frame[N, V]) longerThan(length int) bool {
	for ; f != nil && length > 0; length-- {
		f = f.parent
	}
	return f != nil
}
