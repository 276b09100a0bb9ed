// Package reduce shows each expression of a program on its way to a value, a step to a line, under
// one strategy or several side by side.
//
// The language does the rewriting, as a [repl.Reducer]. [Run] collects its stages as lines that are
// laid out and marked, which text.go writes for a terminal and figure.go draws as a handout.
package reduce

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// DefaultLimit is the number of lines after which a program is stopped.
const DefaultLimit = 1000

// A Request says what to reduce, and how to show it.
type Request struct {
	// Session gives the language, the definitions, and the words that a strategy leaves open. It is not changed.
	Session *repl.Session
	// Config is for the sessions that do the work. Its Stdout and Observer are replaced.
	Config  repl.Config
	Program source.Span
	// Strategies has one for each column. Without any, there is one column under the session's.
	Strategies []string
	// Brief keeps only the first and last lines, and those that show the shape of the process.
	Brief bool
	// Limit is the most lines in a column, or zero for [DefaultLimit].
	Limit int
	// Width is the room for a column, in characters. With zero, no line is broken.
	Width int
}

// A Result holds the reductions of a program.
type Result struct {
	Columns []Column
	name    string // of the program
}

// A Column is what one strategy makes of a program.
type Column struct {
	Strategy string `json:"strategy"`
	// Reductions has one for each expression that was reached.
	Reductions []Reduction `json:"reductions"`
	// Note says why the program was stopped: at the limit if CutOff is set, and otherwise outside the model.
	Note   string `json:"note"`
	CutOff bool   `json:"cutOff"`
	// Err is the program's error.
	Err error `json:"-"`
}

// A Reduction shows one expression, after whatever the definitions before it printed.
type Reduction struct {
	Lines []Line `json:"lines"`
	// Length counts the steps, in words. It is "" if there is only output.
	Length string `json:"length"`
}

// Offered reports whether the language of a session can show reductions, under some strategy.
func Offered(session *repl.Session) bool { return !errors.Is(session.CanReduce(), repl.ErrNoReducer) }

// A UsageError says that a request asks for something that the language lacks.
type UsageError struct{ error }

// Run reduces a program. An error of the program's belongs to its column, and an interruption ends
// the last column. Run itself fails with a [UsageError], or if it is interrupted before it begins.
func Run(ctx context.Context, request Request) (*Result, error) {
	if !Offered(request.Session) {
		return nil, UsageError{fmt.Errorf("%s has no substitution model to show. Try trace or diagram", request.Session.Language().Name)}
	}
	if request.Session.Strategy().Mixes() {
		return nil, UsageError{errors.New("a reduction follows one strategy throughout, so it takes no --except. Try trace")}
	}
	request.Limit = cmp.Or(request.Limit, DefaultLimit)
	request.Config.Seed = cmp.Or(request.Config.Seed, new(rand.Uint64()))
	if len(request.Strategies) == 0 {
		request.Strategies = []string{request.Session.Strategy().String()}
	}
	result, input := &Result{name: request.Program.File.Name()}, new(bytes.Buffer)
	for _, strategy := range request.Strategies {
		column, err := request.column(ctx, strings.TrimSpace(strategy), input)
		if err != nil {
			return nil, err
		}
		if result.Columns = append(result.Columns, column); errors.Is(column.Err, observe.ErrInterrupted) {
			break
		}
	}
	return result, nil
}

// column runs the program in a session of its own. input keeps what earlier columns have read.
func (r *Request) column(ctx context.Context, strategy string, input *bytes.Buffer) (Column, error) {
	words, err := r.complete(strategy)
	if err != nil {
		return Column{}, UsageError{err}
	}
	c, config := &collector{Request: r, Column: Column{Strategy: strategy}}, r.Config
	config.Stdout, config.Observer = &c.output, func(*observe.Event) {}
	if config.Stdin != nil {
		config.Stdin = io.MultiReader(strings.NewReader(input.String()), io.TeeReader(config.Stdin, input))
	}
	if c.session, err = r.Session.Fork(ctx, config, words); err != nil {
		return Column{}, err
	}
	if waiter, ok := r.Config.Stdin.(interface{ Follow(*observe.Meter) }); ok {
		waiter.Follow(c.session.Host().Meter)
	}
	if err := c.session.CanReduce(); err != nil {
		return Column{}, errors.Join(UsageError{err}, c.session.Close())
	}
	c.conclude(cmp.Or(c.session.Reduce(ctx, r.Program, c.add), c.session.Close()))
	return c.Column, nil
}

// complete adds to a strategy the session's choice for each axis that it leaves open.
func (r *Request) complete(strategy string) (string, error) {
	language := r.Session.Language()
	if _, err := language.ParseStrategy(strategy); err != nil {
		return "", err
	}
	if strings.Trim(strategy, "+") == "" && len(r.Strategies) > 1 {
		return "", errors.New("the list of strategies has an empty item")
	}
	for word := range strings.SplitSeq(r.Session.Strategy().String(), "+") {
		if _, err := language.ParseStrategy(strategy + "+" + word); err == nil {
			strategy += "+" + word
		}
	}
	return strategy, nil
}
