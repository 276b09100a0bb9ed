//go:build !js

package source

// MaxNesting keeps the recursive parsers far from the end of Go's stack.
const MaxNesting = 10_000

const maxNestingText = "10,000"
