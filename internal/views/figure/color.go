package figure

// A Color is a role in the palette. The SVG carries both the colour for print and, as a class, the
// name of the role, so that a page can repaint a figure for a dark theme.
type Color string

// The palette. The strong colours stay apart for colour-blind readers; each has a tint for fills.
const (
	Paper      Color = "paper"
	Ink        Color = "ink"
	Gray       Color = "gray"
	Rule       Color = "rule" // faint lines, such as a grid
	GrayTint   Color = "gray-tint"
	Blue       Color = "blue"
	BlueTint   Color = "blue-tint"
	Orange     Color = "orange"
	OrangeTint Color = "orange-tint"
	Green      Color = "green"
	GreenTint  Color = "green-tint"
	Purple     Color = "purple"
	PurpleTint Color = "purple-tint"
	Red        Color = "red"
	RedTint    Color = "red-tint"
)

// Series gives the colour for line number index of a plot, counted from zero.
func Series(index int) Color {
	colors := [...]Color{Blue, Orange, Green, Purple, Red, Gray}
	return colors[index%len(colors)]
}

func (c Color) printed() string {
	switch c {
	case Paper:
		return "#ffffff"
	case Ink:
		return "#1f2430"
	case Gray:
		return "#646c7a"
	case Rule:
		return "#c9ced6"
	case GrayTint:
		return "#f3f4f6"
	case Blue:
		return "#1f63b5"
	case BlueTint:
		return "#e6effb"
	case Orange:
		return "#b45f06"
	case OrangeTint:
		return "#fdf2dc"
	case Green:
		return "#17785a"
	case GreenTint:
		return "#e3f4ec"
	case Purple:
		return "#8145ad"
	case PurpleTint:
		return "#f3eafa"
	case Red:
		return "#bf2f38"
	case RedTint:
		return "#fde9ea"
	}
	return "none"
}
