package value

// AllocateWith makes a T and count values for it to point to, in one allocation if they are few.
func AllocateWith[T any](count int) (*T, []Value) {
	switch count {
	case 0:
		return new(T), nil
	case 1:
		both := new(joined[T, [1]Value])
		return &both.head, both.values[:]
	case 2:
		both := new(joined[T, [2]Value])
		return &both.head, both.values[:]
	case 3:
		both := new(joined[T, [3]Value])
		return &both.head, both.values[:]
	case 4:
		both := new(joined[T, [4]Value])
		return &both.head, both.values[:]
	case 5, 6:
		both := new(joined[T, [6]Value])
		return &both.head, both.values[:count:count]
	}
	return new(T), make([]Value, count)
}

type joined[T, Values any] struct {
	head   T
	values Values
}
