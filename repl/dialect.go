package repl

import "slices"

// Dialect gives the dialect of l that has a name or an alias, in any case, or else nil.
func (l *Language) Dialect(name string) *Language {
	dialect, _ := Find(l.Dialects, name)
	return dialect
}

// Includes reports whether other is l or one of its dialects.
func (l *Language) Includes(other *Language) bool {
	return l == other || slices.Contains(l.Dialects, other)
}
