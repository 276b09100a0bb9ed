package svg

import (
	"fmt"
	"strings"

	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

const (
	// mostBeats bounds what animation adds to a file. In the longest replay, a beat is one frame.
	mostBeats       = 600
	secondsPerMark  = 0.4
	shortestSeconds = 1
	longestSeconds  = 10
)

// A replay shares the marks out among equal beats of time, in the order that they were drawn.
// Each beat is a CSS class that hides an element until then. The elements themselves describe the
// finished picture, which is what is left if the style sheet is ignored.
type replay struct {
	marks, beats int
}

func newReplay(count int) *replay { return &replay{count, min(count, mostBeats)} }

func (r *replay) beat(mark marks.Mark) int {
	return int(int64(mark.Order) * int64(r.beats) / int64(r.marks))
}

// group keeps the marks of different beats in different paths. Reversing strokes stay together,
// since apart they would cancel where their ends meet.
func (r *replay) group(mark marks.Mark) int {
	if mark.Pen.Mode == marks.Reverse {
		return -1
	}
	return r.beat(mark)
}

func (r *replay) styleSheet() string {
	beat := min(max(float64(r.marks)*secondsPerMark, shortestSeconds), longestSeconds) / float64(r.beats)
	var css strings.Builder
	fmt.Fprintf(&css, `<style>
@keyframes appear{from{visibility:hidden}}
@keyframes draw{from{visibility:hidden;stroke-dasharray:0 2}to{stroke-dasharray:1 2}}
@media (prefers-reduced-motion:reduce){.appear,.draw{animation-name:none!important}}
.appear{animation:appear %.4fs linear backwards}
.draw{animation:draw %.4[1]fs linear backwards}
`, beat)
	for i := 1; i <= r.beats; i++ {
		fmt.Fprintf(&css, ".t%d{animation-delay:%.3fs}\n", i, float64(i)*beat)
	}
	return css.String() + "</style>\n"
}

// attributes makes a solid stroke grow from its start if it has a beat to itself. Anything else
// appears whole.
func (r *replay) attributes(run fitting.Run, ink fitting.Ink) string {
	if mark := run[0]; r.beats == r.marks && mark.IsStroke() && ink.Off == 0 {
		return fmt.Sprintf(` class="draw t%d" pathLength="1"`, r.beat(mark))
	}
	return fmt.Sprintf(` class="appear t%d"`, r.beat(run[0]))
}

// finale is the classes of something that appears after the last mark.
func (r *replay) finale() string { return fmt.Sprintf("appear t%d", r.beats) }
