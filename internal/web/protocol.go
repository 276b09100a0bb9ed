package web

// These types, with those of editing.go and drawing_protocol.go, are the JSON between a page and its
// tab. page/protocol.js describes them to the type checker.

// A request goes from the page to its tab.
type request struct {
	Type string `json:"type"`
	// Language, Strategy and Text are the state of the editor. Revision counts its edits, from one,
	// and comes back in every place in Text, so that the page never marks text that has changed.
	Language string `json:"language"`
	Strategy string `json:"strategy"`
	Text     string `json:"text"`
	Revision int    `json:"revision"`

	Strategies []string `json:"strategies"` // for "compare"
	Scene      int      `json:"scene"`      // for "diagram"
	Format     string   `json:"format"`     // for "download"
	editingRequest
}

// A message goes from a tab to its page. It has exactly one field set.
type message struct {
	Menu       *menu          `json:"menu,omitempty"`
	State      *state         `json:"state,omitempty"`
	Output     *output        `json:"output,omitempty"`
	Drawing    *drawingUpdate `json:"drawing,omitempty"`
	Download   *download      `json:"download,omitempty"`
	Comparison *comparison    `json:"comparison,omitempty"`
	Trace      *traceResult   `json:"trace,omitempty"`
	Recording  *recording     `json:"recording,omitempty"`
	Diagram    *sceneDiagram  `json:"diagram,omitempty"`
	editingMessage
}

// A menu is the first message.
type menu struct {
	Languages  []menuLanguage `json:"languages"`
	First      string         `json:"first"`
	Strategy   string         `json:"strategy"`
	MaxRequest int            `json:"maxRequest"`
}

type menuLanguage struct {
	Name     string        `json:"name"`
	Summary  string        `json:"summary"`
	Axes     []menuAxis    `json:"axes"`
	Compared []string      `json:"compared"`
	Examples []menuExample `json:"examples"`
}

type menuAxis struct {
	Name  string   `json:"name"`
	Words []string `json:"words"`
}

type menuExample struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	Text    string `json:"text"`
}

// A state says what a tab is doing.
type state struct {
	Activity activity `json:"activity"`
	Prompt   string   `json:"prompt"`
}

type activity string

const (
	idle    activity = "idle"
	running activity = "running"
	reading activity = "reading" // a job is waiting for a line from the console
)

// An output is text for the console.
type output struct {
	Kind  outputKind `json:"kind"`
	Text  string     `json:"text"`
	Place *place     `json:"place,omitempty"` // of an error
}

type outputKind string

const (
	restart outputKind = "restart" // there is a new session, and the console is to be cleared
	printed outputKind = "printed"
	notice  outputKind = "notice"
	failure outputKind = "error"
	echo    outputKind = "echo" // a line from the console, behind its prompt, as it is read
)

// A place is a stretch of source text. Lines and columns count characters from one.
type place struct {
	// Revision is zero for text that was typed at the console.
	Revision  int    `json:"revision"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
	Excerpt   string `json:"excerpt"` // the first line, shortened
}

type comparison struct {
	Strategies []string `json:"strategies"`
	Agree      bool     `json:"agree"`
	Verdict    string   `json:"verdict"`
	Reasons    []remark `json:"reasons"`
	Rows       []row    `json:"rows"`
	Operands   []row    `json:"operands"` // how often each was evaluated
	Notes      []string `json:"notes"`
}

// A remark is text that may be about a place.
type remark struct {
	Text  string `json:"text"`
	Place *place `json:"place"`
}

// A row has a cell for each strategy.
type row struct {
	Label remark   `json:"label"`
	Cells []string `json:"cells"`
}

type traceResult struct {
	Text string `json:"text"`
	Tree string `json:"tree"` // SVG
	Note string `json:"note"`
}

// A recording is a run, step by step. Its last step says how the run ended.
type recording struct {
	Steps  []recordedStep `json:"steps"`
	Output []string       `json:"output"` // what the program printed, in pieces
	CutOff bool           `json:"cutOff"`
}

type recordedStep struct {
	Sentence string `json:"sentence"`
	Place    *place `json:"place"`
	// Scene numbers the environment, for a "diagram" request. It is -1 if there is none to show.
	Scene int `json:"scene"`
	// Printed is how many pieces of the output there are so far.
	Printed int `json:"printed"`
}

type sceneDiagram struct {
	Scene int    `json:"scene"`
	SVG   string `json:"svg"`
	// Drawing is the turtle and its drawing so far, as SVG, or "".
	Drawing string `json:"drawing"`
}
