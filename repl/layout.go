package repl

// A Layout tells editors what they cannot see in a language's tokens. With the zero value, they
// indent by brackets alone.
type Layout struct {
	// Comment starts a comment that runs to the end of the line.
	Comment string
	// Joiner, at the end of a line, joins the next line to it.
	Joiner string
	// Blocks maps each keyword that opens a block of lines to the one that closes it, in lower case.
	Blocks map[string]string
	// BlockBrackets are the opening brackets that hold a block. Any other holds a call, or a list of data.
	BlockBrackets string
	// Headings gives the number of operands before the body in the form that a name starts. Zero
	// means that it has no body, and its operands line up. Unless it is listed, a keyword has one
	// and any other name has zero.
	Headings map[string]int
	// Defines gives the one name that a top-level form sets, or "". words are the form's tokens
	// without comments. A procedure's definition is one that runs no code of the program.
	Defines func(words []string) (name string, isProcedure bool)
	// DefinesOnce says that the prompt refuses to define a procedure again, though a file may.
	DefinesOnce bool
}
