package library

import "example.com/workbench/langs/charme/internal/value"

// Pending gives the procedure of no arguments that a promise has yet to call, and whether that gives
// another promise, as in delay-force. The procedure is the zero Value for anything else.
func Pending(v value.Value) (procedure value.Value, chains bool) {
	if p, ok := value.As[*promise](v); ok && p.current().state != fulfilled {
		return p.current().content, p.current().state == chained
	}
	return value.Value{}, false
}
