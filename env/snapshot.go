package env

// A Snapshot describes an interpreter's environment at one moment, as plain data. It leaves out
// built-ins that the program has not changed. Frames and objects refer to each other by ID, which
// is the index in their slice plus one; zero means none.
type Snapshot struct {
	// Frames starts with the global frame; a frame comes after its parent.
	Frames  []FrameView
	Objects []Object
	// Procedures is the table of a language that keeps procedures apart from variables.
	Procedures []Binding
	// Current is the ID of the frame in which evaluation is going on.
	Current int
	// Truncated says that there was too much to describe. A snapshot holds at most
	// [MaxSnapshotItems] frames and as many objects; a [Ref] to anything beyond is just text.
	Truncated bool
}

// MaxSnapshotItems bounds a [Snapshot].
const MaxSnapshotItems = 300

// A FrameView describes a frame.
type FrameView struct {
	// Owner is the name of the procedure or form that made the frame, or "" for the global frame.
	Owner string
	// Number counts the frames of a run as they are made, so it stays the same from one snapshot to
	// the next. It is zero for the global frame, and if the interpreter is not counting.
	Number int
	// Form marks a frame that a form such as let made, and no call.
	Form     bool
	Parent   int
	Bindings []Binding
	// Dead marks a frame that nothing can reach any more. Only an interpreter that was asked to
	// keep its frames has any.
	Dead bool
}

// A Binding is a name and its value.
type Binding struct {
	Name  string
	Value Ref
	// Place is nil unless the name stands for another place, which is what holds the value.
	Place *Place
}

// A Place is where a value is kept: the variable Name of a Frame, or item Index of an Object.
// Frame and Object are both zero if the snapshot had no room for it.
type Place struct {
	// Text is the expression that named the place.
	Text   string
	Frame  int
	Name   string
	Object int
	Index  int
}

// A Ref is a value. Text is its short printed form; Object is the ID of its description, if it is
// a thing that diagrams draw as a box with an arrow to it. Inside a pair or vector such a thing may
// have no Text, which spares printing every tail of a list.
type Ref struct {
	Text   string
	Object int
}

// An ObjectKind says how to read an [Object].
type ObjectKind string

// The kinds of object.
const (
	Pair      ObjectKind = "pair"      // Items are its two halves
	Vector    ObjectKind = "vector"    // Items are its elements; Name is its type, if it has one
	Procedure ObjectKind = "procedure" // Name, Parameters, Text (its body) and Frame, if it has one
	Thunk     ObjectKind = "thunk"     // Name (its number, if any), Text, and Frame or, once forced, one item
	Promise   ObjectKind = "promise"   // Text and Frame or, once forced, one item
)

// An Object describes a value that has an identity.
type Object struct {
	Kind       ObjectKind
	Name       string
	Parameters []string
	Text       string
	Frame      int
	Items      []Ref
}
