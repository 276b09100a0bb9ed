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
		tree := arrangeTree(root)
		if corner.X > 0 && corner.X+tree.right-tree.left > forestWidth {
			corner = Point{0, bottom + treeGap}
		}
		room := f.drawArranged(corner, tree)
		corner.X, bottom = room.Right()+treeGap, max(bottom, room.Bottom())
	}
}

// DrawTree adds a tree, with its top left corner at a point, and gives the room that it takes.
// Nodes of one depth stand in a row, each parent is centred over its children, and subtrees are
// pushed as close together as their outlines allow. It recurses as deep as the tree is, and takes
// time in proportion to the number of nodes.
func (f *Figure) DrawTree(corner Point, root *Node) Rect {
	return f.drawArranged(corner, arrangeTree(root))
}

// An arrangement is a tree that is ready to be drawn.
type arrangement struct {
	root placement
	rows []float64 // their heights
	extent
}

func arrangeTree(root *Node) (tree arrangement) {
	var whole outline
	tree.root, whole = arrange(root, 0, &tree.rows)
	for depth := range whole.levels {
		level := whole.at(depth)
		tree.extent = extent{min(tree.left, level.left), max(tree.right, level.right)}
	}
	return tree
}

func (f *Figure) drawArranged(corner Point, tree arrangement) Rect {
	bottom := f.drawSubtree(tree.root, Point{corner.X - tree.left, corner.Y}, tree.rows)
	return Rect{corner.X, corner.Y, tree.right - tree.left, bottom - corner.Y}
}

// A placement is a node's size, and the distance across from the middle of its parent to its own.
type placement struct {
	node                  *Node
	width, height, offset float64
	children              []placement
}

// An extent is how far one level of a subtree reaches, measured from the middle of its root.
type extent struct{ left, right float64 }

// An outline has the extent of each level of a subtree. It can be moved, and given a new top level,
// in constant time: the deepest level comes first, and shift has yet to be added to them all.
type outline struct {
	levels []extent
	shift  float64
}

func (o *outline) at(depth int) extent {
	level := o.levels[len(o.levels)-1-depth]
	return extent{level.left + o.shift, level.right + o.shift}
}

func (o *outline) set(depth int, level extent) {
	o.levels[len(o.levels)-1-depth] = extent{level.left - o.shift, level.right - o.shift}
}

// arrange places a subtree and gives its outline. It makes rows[depth] at least as high as each
// node of that depth.
func arrange(node *Node, depth int, rows *[]float64) (placement, outline) {
	placed := measure(node)
	if depth == len(*rows) {
		*rows = append(*rows, 0)
	}
	(*rows)[depth] = max((*rows)[depth], placed.height)

	var whole outline
	var last float64
	for _, child := range node.Children {
		placedChild, below := arrange(child, depth+1, rows)
		last, whole = pushAgainst(whole, below)
		placedChild.offset = last
		placed.children = append(placed.children, placedChild)
	}
	for i := range placed.children {
		placed.children[i].offset -= last / 2
	}
	whole.levels, whole.shift = append(whole.levels, extent{}), whole.shift-last/2
	whole.set(0, extent{-placed.width / 2, placed.width / 2})
	return placed, whole
}

// pushAgainst slides a subtree from the right until it nearly touches its elder siblings. It gives
// where the subtree stopped, and the outline of them all, which is the deeper one changed in place.
func pushAgainst(siblings, subtree outline) (offset float64, joined outline) {
	shared := min(len(siblings.levels), len(subtree.levels))
	for depth := range shared {
		offset = max(offset, siblings.at(depth).right+siblingGap-subtree.at(depth).left)
	}
	subtree.shift += offset
	if joined = siblings; len(subtree.levels) > shared {
		joined = subtree
	}
	for depth := range shared {
		joined.set(depth, extent{siblings.at(depth).left, subtree.at(depth).right})
	}
	return offset, joined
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
