package repl

import (
	"context"

	"example.com/workbench/source"
)

// Ability gives the interpreter in use as one of the optional interfaces, such as [Snapshotter].
func Ability[T any](s *Session) (ability T, ok bool) {
	ability, ok = s.current.engine().abilities().(T)
	return ability, ok
}

// Outline gives the tree of each form of a program, as far as the first error. See [Outliner].
func (s *Session) Outline(ctx context.Context, program source.Span, expand bool) ([]source.Tree, error) {
	defer s.meter.Begin(ctx)()
	return s.current.engine().outline(s.scanProgram(program), expand)
}
