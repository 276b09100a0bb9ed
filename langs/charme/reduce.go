package charme

import (
	"example.com/workbench/langs/charme/internal/reduce"
	"example.com/workbench/repl"
)

// Reduce implements repl.Reducer.
func (in *interpreter) Reduce(f *form, show func(repl.Stage) error) error {
	defer in.program.RestoreKeywords()
	expr, err := in.expand(f)
	if err != nil {
		return err
	}
	if in.IsDefinition(f) {
		_, err = in.runtime.Evaluator.Run(expr)
		return err
	}
	return reduce.Reduce(in.runtime, expr, show)
}

// CanReduce implements repl.Reducer.
func (in *interpreter) CanReduce() error { return reduce.Check(in.runtime.Host.Strategy) }
