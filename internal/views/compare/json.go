package compare

import (
	"encoding/json"
	"io"
)

type comparisonJSON struct {
	Runs       []runJSON       `json:"runs"`
	Agree      bool            `json:"agree"`
	Difference *differenceJSON `json:"difference"`
}

type runJSON struct {
	Strategy     string  `json:"strategy"`
	Status       Status  `json:"status"`
	Value        string  `json:"value"`
	Output       string  `json:"output"`
	Error        string  `json:"error"`
	Steps        int64   `json:"steps"`
	Calls        int64   `json:"calls"`
	Primitives   int64   `json:"primitives"`
	ThunksMade   int64   `json:"thunks_made"`
	ThunksForced int64   `json:"thunks_forced"`
	ThunksReused int64   `json:"thunks_reused"`
	MaxDepth     int64   `json:"max_depth"`
	Seconds      float64 `json:"seconds"`
}

type differenceJSON struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Text   string `json:"text"`
	// A difference in cost alone has neither of these.
	Confirmed *bool       `json:"confirmed,omitzero"`
	Causes    []causeJSON `json:"causes,omitzero"`
}

type causeJSON struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Word   string `json:"word"`
	Text   string `json:"text"`
}

type seriesJSON struct {
	Variable string      `json:"variable"`
	Points   []pointJSON `json:"points"`
}

type pointJSON struct {
	Value float64 `json:"value"`
	comparisonJSON
}

// WriteJSON writes the comparison in the form that docs/strategies.md gives.
func (c *Comparison) WriteJSON(w io.Writer) error { return writeJSON(w, c.forJSON()) }

// WriteJSON writes the series as a comparison for each value.
func (s *Series) WriteJSON(w io.Writer) error {
	document := seriesJSON{Variable: s.Name}
	for i, comparison := range s.Comparisons {
		document.Points = append(document.Points, pointJSON{s.Values[i], comparison.forJSON()})
	}
	return writeJSON(w, document)
}

func (c *Comparison) forJSON() comparisonJSON {
	document := comparisonJSON{Agree: c.Agree}
	for _, run := range c.Runs {
		document.Runs = append(document.Runs, runJSON{
			Strategy: run.Strategy, Status: run.Status, Value: run.Value, Output: run.Output, Error: run.errorText(),
			Steps: run.Steps, Calls: run.Calls, Primitives: run.Primitives,
			ThunksMade: run.ThunksMade, ThunksForced: run.ThunksForced, ThunksReused: run.ThunksReused,
			MaxDepth: run.MaxDepth, Seconds: run.Time.Seconds(),
		})
	}
	if len(c.Reasons) > 0 {
		document.Difference = c.Reasons[0].forJSON()
	}
	return document
}

func (r Reason) forJSON() *differenceJSON {
	difference := &differenceJSON{Text: r.Text()}
	if r.Evidence != "" {
		difference.Confirmed, difference.Causes = &r.Confirmed, []causeJSON{}
	}
	for i, finding := range r.Findings {
		line, column := finding.Span.Position()
		if i == 0 {
			difference.Line, difference.Column = line, column
		}
		if finding.Word != "" {
			difference.Causes = append(difference.Causes, causeJSON{line, column, finding.Word, finding.Text})
		}
	}
	return difference
}

func writeJSON[T comparisonJSON | seriesJSON](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
