package compare

import (
	"math"
	"testing"
)

func TestAxesShowTheGrowth(t *testing.T) {
	near, wide := []float64{2, 8, 16, 32, 64, 400}, []float64{10, 100, 1000, 10000}
	nLogN := func(n float64) float64 { return n * math.Log2(n) }
	for name, c := range map[string]struct {
		values     []float64
		count      func(float64) float64
		logX, logY bool
	}{
		"n log n":           {near, nLogN, false, false},
		"n log n far apart": {wide, nLogN, true, true},
		"log n far apart":   {wide, math.Log2, true, true},
		"n^3":               {near, func(n float64) float64 { return n * n * n }, false, false},
		"2^n":               {[]float64{5, 10, 15, 20}, math.Exp2, false, true},
	} {
		var line []sample
		var counts []float64
		for _, n := range c.values {
			line, counts = append(line, sample{x: n, y: c.count(n)}), append(counts, c.count(n))
		}
		series := &Series{Variation: Variation{Name: "n", Values: c.values}}
		if across, up := series.axes([][]sample{line}, counts); across.isLog != c.logX || up.isLog != c.logY {
			t.Errorf("%s: logarithmic across %v, and up %v", name, across.isLog, up.isLog)
		}
	}
}
