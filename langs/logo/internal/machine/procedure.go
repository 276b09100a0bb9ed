package machine

import (
	"strings"

	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
)

// A Procedure is one that the user defined. It does not change once it is in use.
type Procedure struct {
	Arity
	Name  string
	Macro bool
	// Inputs is the title after the name, and Lines the body, as define takes them.
	Inputs []Value
	Lines  []*value.Pair
	// Typed is the text of the definition, line by line, if it was made with to.
	Typed []string

	required []*Symbol
	optional []optionalInput
	rest     *Symbol
	// anonymous marks a template, which under lexical scope sees the variables around it.
	anonymous bool

	// starts holds the first step of each line.
	starts []*step
	entry  *step
	tags   map[string]*step
}

type optionalInput struct {
	name       *Symbol
	expression *value.Pair
}

// A line is a line of a procedure, as the error primitive reports it.
type line struct {
	procedure string
	members   *value.Pair
}

// NewProcedure makes a procedure. The names of its inputs may have colons.
func (m *Machine) NewProcedure(name string, inputs *value.Pair, lines []*value.Pair) (*Procedure, error) {
	p := &Procedure{Name: name, Lines: lines}
	if inputs.IsRing() {
		return nil, value.ErrCircular
	}
	for link := inputs; link != nil; link = link.Rest {
		if err := m.meter.Check(); err != nil {
			return nil, err
		}
		if p.Inputs = append(p.Inputs, link.First); !m.addInput(p, link) {
			return nil, &value.Rejection{Input: link.First, Final: true}
		}
	}
	end := destination{use: endsProcedure}
	for i := len(lines) - 1; i >= 0; i-- {
		if m.preparing(lines[i]); lines[i] != nil {
			p.entry = lazily(&statement{list: lines[i], line: &line{name, lines[i]}, end: end})
			p.starts = append(p.starts, p.entry)
			end = destination{use: ignored, next: p.entry}
		}
	}
	if p.entry == nil {
		p.entry = lazily(&statement{end: end})
	}
	return p, nil
}

// addInput takes one member of a title. Required inputs come first, then optional ones, then one
// for the rest, then the default number.
func (m *Machine) addInput(p *Procedure, link *value.Pair) bool {
	if _, isNumber := link.First.Number(); isNumber {
		count, whole := link.First.Int()
		p.Default = int(count)
		return whole && link.Rest == nil && p.Accepts(p.Default)
	}
	name := link.First
	list, isList := name.List()
	if list != nil {
		name = list.First
	}
	if !name.IsWord() || p.rest != nil {
		return false
	}
	symbol := m.Variable(InputName(name))
	switch {
	case !isList:
		p.required = append(p.required, symbol)
		p.Arity = Arity{len(p.required), len(p.required), len(p.required)}
		return len(p.optional) == 0
	case list.Rest == nil:
		p.rest, p.Max = symbol, Any
	default:
		p.optional = append(p.optional, optionalInput{symbol, list.Rest})
		p.Max++
	}
	return true
}

// InputName gives the name of an input without the colon, or quotation mark, that it may have.
func InputName(word Value) string {
	text := word.Text()
	if strings.HasPrefix(text, ":") || strings.HasPrefix(text, `"`) {
		return text[1:]
	}
	return text
}

// tagged finds the step at a tag instruction, or nil.
func (p *Procedure) tagged(tag string, syntax reader.Syntax) *step {
	if p.tags == nil {
		p.tags = map[string]*step{}
		for _, start := range p.starts {
			p.collectTags(start.source, syntax)
		}
	}
	return p.tags[fold(tag)]
}

// collectTags goes backwards, as starts does, so that the first of two equal tags wins.
func (p *Procedure) collectTags(whole *statement, syntax reader.Syntax) {
	if whole.list.IsRing() {
		return
	}
	tokens := syntax.Tokenize(whole.list)
	for i := len(tokens) - 2; i >= 0; i-- {
		if tokens[i].Kind == reader.Name && fold(tokens[i].Text) == "tag" && tokens[i+1].Kind == reader.Quoted {
			p.tags[fold(tokens[i+1].Text)] = lazily(whole.from(tokens[i:]))
		}
	}
}
