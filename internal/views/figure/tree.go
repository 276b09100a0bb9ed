package figure

// A Node is a box in a tree.
type Node struct {
	// Labels are the lines of text in the box, which are centred.
	Labels []Label
	Style  Style
	// Edge is the style of the line from the node's parent.
	Edge     Style
	Children []*Node
}

// A Label is a line of text that has no place yet.
type Label struct {
	Text string
	Font Font
}

const (
	nodePaddingX = 9
	nodePaddingY = 5
	siblingGap   = 12
	levelGap     = 30
	treeGap      = 36
	forestWidth  = 700
)

// DrawForest adds trees from the origin on, side by side until a row is as wide as a page.
func (f *Figure) DrawForest(roots []*Node) {
	var corner Point
	var bottom float64
	for _, root := range roots {
		if corner.X > 0 && corner.X+treeWidth(root) > forestWidth {
			corner = Point{0, bottom + treeGap}
		}
		room := f.DrawTree(corner, root)
		corner.X, bottom = room.Right()+treeGap, max(bottom, room.Bottom())
	}
}

func treeWidth(root *Node) float64 { return new(Figure).DrawTree(Point{}, root).W }

// DrawTree adds a tree, with its top left corner at a point, and gives the room that it takes.
// Nodes of one depth stand in a row, each parent is centred over its children, and subtrees are
// pushed as close together as their outlines allow. It recurses as deep as the tree is.
func (f *Figure) DrawTree(corner Point, root *Node) Rect {
	var rows []float64
	placed, outline := arrange(root, 0, &rows)
	var whole extent
	for _, level := range outline {
		whole = extent{min(whole.left, level.left), max(whole.right, level.right)}
	}
	bottom := f.drawSubtree(placed, Point{corner.X - whole.left, corner.Y}, rows)
	return Rect{corner.X, corner.Y, whole.right - whole.left, bottom - corner.Y}
}

// A placement is a node's size, and the distance across from the middle of its parent to its own.
type placement struct {
	node                  *Node
	width, height, offset float64
	children              []placement
}

// An extent is how far one level of a subtree reaches, measured from the middle of its root.
type extent struct{ left, right float64 }

// arrange places a subtree and gives its outline, from the top. It makes rows[depth] at least as
// high as each node of that depth.
func arrange(node *Node, depth int, rows *[]float64) (placement, []extent) {
	placed := measure(node)
	if depth == len(*rows) {
		*rows = append(*rows, 0)
	}
	(*rows)[depth] = max((*rows)[depth], placed.height)

	var below []extent
	for _, child := range node.Children {
		placedChild, outline := arrange(child, depth+1, rows)
		placedChild.offset, below = pushAgainst(below, outline)
		placed.children = append(placed.children, placedChild)
	}
	outline := []extent{{-placed.width / 2, placed.width / 2}}
	if len(placed.children) == 0 {
		return placed, outline
	}
	middle := placed.children[len(placed.children)-1].offset / 2
	for i := range placed.children {
		placed.children[i].offset -= middle
	}
	for _, level := range below {
		outline = append(outline, extent{level.left - middle, level.right - middle})
	}
	return placed, outline
}

// pushAgainst slides a subtree from the right until it nearly touches its elder siblings.
// It gives where the subtree stopped, and the outline of them all.
func pushAgainst(siblings, subtree []extent) (offset float64, joined []extent) {
	for i := range min(len(siblings), len(subtree)) {
		offset = max(offset, siblings[i].right+siblingGap-subtree[i].left)
	}
	for i, level := range subtree {
		if i == len(siblings) {
			siblings = append(siblings, extent{left: level.left + offset})
		}
		siblings[i].right = level.right + offset
	}
	return offset, siblings
}

func measure(node *Node) placement {
	placed := placement{node: node, height: 2 * nodePaddingY}
	for _, label := range node.Labels {
		placed.width = max(placed.width, label.Font.Width(label.Text))
		placed.height += label.Font.Height()
	}
	placed.width += 2 * nodePaddingX
	return placed
}

// drawSubtree draws a node with the middle of its top edge at top, and gives the lowest Y reached.
// Edges slant only in the gap between two rows, where there is no box to run through.
func (f *Figure) drawSubtree(placed placement, top Point, rows []float64) (bottom float64) {
	box := Rect{top.X - placed.width/2, top.Y, placed.width, placed.height}
	f.Box(box, placed.node.Style)
	y := top.Y + nodePaddingY
	for _, label := range placed.node.Labels {
		label.Font.Align = Middle
		y += f.Text(Point{top.X, y + label.Font.Height()/2}, label.Text, label.Font).H
	}
	bottom = box.Bottom()
	fork := Point{top.X, top.Y + rows[0]}
	for _, child := range placed.children {
		childTop := Point{top.X + child.offset, fork.Y + levelGap}
		f.Line(child.node.Edge, Point{top.X, box.Bottom()}, fork, childTop)
		bottom = max(bottom, f.drawSubtree(child, childTop, rows[1:]))
	}
	return bottom
}
