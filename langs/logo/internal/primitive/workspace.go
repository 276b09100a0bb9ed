// Package primitive holds Logo's built-in procedures, and the state that they share.
//
// Each file covers one subject. It opens with a table that gives each primitive its names, its
// inputs, its code and a line of help; the help and reference pages are made from those tables.
// [New] installs them all in a machine. forms.go is where whole forms come in, from a file or
// from the prompt, and where definitions are made. dialect.go has the table of other systems.
//
// A primitive refuses an input by returning a [value.Rejection], through the checkers in
// inputs.go. The machine adds the name and the place.
package primitive

import (
	"math/rand/v2"
	"strings"
	"time"

	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/repl"
)

// A Value is a word, a list, an array, or nothing.
type Value = value.Value

// Options are the choices that the user makes from outside the language.
type Options struct {
	RGB255    bool
	SkipWaits bool
	Dialect   Dialect
}

// A Workspace is a machine with the primitives installed.
type Workspace struct {
	*machine.Machine
	host    *repl.Host
	options Options
	dialect *Dialect
	special specialVariables
	// poll keeps a long job inside one primitive within the limits of the run.
	poll value.Poll
	// reserve checks that so many items of a size will fit in memory.
	reserve value.Reserve

	// mayHaveRings is set once a program has used .setbf. Until then every list has an end.
	mayHaveRings bool
	containment  value.Containment
	random       *rand.Rand
	gensyms      int

	repetition env.Cell[Value]
	iteration  *iteration
	tested     env.Cell[Value]

	plists  map[*machine.Symbol]*propertyList
	buried  map[item]bool
	traced  map[item]bool
	aliases map[*machine.Symbol]string
	// traceDepth counts the traced calls in progress.
	traceDepth int

	// noticed holds the topics of the notices that are given only once.
	noticed map[string]bool
	// skipped is the time that wait has been asked for and has not taken.
	skipped time.Duration

	streams  streams
	loading  loading
	graphics graphics
}

// specialVariables are those that change how primitives behave.
type specialVariables struct {
	caseIgnored, fullPrint, printDepth, printWidth *machine.Symbol
	loadNoisily, redefine, startup, unburyOnEdit   *machine.Symbol
}

// New makes a workspace that holds only what Logo starts with.
func New(host *repl.Host, options Options) *Workspace {
	w := &Workspace{
		host: host, options: options, dialect: &options.Dialect, noticed: map[string]bool{},
		poll: host.Meter.Check, reserve: host.Meter.Reserve,
		random: host.Random, repetition: env.Cell[Value]{Value: value.Int(-1)},
		plists: map[*machine.Symbol]*propertyList{}, aliases: map[*machine.Symbol]string{},
		buried: map[item]bool{}, traced: map[item]bool{},
	}
	habits := w.dialect.Habits
	habits.Elsewhere = w.adviceOnName
	w.Machine = machine.New(host, habits)
	for _, subject := range w.subjects() {
		for _, e := range subject.entries {
			w.install(e)
		}
	}
	for name := range strings.FieldsSeq(libraryNames) {
		w.Find(name).Primitive().Library = true
	}
	for _, subject := range w.dialect.subjects(w) {
		for _, e := range subject.entries {
			w.install(e)
			e.code.Library = true // so a program that brings its own may erase or replace it
		}
	}
	w.presetVariables()
	w.prepareTurtle()
	return w
}

func (w *Workspace) install(e entry) {
	e.code.Names, e.code.Inputs, e.code.Help = e.names, e.inputs, e.help
	for name := range strings.FieldsSeq(e.names) {
		w.Install(w.Intern(name), e.code)
	}
}

func (w *Workspace) presetVariables() {
	preset := func(name string, v Value) *machine.Symbol {
		symbol := w.Preset(name, v)
		w.buried[item{variableItem, symbol}] = true
		return symbol
	}
	var arguments value.Builder
	for _, argument := range w.host.Args[min(1, len(w.host.Args)):] {
		arguments.Add(textWord(argument))
	}
	preset("commandline", arguments.List())
	preset("command.line", arguments.List())
	preset("allowgetset", value.Bool(true))
	preset("logoversion", value.Float(6.2))
	preset("logoplatform", value.Word("workbench"))
	w.special = specialVariables{
		caseIgnored:  preset("caseignoredp", value.Bool(true)),
		unburyOnEdit: preset("unburyonedit", value.Bool(true)),
		fullPrint:    w.Variable("fullprintp"),
		printDepth:   w.Variable("printdepthlimit"),
		printWidth:   w.Variable("printwidthlimit"),
		loadNoisily:  w.Variable("loadnoisily"),
		redefine:     w.Variable("redefp"),
		startup:      w.Variable("startup"),
	}
}

// textWord makes a word of text from outside, which may not be UTF-8.
func textWord(text string) Value { return value.Word(strings.ToValidUTF8(text, "\uFFFD")) }
