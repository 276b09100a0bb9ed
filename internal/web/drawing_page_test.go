package web

import (
	"context"
	"fmt"
	"testing"
)

// Each program draws the same two lines, and should leave some share of their ink.
func testPens(t *testing.T, browser context.Context) {
	const start = "ht setpc 4 setpensize 2 rt 20 fd 100 pu rt 90 fd 10 rt 90 pd "
	p := openPage(t, browser)
	p.run("logo", start+"fd 100")
	p.awaitText("#stroke-count", "2 strokes")
	p.awaitIdle()
	whole := evaluate[float64](p, `new Promise(requestAnimationFrame).then(() => `+inked+")")
	for _, c := range []struct {
		program string
		share   float64
	}{
		{"px fd 100 bk 100", 0.5},
		{"px fd 100 bk 50", 0.75},
		{"fd 100 px bk 100", 0.5},
		{"setpenpattern [10 10] repeat 100 [fd 1]", 0.75},
	} {
		p.run("logo", start+c.program)
		p.awaitIdle()
		p.await(fmt.Sprintf("Math.abs(%s / %v - %v) < 0.05", inked, whole, c.share))
	}
}
