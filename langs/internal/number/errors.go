package number

import "errors"

// The ways in which an operation can fail. Test for them with errors.Is.
var (
	ErrDivisionByZero  = errors.New("division by zero")
	ErrTooLarge        = errors.New("number too large")
	ErrNotInteger      = errors.New("not an integer")
	ErrNotExactInteger = errors.New("not an exact integer")
	ErrNotReal         = errors.New("not a real number")
	ErrNotFinite       = errors.New("not a finite number")
	ErrOutOfRange      = errors.New("out of range")
	ErrSyntax          = errors.New("not a number")
)
