package source

// MaxNesting keeps the recursive parsers within JavaScript's stack, which is far smaller than Go's.
const MaxNesting = 500

const maxNestingText = "500"
