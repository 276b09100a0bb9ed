package bench_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"example.com/workbench/source"
)

// BenchmarkGrowthInLogo is [BenchmarkGrowth] for the ways in which Logo programs build data up and
// take it apart.
func BenchmarkGrowthInLogo(b *testing.B) {
	const accented = `make "w "é repeat SIZE [make "w word :w "ü] make "w lowercase :w `
	var files []*source.File
	for _, program := range []struct{ name, text string }{
		{"queue", `make "q [] repeat SIZE [queue "q repcount] while [not emptyp :q] [ignore dequeue "q]`},
		{"search", `make "q [1] repeat SIZE [queue "q first :q queue "q count :q ignore dequeue "q]`},
		{"lput", `make "l [] repeat SIZE [make "l lput repcount :l] repeat SIZE [ignore item repcount :l]`},
		{"sentence", `make "l [] repeat SIZE [make "l sentence :l repcount] ignore map [? + 1] :l`},
		{"butlast", `make "l iseq 1 SIZE until [:l = []] [ignore last :l make "l butlast :l]`},
		{"remdup", `ignore remdup iseq 1 SIZE`},
		{"word-after", `make "w " repeat SIZE [make "w (word :w "a repcount)]`},
		{"word-before", `make "w " repeat SIZE [make "w word "é :w]`},
		{"item", accented + `repeat count :w [ignore item repcount :w ignore count :w]`},
		{"butfirst", accented + `until [:w = "] [make "w butfirst :w]`},
		{"setitem", `make "a array 1 repeat SIZE [setitem 1 :a fput (list repcount) item 1 :a]`},
		{"setitem-lput", `make "a array 1 repeat SIZE [setitem 1 :a lput (list repcount) item 1 :a]`},
	} {
		for _, size := range []int{100_000, 1_000_000} {
			text := strings.ReplaceAll(program.text, "SIZE", strconv.Itoa(size))
			files = append(files, source.NewFile(fmt.Sprintf("%d-%s.logo", size, program.name), text))
		}
	}
	benchmark(b, "", files)
}
