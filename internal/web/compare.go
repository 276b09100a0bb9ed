package web

import (
	"strconv"

	"example.com/workbench/internal/views/compare"
	"example.com/workbench/source"
)

// compare runs the program under each strategy. Axes that they leave open follow the menu.
func (j *job) compare() error {
	if err := j.readProgram(); err != nil {
		return err
	}
	config := j.tab.sandbox()
	session, err := j.program.start(j.ctx, config)
	if err != nil {
		return err
	}
	result, err := compare.Compare(j.ctx, compare.Request{
		Session: session, Program: j.program.file.Span(), Strategies: j.request.Strategies,
		Limits: config.Limits, Seed: config.Seed, Args: config.Args,
	})
	if err == nil {
		described := describeComparison(result, j.program)
		for i, note := range described.Notes {
			described.Notes[i] = j.tab.config.reword(note)
		}
		j.tab.send(message{Comparison: described})
	}
	return err
}

func describeComparison(result *compare.Comparison, p *program) *comparison {
	rows := result.Rows()
	c := &comparison{
		Strategies: rows[0].Cells, Agree: result.Agree && result.DrawAlike(), Verdict: result.Verdict(), Notes: result.Notes(),
	}
	for _, found := range result.Reasons {
		described := reason{Evidence: found.Evidence, Strategy: found.Strategy}
		for _, finding := range found.Findings {
			described.Findings = append(described.Findings, remark{finding.Text, p.place(finding.Span)})
		}
		c.Reasons = append(c.Reasons, described)
	}
	for _, measured := range rows[1:] {
		r := row{Label: remark{Text: measured.Label}}
		for _, cell := range measured.Cells {
			r.Cells = append(r.Cells, shorten(cell))
		}
		c.Rows = append(c.Rows, r)
	}
	for _, operand := range result.Operands {
		r := row{Label: remark{source.Clip(operand.Span.Text(), maxExcerpt/3), p.place(operand.Span)}}
		for _, count := range operand.Evaluations {
			r.Cells = append(r.Cells, strconv.FormatInt(count, 10))
		}
		c.Operands = append(c.Operands, r)
	}
	return c
}
