package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// Text lays the comparison out for a terminal 80 columns wide.
func (c *Comparison) Text() string {
	parts := []string{layOut(c.Rows()), paragraph(c.Verdict())}
	for _, reason := range c.Reasons {
		parts = append(parts, reason.layOut())
	}
	if len(c.Operands) > 0 {
		parts = append(parts, layOut(c.operandRows()))
	}
	for _, note := range c.Notes() {
		parts = append(parts, paragraph(note))
	}
	return strings.Join(parts, "\n")
}

// layOut puts each finding over its line of the program, and keeps the flags apart, to be copied.
func (r Reason) layOut() string {
	var text strings.Builder
	for _, finding := range r.explained() {
		text.WriteString(paragraph(finding.Text) + pointAt(finding.Span))
	}
	if more := len(r.Findings) - maxExplained; more > 0 {
		text.WriteString(paragraph(fmt.Sprintf("The flags below name %d more.", more)))
	}
	text.WriteString(paragraph(r.Evidence))
	line := " "
	for flag := range strings.SplitSeq(r.Flags, "--") {
		if flag = strings.TrimSpace(flag); flag != "" && len(line)+len(flag) > pageWidth-len(` -- \`) {
			text.WriteString(line + " \\\n")
			line = " "
		}
		if flag != "" {
			line += " --" + flag
		}
	}
	if r.Flags != "" {
		text.WriteString(line + "\n")
	}
	return text.String()
}

// pointAt gives the line of a span with a caret under it, or "" if that is too wide for the page.
func pointAt(span source.Span) string {
	_, excerpt, _ := strings.Cut(source.Report(&source.Error{Span: span}), "\n")
	if line, _, _ := strings.Cut(excerpt, "\n"); figure.Columns(strings.ReplaceAll(line, "\t", "        ")) > pageWidth {
		return ""
	}
	return excerpt
}

// Rows gives the table, heading first. It leaves out rows that have nothing to say about any run.
func (c *Comparison) Rows() []Row {
	rows := []Row{c.row("", func(r Run) string { return r.Strategy }), c.row("result", Run.result)}
	add := func(wanted func(Run) bool, more ...Row) {
		if slices.ContainsFunc(c.Runs, wanted) {
			rows = append(rows, more...)
		}
	}
	always := func(Run) bool { return true }
	add(func(r Run) bool { return r.Output != "" }, c.row("output", func(r Run) string { return r.Output }))
	add(func(r Run) bool { return !r.Turtle.Empty() },
		c.countRow("marks drawn", func(r Run) int64 { return int64(r.Turtle.Drawing().Len()) }))
	add(always,
		c.countRow("steps", func(r Run) int64 { return r.Steps }),
		c.countRow("calls", func(r Run) int64 { return r.Calls }),
		c.countRow("primitives", func(r Run) int64 { return r.Primitives }))
	add(func(r Run) bool { return r.ThunksMade+r.ThunksForced > 0 },
		c.countRow("thunks made", func(r Run) int64 { return r.ThunksMade }),
		c.countRow("  forced", func(r Run) int64 { return r.ThunksForced }),
		c.countRow("  reused", func(r Run) int64 { return r.ThunksReused }),
		c.countRow("  never needed", func(r Run) int64 { return r.ThunksUnneeded }))
	add(always,
		c.countRow("greatest depth", func(r Run) int64 { return r.MaxDepth }),
		c.timeRow("time", func(r Run) time.Duration { return r.Time }))
	add(func(Run) bool { return c.OfEvaluators },
		c.row("  analysis", func(r Run) string { return formatTime(r.Analysis) }),
		c.timeRow("  execution", func(r Run) time.Duration { return r.Time - r.Analysis }))
	return rows
}

func (c *Comparison) row(label string, cell func(Run) string) Row {
	row := Row{Label: label}
	for _, run := range c.Runs {
		row.Cells = append(row.Cells, cell(run))
	}
	return row
}

func (c *Comparison) countRow(label string, count func(Run) int64) Row {
	return c.row(label, func(r Run) string { return formatCount(count(r)) })
}

func (c *Comparison) timeRow(label string, duration func(Run) time.Duration) Row {
	return c.row(label, func(r Run) string {
		if r.Status == Limit {
			return ">= " + formatTime(duration(r))
		}
		return formatTime(duration(r))
	})
}

func (c *Comparison) operandRows() []Row {
	rows := []Row{c.row("times evaluated", func(r Run) string { return r.Strategy })}
	for _, operand := range c.Operands {
		line, column := operand.Span.Position()
		row := Row{Label: fmt.Sprintf("%d:%d %s", line, column, source.Clip(operand.Span.Text(), 24))}
		for _, count := range operand.Evaluations {
			row.Cells = append(row.Cells, formatCount(count))
		}
		rows = append(rows, row)
	}
	return rows
}

func (r Run) result() string {
	switch {
	case r.Status == Error:
		return "error: " + r.Error.Message
	case r.Status == Limit:
		return r.limit()
	case r.Value == "":
		return "no value"
	}
	return r.Value
}

func (o Outcome) limit() string {
	switch resource := o.exhausted(); resource {
	case observe.Depth:
		return "too deep"
	case outputResource:
		return "too much output"
	default:
		return "out of " + string(resource)
	}
}

// Verdict says whether the runs agree, and if not, in what they differ.
func (c *Comparison) Verdict() string {
	first := c.Runs[0]
	var aspects []string
	differIn := func(aspect string, differs func(Run) bool) {
		if slices.ContainsFunc(c.Runs, differs) {
			aspects = append(aspects, aspect)
		}
	}
	differIn("result", func(r Run) bool { return r.Status != first.Status || r.Value != first.Value })
	differIn("output", func(r Run) bool { return r.Output != first.Output })
	if !c.DrawAlike() {
		aspects = append(aspects, "drawing")
	}
	switch {
	case len(c.Runs) == 1:
		return "There is only one run, and nothing to compare it with."
	case !slices.ContainsFunc(c.Runs, func(r Run) bool { return r.Status != Limit }):
		return "No run finishes within its budget."
	case len(aspects) > 0:
		return "The runs differ in their " + join(aspects) + "."
	case first.Status == OK:
		return "The runs agree."
	case slices.ContainsFunc(c.Runs, func(r Run) bool { return !r.failsLike(first.Outcome) }):
		return "Every run fails, but not with the same error."
	}
	return "Every run fails with the same error."
}

// DrawAlike reports whether all the runs made the same drawing, which Agree does not look at.
func (c *Comparison) DrawAlike() bool {
	return !slices.ContainsFunc(c.Runs[1:], func(r Run) bool { return r.drawing != c.Runs[0].drawing })
}

// Notes give what the table has no room for: errors in full, notices, and where long texts differ.
func (c *Comparison) Notes() (notes []string) {
	notes = append(notes, c.grouped(func(r Run) string { return source.Clip(r.errorText(), 300) })...)
	notes = append(notes, c.grouped(func(r Run) string { return source.Clip(r.Notices, 300) })...)
	notes = append(notes, c.hiddenDifference("values", func(r Run) string { return r.Value })...)
	notes = append(notes, c.hiddenDifference("outputs", func(r Run) string { return r.Output })...)
	if at := c.Runs[0].assignedParameter; at.Known() && len(c.sharing) > 0 {
		line, column := at.Position()
		notes = append(notes, fmt.Sprintf("The program assigns a parameter, with %s at %d:%d. Under %s its caller could see that: try --strategies %s,%s",
			source.Clip(at.Text(), 40), line, column, join(c.sharing), c.Runs[0].Strategy, strings.Join(c.sharing, ",")))
	}
	return notes
}

// grouped gives each different text once, after the strategies that it is about.
func (c *Comparison) grouped(text func(Run) string) (notes []string) {
	var texts []string
	strategies := map[string][]string{}
	for _, run := range c.Runs {
		if t := text(run); t != "" {
			if strategies[t] == nil {
				texts = append(texts, t)
			}
			strategies[t] = append(strategies[t], run.Strategy)
		}
	}
	for _, t := range texts {
		notes = append(notes, "Under "+join(strategies[t])+": "+t)
	}
	return notes
}

// hiddenDifference shows where two texts first differ, if that may be past what their cells show.
func (c *Comparison) hiddenDifference(plural string, text func(Run) string) []string {
	for i, second := range c.Runs[1:] {
		first := c.Runs[i]
		a, b := text(first), text(second)
		if a == b || first.Status == Limit || second.Status == Limit ||
			!slices.Equal(wrapCell(a, minColumn), wrapCell(b, minColumn)) {
			continue
		}
		as, bs, at := []rune(a), []rune(b), 0
		for at < min(len(as), len(bs)) && as[at] == bs[at] {
			at++
		}
		return []string{fmt.Sprintf("The %s first differ on their line %d: %s under %s, but %s under %s.",
			plural, strings.Count(string(as[:at]), "\n")+1, around(as, at), first.Strategy, around(bs, at), second.Strategy)}
	}
	return nil
}

// around quotes the text near an index.
func around(text []rune, at int) string {
	const reach = 12
	return strconv.Quote(string(text[max(at-reach, 0):min(at+reach, len(text))]))
}

func join(words []string) string { return parting.List(words, "and") }

func formatCount(count int64) string {
	digits := strconv.FormatInt(count, 10)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func formatTime(duration time.Duration) string {
	switch milliseconds := duration.Seconds() * 1000; {
	case milliseconds < 1:
		return fmt.Sprintf("%.3f ms", milliseconds)
	case milliseconds < 1000:
		return fmt.Sprintf("%.1f ms", milliseconds)
	}
	return fmt.Sprintf("%.2f s", duration.Seconds())
}
