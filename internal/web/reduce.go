package web

import (
	"errors"

	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// consoleWidth is the room that ":reduce" has, in characters.
const consoleWidth = 72

// A reduction is a program's way to its values, under some strategies, or else the problem that kept it from starting.
type reduction struct {
	Columns []reductionColumn `json:"columns"`
	Problem string            `json:"problem"`
}

type reductionColumn struct {
	reduce.Column
	Failure *remark `json:"failure"`
}

// reduce sends the program's reductions, laid out for the width of the page's view.
func (j *job) reduce() error {
	result, err := j.runReduction(j.request.Width)
	if errors.Is(err, observe.ErrInterrupted) {
		return err
	} else if err != nil {
		j.tab.send(message{Reduction: &reduction{Problem: j.tab.config.reword(err.Error())}})
		return nil
	}
	shown := &reduction{}
	for _, column := range result.Columns {
		described := reductionColumn{Column: column}
		described.Note = j.tab.config.reword(column.Note)
		if errors.Is(column.Err, observe.ErrInterrupted) {
			described.Note, err = "The run was stopped here.", column.Err
		} else if column.Err != nil {
			described.Failure = &remark{j.tab.config.reword(source.Report(column.Err)), j.program.place(spanOf(column.Err))}
		}
		shown.Columns = append(shown.Columns, described)
	}
	j.tab.send(message{Reduction: shown})
	return err
}

// handout sends the reductions as a picture to print.
func (j *job) handout() error {
	result, err := j.runReduction(reduce.HandoutWidth)
	if err != nil {
		return err
	}
	if j.ctx.Err() != nil {
		return observe.ErrInterrupted
	}
	j.tab.send(message{Download: &download{"reduction.svg", []byte(result.Figure().SVG())}})
	return nil
}

func (j *job) runReduction(width int) (*reduce.Result, error) {
	if err := j.readProgram(); err != nil {
		return nil, err
	}
	config, strategies := j.tab.sandbox(), j.request.Strategies
	session, err := j.program.start(j.ctx, config)
	if err != nil {
		return nil, err
	}
	return reduce.Run(j.ctx, reduce.Request{
		Session: session, Config: config, Program: j.program.file.Span(), Strategies: strategies,
		Brief: j.request.Brief, Width: reduce.Screen{Width: width}.ColumnWidth(len(strategies)),
	})
}
