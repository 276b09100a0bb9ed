package web

// These types, with those of editing.go, reduce.go and drawing_protocol.go, are the JSON between a page and its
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

	Strategies []string `json:"strategies"` // for "compare", "reduce" and "handout"
	Brief      bool     `json:"brief"`      // for "reduce" and "handout"
	Width      int      `json:"width"`      // for "reduce", in characters
	Move       move     `json:"move"`       // for "step"
	Name       string   `json:"name"`       // for "open"
	Contents   []byte   `json:"contents"`   // for "open"
	Version    string   `json:"version"`    // for "save"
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
	Reduction  *reduction     `json:"reduction,omitempty"`
	Recording  *recording     `json:"recording,omitempty"`
	Step       *shownStep     `json:"step,omitempty"`
	Opened     *openedFile    `json:"opened,omitempty"`
	Saved      *savedFile     `json:"saved,omitempty"`
	editingMessage
}

// A menu is the first message.
type menu struct {
	Languages  []menuLanguage `json:"languages"`
	First      string         `json:"first"`
	Strategy   string         `json:"strategy"`
	MaxRequest int            `json:"maxRequest"`
	TimeLimit  float64        `json:"timeLimit"` // in seconds
	File       *openedFile    `json:"file"`      // the one that is served, if any
}

type menuLanguage struct {
	Name     string        `json:"name"`
	Summary  string        `json:"summary"`
	Axes     []menuAxis    `json:"axes"`
	Compared []string      `json:"compared"`
	Examples []menuExample `json:"examples"`
	// Welcome is a short program that draws, for someone who has none of their own, or "".
	Welcome    string        `json:"welcome"`
	Extensions []string      `json:"extensions"`
	Aliases    []string      `json:"aliases"`
	Dialects   []menuDialect `json:"dialects"`
	Reduces    bool          `json:"reduces"`
}

type menuDialect struct {
	Name    string   `json:"name"`
	Aliases []string `json:"aliases"`
	Summary string   `json:"summary"`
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

// An openedFile is the text of a file, or else the problem with it.
type openedFile struct {
	Name     string `json:"name"`
	Text     string `json:"text"`
	Language string `json:"language"` // "" if the file does not say
	// Version stands for the bytes of the file that is served. It is "" for any other.
	Version string `json:"version"`
	Notice  string `json:"notice"` // that the encoding is a guess
	Problem string `json:"problem"`
}

// A savedFile has the new version of the file that is served, or else why it was not written.
type savedFile struct {
	Version string `json:"version"`
	Problem string `json:"problem"`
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
	Reasons    []reason `json:"reasons"`
	Rows       []row    `json:"rows"`
	Operands   []row    `json:"operands"` // how often each was evaluated
	Notes      []string `json:"notes"`
}

// A reason says why two neighbouring runs differ.
type reason struct {
	Findings []remark `json:"findings"`
	// Evidence tells of the experiment that proves the findings, or says that they are a guess.
	Evidence string `json:"evidence"`
	Strategy string `json:"strategy"` // of that experiment, or ""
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

// A recording says that a run is ready to be stepped through. After its steps comes one more,
// which says how it ended.
type recording struct {
	Steps  int  `json:"steps"`
	CutOff bool `json:"cutOff"`
}

// A move asks for a step of the latest recording: the step From itself, or one that follows it.
type move struct {
	From int    `json:"from"`
	By   stride `json:"by"`
	Line int    `json:"line"` // for toLine
}

type stride string

const (
	stepOver stride = "over"
	stepOut  stride = "out"
	toLine   stride = "line"
)

// A shownStep answers a move. Its Number is zero if there is no such step.
type shownStep struct {
	Number   int    `json:"number"`
	Sentence string `json:"sentence"`
	Place    *place `json:"place"`
	Output   string `json:"output"` // the end of what has been printed so far
	// Diagram is the environment, and Drawing the turtle with its drawing so far. Each is SVG, or "".
	Diagram string `json:"diagram"`
	Drawing string `json:"drawing"`
}
