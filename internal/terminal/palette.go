package terminal

import (
	"strings"

	"example.com/workbench/source"
)

// A style is the parameters of an SGR escape. Styles use only the terminal's own named colours,
// so that they suit light and dark themes.
type style string

const (
	plainStyle  style = ""
	boldStyle   style = "1"
	faintStyle  style = "2"
	promptStyle style = "1;34"
	errorStyle  style = "1;31"
	matchStyle  style = "1;4;36"
)

func styleOf(class source.Class) style {
	switch class {
	case source.Keyword:
		return "35"
	case source.String:
		return "32"
	case source.Number:
		return "36"
	case source.Variable:
		return "33"
	case source.Comment:
		return faintStyle
	case source.Invalid:
		return "31"
	}
	return plainStyle
}

// A palette applies styles, or leaves text alone if colour is off.
type palette struct{ enabled bool }

func (p palette) paint(s style, text string) string {
	if !p.enabled || s == plainStyle || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// paintReport colours the text of [source.Report]: the message and the caret stand out, and the
// backtrace recedes.
func (p palette) paintReport(report string, interrupted bool) string {
	lines := strings.Split(report, "\n")
	for i, line := range lines {
		switch {
		case i == 0 && interrupted:
			lines[i] = p.paint(boldStyle, line)
		case i == 0, strings.TrimSpace(line) == "^":
			lines[i] = p.paint(errorStyle, line)
		case i > 1 && (strings.HasPrefix(line, "  in ") || strings.HasPrefix(line, "  … and ")):
			lines[i] = p.paint(faintStyle, line)
		}
	}
	return strings.Join(lines, "\n")
}
