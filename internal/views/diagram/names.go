package diagram

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
)

const (
	maxName         = 32 // characters
	maxLabel        = 24
	callsTitle      = "calls in progress"
	tableTitle      = "procedures"
	truncatedNotice = "There is more: only part of the environment is shown."
)

// frameName is what a frame is called, by its ID: "global", and then E1, E2 and so on, in the order
// in which they were made if that is known.
func (m *Moment) frameName(id int) string {
	if id == 1 {
		return "global"
	}
	return fmt.Sprintf("E%d", m.frameNumber(id))
}

func (m *Moment) frameNumber(id int) int { return cmp.Or(m.Frames[id-1].Number, id-1) }

// frameTitle names a frame and what made it.
func (m *Moment) frameTitle(id int) string {
	if owner := m.Frames[id-1].Owner; owner != "" {
		return m.frameName(id) + ": " + figure.Clip(owner, maxName)
	}
	return m.frameName(id)
}

// frameOrder gives the IDs of the frames that are shown, oldest first.
func (m *Moment) frameOrder() (ids []int) {
	for i := range m.Frames {
		if !m.hidden[i+1] {
			ids = append(ids, i+1)
		}
	}
	slices.SortStableFunc(ids, func(a, b int) int { return m.Frames[a-1].Number - m.Frames[b-1].Number })
	return ids
}

// frameState gives a word for a frame that is current or dead, and "" for any other. The global
// frame is not called current when it is the only one.
func (m *Moment) frameState(id int) string {
	switch {
	case m.Frames[id-1].Dead:
		return "dead"
	case id == m.Current && len(m.Frames) > 1:
		return "current"
	}
	return ""
}

// isForced reports whether a thunk or a promise has its value.
func isForced(thunk env.Object) bool { return len(thunk.Items) > 0 }

// labels gives each procedure, thunk and pending promise a name, by its ID. Those that would have the
// same one get the number of their frame as a subscript, and a count too if that is the same.
func (m *Moment) labels() map[int]string {
	labels := map[int]string{}
	for i, object := range m.Objects {
		switch name := figure.Clip(object.Name, maxLabel); {
		case object.Kind == env.Procedure:
			labels[i+1] = cmp.Or(name, "λ")
		case object.Kind == env.Thunk, object.Kind == env.Promise && !isForced(object):
			labels[i+1] = strings.TrimSpace(string(object.Kind) + " " + name)
		}
	}
	tellApart(labels, func(id, _ int) string {
		if frame := m.Objects[id-1].Frame; frame > 1 {
			return subscript(m.frameNumber(frame))
		}
		return ""
	})
	tellApart(labels, func(_, rank int) string { return "·" + strconv.Itoa(rank) })
	return labels
}

// tellApart adds a suffix to each label that is not the only one of its kind. rank counts those from one.
func tellApart(labels map[int]string, suffix func(id, rank int) string) {
	bearers := map[string][]int{}
	for _, id := range slices.Sorted(maps.Keys(labels)) {
		bearers[labels[id]] = append(bearers[labels[id]], id)
	}
	for _, ids := range bearers {
		for i := 0; i < len(ids) && len(ids) > 1; i++ {
			labels[ids[i]] += suffix(ids[i], i+1)
		}
	}
}

func subscript(number int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(number))
}

// notices says what a moment leaves out.
func (m *Moment) notices() (notices []string) {
	if m.omission != "" {
		notices = append(notices, m.omission)
	}
	if m.Truncated {
		notices = append(notices, truncatedNotice)
	}
	return notices
}
