package compare

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/source"
)

// Text lays the series out for a terminal 80 columns wide: a table for steps and one for depth.
func (s *Series) Text() string {
	var parts []string
	for _, m := range measures() {
		parts = append(parts, layOut(s.rows(m)))
	}
	for _, note := range s.Notes() {
		parts = append(parts, paragraph(note))
	}
	return strings.Join(parts, "\n")
}

func (s *Series) rows(m measure) []Row {
	rows := []Row{s.Comparisons[0].row(m.name, func(r Run) string { return r.Strategy })}
	for i, comparison := range s.Comparisons {
		rows = append(rows, comparison.row(s.label(i), func(r Run) string {
			switch r.Status {
			case Error:
				return "error"
			case Limit:
				return r.limit()
			}
			return formatCount(m.of(r.Counts))
		}))
	}
	guesses := Row{Label: "grows like"}
	for strategy := range rows[0].Cells {
		guesses.Cells = append(guesses.Cells, growth(s.Name, s.samples(strategy, m)))
	}
	if strings.Join(guesses.Cells, "") != "" {
		rows = append(rows, guesses)
	}
	return rows
}

func (s *Series) label(index int) string { return s.Name + " = " + formatNumber(s.Values[index]) }

// Notes give the warning, the first error, and the first reason why finished runs disagree.
func (s *Series) Notes() (notes []string) {
	if s.Warning != "" {
		notes = append(notes, s.Warning)
	}
	for i, c := range s.Comparisons {
		if at := slices.IndexFunc(c.Runs, func(r Run) bool { return r.Status == Error }); at >= 0 {
			notes = append(notes, fmt.Sprintf("With %s, under %s: %s", s.label(i), c.Runs[at].Strategy, source.Clip(c.Runs[at].errorText(), 300)))
			break
		}
	}
	for i, c := range s.Comparisons {
		if !c.Agree && len(c.Reasons) > 0 && !slices.ContainsFunc(c.Runs, func(r Run) bool { return r.Status == Limit }) {
			return append(notes, fmt.Sprintf("With %s the runs disagree. %s", s.label(i), c.Reasons[0].Text()))
		}
	}
	return notes
}
