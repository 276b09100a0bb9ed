package marks

const chunkSize = 1 << 12

// A chunked is a list kept in pieces. Growing a slice of a million marks would leave several times
// its size behind as garbage; this never copies more than its first piece.
type chunked[T any] struct {
	chunks [][]T
	len    int
}

func (c *chunked[T]) at(index int) *T { return &c.chunks[index/chunkSize][index%chunkSize] }

func (c *chunked[T]) add(item T) {
	if c.len%chunkSize == 0 {
		c.chunks = append(c.chunks, make([]T, 0, min(c.len, chunkSize)))
	}
	last := &c.chunks[len(c.chunks)-1]
	*last = append(*last, item)
	c.len++
}

// sink moves the last count items down to index, and those that were there up.
func (c *chunked[T]) sink(count, index int) {
	if index+count == c.len {
		return
	}
	sunk := make([]T, count)
	for i := range sunk {
		sunk[i] = *c.at(c.len - count + i)
	}
	for end := c.len - count; end > index; {
		// As many as lie in one piece both before and after they move.
		moved := min(end-index, (end-1)%chunkSize+1, (end+count-1)%chunkSize+1)
		end -= moved
		copy(c.from(end + count)[:moved], c.from(end))
	}
	for i, item := range sunk {
		*c.at(index + i) = item
	}
}

// from gives the items from index to the end of its piece.
func (c *chunked[T]) from(index int) []T { return c.chunks[index/chunkSize][index%chunkSize:] }
