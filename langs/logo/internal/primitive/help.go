package primitive

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) helping() []entry {
	return []entry{
		{"help", "name", as(machine.InputOptional, command(0, 1, 1, w.help)), "Explains a primitive, or prints the title and opening comments of your procedure. Alone, it lists the primitives."},
	}
}

func (w *Workspace) help(in []Value) error {
	if len(in) == 0 {
		return w.printf("%s", w.index())
	}
	name, err := wordInput(in[0])
	if err != nil {
		return err
	}
	text, found := w.Help(name)
	if !found {
		text = "No help available on " + name + "."
	}
	return w.printf("%s\n", text)
}

// index lists the primitives by subject.
func (w *Workspace) index() string {
	var out strings.Builder
	for _, subject := range append(w.subjects(), w.dialect.subjects(w)...) {
		var names []string
		for _, e := range subject.entries {
			names = append(names, strings.Fields(e.names)[0])
		}
		out.WriteString(subject.title + indented(strings.Join(names, " ")) + "\n")
	}
	return out.String()
}

// indented lays text out under a heading, in lines that fit a terminal.
func indented(text string) string {
	const width = 78
	var out strings.Builder
	column := width
	for word := range strings.FieldsSeq(text) {
		if column+len(word) >= width {
			out.WriteString("\n ")
			column = 1
		}
		out.WriteString(" " + word)
		column += 1 + len(word)
	}
	return out.String()
}

// Names lists everything that can be called, and the variables with their colons.
func (w *Workspace) Names() []string {
	var names []string
	for _, symbol := range w.Symbols(func(*machine.Symbol) bool { return true }) {
		if p := symbol.Primitive(); symbol.IsCallable() && (p == nil || p.Role != machine.Unavailable) {
			names = append(names, value.Word(symbol.Name).String())
		}
		if w.Value(symbol).Exists() {
			names = append(names, ":"+value.Word(symbol.Name).String())
		}
	}
	return names
}

// Help explains a primitive or a procedure.
func (w *Workspace) Help(name string) (text string, found bool) {
	symbol := w.Find(strings.TrimPrefix(name, `"`))
	switch {
	case symbol == nil:
		return "", false
	case symbol.Procedure() != nil:
		lines := (&writer{w: w}).definition(symbol.Procedure())
		comments := slices.IndexFunc(lines[1:], func(line string) bool { return !strings.HasPrefix(strings.TrimSpace(line), ";") })
		return strings.Join(lines[:1+max(comments, 0)], "\n"), true
	case symbol.Primitive() == nil:
		meaning, found := specialMeanings()[symbol.Name]
		return ":" + symbol.Name + indented(meaning), found
	}
	p := symbol.Primitive()
	if p.Role == machine.Unavailable {
		return symbol.Name + " is not available in workbench." + indented(p.Help), true
	}
	names := strings.Fields(p.Names)
	if p.Shared {
		names = []string{symbol.Name}
	}
	text = strings.TrimSpace(names[0]+" "+p.Inputs) + indented(p.Help)
	if len(names) > 1 {
		text += indented("Also spelled " + strings.Join(names[1:], ", ") + ".")
	}
	return text, true
}

func specialMeanings() map[string]string {
	return map[string]string{
		"allowgetset":     "While true, as at first, size stands for :size and setsize for make \"size, unless a procedure has the name.",
		"caseignoredp":    "While true, as at first, comparisons take capital and small letters for the same.",
		"commandline":     "Lists the program's arguments. It is also called command.line.",
		"erract":          "A list to run when an error happens. If it outputs, that value replaces a missing one or a refused input.",
		"fullprintp":      "While true, printing shows the bars, backslashes and array origins that reading would need.",
		"loadnoisily":     "While true, loading prints the name of each procedure that it defines.",
		"logoplatform":    "The word workbench.",
		"logoversion":     "6.2, the version of Berkeley Logo that this one follows.",
		"printdepthlimit": "How many levels of a list to print.",
		"printwidthlimit": "How many members of a list, or characters of a word (ten at least), to print.",
		"redefp":          "While true, erase and copydef may remove a primitive.",
		"startup":         "A list to run once the file that sets it has been loaded.",
		"unburyonedit":    "While true, as at first, loading or editing a buried procedure unburies it.",
	}
}

// Reference gives the page of the manual that lists every primitive, in Markdown.
func (w *Workspace) Reference() string {
	var out strings.Builder
	out.WriteString(referenceIntroduction)
	subjects := w.subjects()
	for _, dialect := range Dialects() {
		subjects = append(subjects, dialect.subjects(w)...)
	}
	for _, subject := range subjects {
		fmt.Fprintf(&out, "\n## %s\n\n| Name | Inputs | What it does |\n| --- | --- | --- |\n", subject.title)
		for _, e := range subject.entries {
			names := strings.Fields(e.names)
			for i, name := range names {
				names[i] = codeSpan(name)
			}
			fmt.Fprintf(&out, "| %s | %s | %s |\n", strings.Join(names, " "), codeSpan(e.inputs), e.help)
		}
	}
	out.WriteString("\n## Special variables\n\n| Name | What it does |\n| --- | --- |\n")
	meanings := specialMeanings()
	for _, symbol := range w.Symbols(func(s *machine.Symbol) bool { return meanings[s.Name] != "" }) {
		fmt.Fprintf(&out, "| %s | %s |\n", codeSpan(symbol.Name), meanings[symbol.Name])
	}
	return out.String()
}

func codeSpan(text string) string {
	switch text {
	case "":
		return ""
	case "`":
		return "`` ` ``"
	}
	return "`" + text + "`"
}

const referenceIntroduction = `# Logo reference

Every built-in procedure, with the line that ` + "`:help NAME`" + ` shows. [logo.md](logo.md) describes the language.
The sections that name FMSLogo or jslogo are for those [dialects](logo-dialects.md) only.
This page is generated: ` + "`go test ./langs/logo -run TestReference -update`" + `.

A call needs parentheses to take an input shown in [brackets], or more inputs where there is a "…", as in
` + "`(sum 1 2 3)`" + `. A sequence is a word or a list.
`
