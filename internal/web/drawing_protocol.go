package web

// A drawingUpdate brings the page's copy of the drawing up to date.
type drawingUpdate struct {
	// Keep is how many of the marks that the page holds are still good.
	Keep int `json:"keep"`
	// Marks holds six numbers for each mark that goes on top of those: the x and y of both its
	// ends, and indexes into Inks and Places.
	Marks  []float32 `json:"marks"`
	Inks   []ink     `json:"inks"`
	Places []*place  `json:"places"`
	// Shapes holds what is not a straight line, by its position among the new marks.
	Shapes     map[int]shape `json:"shapes"`
	Background string        `json:"background"`
	// Bounds is the least x and y of the ink and then the greatest, or nothing.
	Bounds []float32 `json:"bounds"`
	Turtle pose      `json:"turtle"`
	// Others holds the turtles after the first, if the program has made any.
	Others []pose `json:"others,omitempty"`
}

type ink struct {
	Color   string  `json:"color"`
	Width   float64 `json:"width"`
	On      float64 `json:"on"` // the lengths of dashes and gaps
	Off     float64 `json:"off"`
	Reverse bool    `json:"reverse"`
}

// A shape is an arc, a filled area or a label.
type shape struct {
	// Arc is the x and y of the centre, the two radii, and the start and sweep in degrees.
	Arc []float32 `json:"arc,omitempty"`
	// Rings hold x and y in turn.
	Rings  [][]float32 `json:"rings,omitempty"`
	Solid  bool        `json:"solid,omitempty"` // the non-zero rule, not even-odd
	Text   string      `json:"text,omitempty"`
	Height float32     `json:"height,omitempty"`
	Turn   float32     `json:"turn,omitempty"`
}

type pose struct {
	X       float32 `json:"x"`
	Y       float32 `json:"y"`
	Heading float32 `json:"heading"`
	Shown   bool    `json:"shown"`
}

type download struct {
	Name     string `json:"name"`
	Contents []byte `json:"contents"`
}
