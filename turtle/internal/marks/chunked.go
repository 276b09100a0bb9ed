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

// insert moves the items from index up by one place, carrying the last of each piece to the next.
func (c *chunked[T]) insert(index int, item T) {
	for index < c.len {
		tail := c.chunks[index/chunkSize][index%chunkSize:]
		carried := tail[len(tail)-1]
		copy(tail[1:], tail)
		tail[0], item = item, carried
		index += len(tail)
	}
	c.add(item)
}
