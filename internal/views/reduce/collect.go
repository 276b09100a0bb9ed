package reduce

import (
	"errors"
	"fmt"
	"strings"

	"example.com/workbench/internal/views/step"
	"example.com/workbench/repl"
)

const (
	// stepsPerLine bounds the steps that a brief reduction may take unseen, for each line of its limit.
	stepsPerLine = 1000
	// The lines are written or drawn after the run, so the run has to leave memory for that.
	bytesPerPiece   = 500
	linesPerReserve = 256
)

var errCutOff = errors.New("the reduction was cut off")

// A collector makes a column of the stages of a run.
type collector struct {
	*Request
	Column
	session *repl.Session
	output  strings.Builder

	current       Reduction
	lines, pieces int
	// steps is how far the current expression has got, while it is reducing.
	steps    int
	reducing bool
}

func (c *collector) add(stage repl.Stage) error {
	c.steps, c.reducing = stage.Steps, true
	if c.Brief && !stage.Shapes && !stage.Final && stage.Steps > 0 {
		if stage.Steps/stepsPerLine > c.Limit {
			return errCutOff
		}
		return nil
	}
	if c.addOutput(); c.lines >= c.Limit {
		return errCutOff
	}
	c.lines++
	expression, definitions := stage.Write()
	kind := Step
	if stage.Steps == 0 {
		kind = Start
	}
	c.addPhrase(kind, expression)
	for i := 0; i < len(definitions) && !c.Brief; i++ {
		c.addPhrase(Where, definitions[i])
	}
	if stage.Final {
		c.endReduction("")
	}
	if c.lines%linesPerReserve == 0 {
		c.session.Host().Meter.Reserve(int64(c.pieces), bytesPerPiece) // which stops the run if it fails
	}
	return nil
}

func (c *collector) addPhrase(kind Kind, phrase repl.Phrase) {
	line := layOut(c.session.Language(), kind, phrase, c.Width)
	c.current.Lines, c.pieces = append(c.current.Lines, line), c.pieces+len(line.Pieces)
}

// addOutput adds what the program has printed since the last line.
func (c *collector) addOutput() {
	c.session.Flush() // to a strings.Builder, which takes every write
	if text := c.output.String(); text != "" {
		c.output.Reset()
		text = strings.ToValidUTF8(strings.TrimSuffix(text, "\n"), "\uFFFD")
		c.current.Lines = append(c.current.Lines, Line{Kind: Output, Pieces: []Piece{{Text: text}}})
	}
}

func (c *collector) endReduction(how string) {
	if c.reducing {
		c.current.Length = how + step.Count(c.steps, "step")
	}
	if len(c.current.Lines) > 0 {
		c.Reductions = append(c.Reductions, c.current)
	}
	c.current, c.reducing = Reduction{}, false
}

func (c *collector) conclude(err error) {
	c.addOutput()
	switch outside, isOutside := errors.AsType[*repl.Irreducible](err); {
	case errors.Is(err, errCutOff):
		c.CutOff, c.Note = true, fmt.Sprintf("Cut off after %s, and the program was stopped.", step.Count(c.lines, "line"))
		c.endReduction("cut off after ")
	case isOutside:
		line, column := outside.Span.Position()
		c.Note = fmt.Sprintf("Stopped at %d:%d: %v. Substitution cannot show that; diagram can.", line, column, outside)
		c.endReduction("stopped after ")
	default:
		c.Err = err
		c.endReduction("ended after ")
	}
}
