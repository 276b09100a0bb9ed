package bench_test

import (
	"fmt"
	"io"
	"testing"

	"example.com/workbench/internal/views/trace"
	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// BenchmarkGrowthOfCallTrees is [BenchmarkGrowth] for "trace -o" of a deep recursion, with and
// without a further call at each level.
func BenchmarkGrowthOfCallTrees(b *testing.B) {
	for _, shape := range []struct{ name, rest string }{{"chain", "1"}, {"comb", "(f 0)"}} {
		for _, depth := range []int{3_000, 30_000} {
			text := fmt.Sprintf("(define (f n) (if (= n 0) 0 (+ %s (f (- n 1))))) (f %d)", shape.rest, depth)
			b.Run(fmt.Sprintf("%d-%s", depth, shape.name), func(b *testing.B) {
				for b.Loop() {
					tracer := trace.New(trace.Options{Limit: 5 * depth})
					session := repl.NewSession(repl.Config{Observer: tracer.Observe}, charme.Scheme(charme.Options{}))
					tree, err := tracer.Draw(b.Context(), session, source.NewFile("deep.scm", text).Span(), nil)
					if err != nil || tracer.CutOff() {
						b.Fatalf("error %v, cut off %v", err, tracer.CutOff())
					}
					tree.WriteSVG(io.Discard)
				}
			})
		}
	}
}
