package diagram

import (
	"container/heap"
	"math"
	"slices"

	"example.com/workbench/internal/views/figure"
)

// What an arrow pays for, in lengths of the grid.
const (
	costOfBend     = 4
	costOfCrossing = 5
	costOfHugging  = 1  // for each step right beside a box
	costOfOverlap  = 60 // for each step along an arrow that goes somewhere else
	costOfExit     = 2  // for each better exit that was passed over
	// effort is how many nodes the searches of a diagram may try, shared equally among its arrows.
	effort = 1_000_000
	// margin is how many free lines of the grid lie around the boxes.
	margin = 4
)

// A direction is one of the four ways along the grid.
type direction uint8

const (
	east direction = iota
	south
	west
	north
)

func (d direction) axis() int { return int(d % 2) }

func (d direction) opposite() direction { return (d + 2) % 4 }

// A node is a crossing of the grid, counted in grid lengths from the origin.
type node struct{ x, y int32 }

func nodeAt(p figure.Point) node {
	return node{int32(math.Round(p.X / grid)), int32(math.Round(p.Y / grid))}
}

func (n node) point() figure.Point {
	return figure.Point{X: float64(n.x) * grid, Y: float64(n.y) * grid}
}

func (n node) toward(d direction) node {
	return node{n.x + [...]int32{east: 1, west: -1, north: 0}[d], n.y + [...]int32{south: 1, north: -1}[d]}
}

// A router finds ways for arrows, around the boxes and as far as it can around each other, by A*
// search. Boxes stand at least two grid lengths apart, so there always is a way.
type router struct {
	first, last node // corners of the grid
	spots       []spot
	// targets numbers the rectangles that arrows go to, from one.
	targets  map[figure.Rect]int32
	searches int32
	patience int // nodes for one search
}

// A spot is what lies on a node.
type spot struct {
	blocked, hugging bool
	// arrows holds, for each axis, the target of an arrow that runs through the node.
	arrows [2]int32
	// visited holds, for each direction, the number of the last search that arrived that way.
	visited [4]int32
}

// newRouter makes a router for the part of a figure's bounds that is right of the frames.
func newRouter(bounds figure.Rect, obstacles []figure.Rect, arrows int) *router {
	bounds = bounds.Grow(margin * grid)
	r := &router{
		first:    nodeAt(figure.Point{Y: bounds.Y}),
		last:     nodeAt(figure.Point{X: bounds.Right(), Y: bounds.Bottom()}),
		targets:  map[figure.Rect]int32{},
		patience: effort / (arrows + 1),
	}
	r.spots = make([]spot, int(r.last.x+1)*int(r.last.y-r.first.y+1))
	for _, box := range obstacles {
		r.cover(box.Grow(grid), func(s *spot) { s.hugging = true })
		r.cover(box, func(s *spot) { s.blocked = true })
	}
	r.cover(figure.Rect{Y: bounds.Y, H: bounds.H}, func(s *spot) { s.blocked = true })
	return r
}

func (r *router) cover(box figure.Rect, mark func(*spot)) {
	first, last := nodeAt(figure.Point{X: box.X, Y: box.Y}), nodeAt(figure.Point{X: box.Right(), Y: box.Bottom()})
	for y := first.y; y <= last.y; y++ {
		for x := max(first.x, 0); x <= last.x; x++ {
			mark(r.at(node{x, y}))
		}
	}
}

// at gives the spot of a node. Everything off the grid is blocked.
func (r *router) at(n node) *spot {
	if n.x < r.first.x || n.x > r.last.x || n.y < r.first.y || n.y > r.last.y {
		return &spot{blocked: true}
	}
	return &r.spots[int(n.y-r.first.y)*int(r.last.x+1)+int(n.x)]
}

// route gives the corners of an arrow from a point inside a box to the edge of a target.
func (r *router) route(from figure.Point, exits []direction, target figure.Rect) []figure.Point {
	if r.targets[target] == 0 {
		r.targets[target] = int32(len(r.targets) + 1)
	}
	s := &search{router: r, target: target, id: r.targets[target]}
	for s.manner = thorough; ; s.manner++ {
		if found := s.run(nodeAt(from), exits); found != nil {
			return s.record(found)
		}
	}
}

// A heading is a node, and the direction in which an arrow arrives there.
type heading struct {
	node
	direction direction
}

// A path is an arrow so far, from its end backwards.
type path struct {
	heading
	cost     int32
	estimate float64
	previous *path
}

type search struct {
	*router
	target figure.Rect
	id     int32
	queue  queue
	manner manner
}

// A manner is how hard a search tries. When patience runs out, the next is used.
type manner uint8

const (
	thorough manner = iota // finds the best way
	hasty                  // overstates the distance still to go, and so looks at fewer ways
	reckless               // also ignores other arrows, and never gives up
)

// run gives the best path, or nil if its patience runs out.
func (s *search) run(from node, exits []direction) *path {
	s.searches++
	s.queue = nil
	for rank, exit := range exits {
		outside := from
		for s.at(outside).blocked {
			outside = outside.toward(exit)
		}
		s.consider(&path{heading: heading{from, exit}, cost: int32(rank * costOfExit)}, heading{outside, exit})
	}
	for tries := 0; tries < s.patience || s.manner == reckless; tries++ {
		best := heap.Pop(&s.queue).(*path)
		spot := s.at(best.node)
		if spot.blocked {
			return best
		}
		if spot.visited[best.direction] == s.searches {
			continue
		}
		spot.visited[best.direction] = s.searches
		for d := range north + 1 {
			if d != best.direction.opposite() {
				s.consider(best, heading{best.toward(d), d})
			}
		}
	}
	return nil
}

// consider queues a path that is one step longer, unless the step runs into a box other than the target.
func (s *search) consider(p *path, next heading) {
	spot := s.at(next.node)
	if spot.visited[next.direction] == s.searches || spot.blocked && !s.entersTarget(next) {
		return
	}
	cost := p.cost + 1
	if next.direction != p.direction {
		cost += costOfBend + s.toll(s.at(p.node), next.direction.axis(), costOfOverlap)
		if spot.blocked {
			cost += costOfBend // there is no room for the arrowhead
		}
	}
	if spot.hugging {
		cost += costOfHugging
	}
	cost += s.toll(spot, next.direction.axis(), costOfOverlap) + s.toll(spot, 1-next.direction.axis(), costOfCrossing)
	remaining := distanceTo(next.point(), s.target) / grid
	if s.manner != thorough {
		remaining *= 2
	}
	heap.Push(&s.queue, &path{next, cost, float64(cost) + remaining, p})
}

// toll gives cost if an arrow to another target runs through a spot along an axis.
// Arrows to the same target may join.
func (s *search) toll(spot *spot, axis int, cost int32) int32 {
	if other := spot.arrows[axis]; other == 0 || other == s.id || s.manner == reckless {
		return 0
	}
	return cost
}

// entersTarget reports whether a step meets an edge of the target squarely, and not at a corner.
func (s *search) entersTarget(step heading) bool {
	inside := step.toward(step.direction).point()
	return distanceTo(step.point(), s.target) == 0 && distanceTo(inside, s.target.Grow(-grid/2)) == 0
}

// record marks a finished path on the grid, and gives its corners in order.
func (s *search) record(end *path) []figure.Point {
	corners := []figure.Point{end.point()}
	for p := end; p.previous != nil; p = p.previous {
		axis := p.direction.axis()
		s.at(p.node).arrows[axis], s.at(p.previous.node).arrows[axis] = s.id, s.id
		if p.previous.direction != p.direction || p.previous.previous == nil {
			corners = append(corners, p.previous.point())
		}
	}
	slices.Reverse(corners)
	return corners
}

// A queue is a [heap.Interface] with the most promising path on top.
type queue []*path

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].estimate < q[j].estimate }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(p any)        { *q = append(*q, p.(*path)) }

func (q *queue) Pop() any {
	last := len(*q) - 1
	p := (*q)[last]
	*q = (*q)[:last]
	return p
}
