package machine

import (
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/value"
)

// Snapshot describes the variables, frame by frame, and the table of procedures.
func (m *Machine) Snapshot() env.Snapshot {
	d := describer{ids: map[Value]int{}}
	d.Frames, d.Current = []env.FrameView{{Bindings: d.globals(m)}}, 1
	ids := map[*environment]int{}
	live, all := d.environments(m)
	for _, e := range all {
		view := env.FrameView{Owner: value.Unprotect(e.owner), Number: e.serial, Parent: max(ids[e.parent], 1), Dead: !live[e]}
		view.Form = m.Intern(e.owner).procedure == nil
		for name, v := range e.variables.All() {
			view.Bindings = append(view.Bindings, env.Binding{Name: name.Name, Value: d.ref(v)})
		}
		if e.owner == templateName && view.Bindings == nil {
			ids[e] = view.Parent // one that uses question marks has nothing to show
			continue
		}
		d.Frames = append(d.Frames, view)
		ids[e] = len(d.Frames)
	}
	d.Current = max(ids[m.scope.environment], 1)
	for _, name := range m.Symbols(func(s *Symbol) bool { return s.procedure != nil }) {
		d.Procedures = append(d.Procedures, env.Binding{Name: name.Name, Value: d.procedure(name.procedure)})
	}
	d.describeContents()
	return d.Snapshot
}

type describer struct {
	env.Snapshot
	ids map[Value]int
	// unfinished holds the lists and arrays that have an object but not yet its items.
	unfinished []Value
}

func (d *describer) globals(m *Machine) (bindings []env.Binding) {
	for name := range m.globals.All() {
		if v := m.bindings.Global(name.variable).Value; v.Exists() && v != m.presets[name] {
			bindings = append(bindings, env.Binding{Name: name.Name, Value: d.ref(v)})
		}
	}
	return bindings
}

// environments picks the newest live ones, then dead ones while there is room, oldest first.
func (d *describer) environments(m *Machine) (live map[*environment]bool, all []*environment) {
	const room = env.MaxSnapshotItems - 1
	live = map[*environment]bool{}
	for e := m.scope.environment; e != m.outermost && len(all) <= room; e = e.previous {
		live[e], all = true, append(all, e)
	}
	if m.watcher != nil {
		all = append(all, m.watcher.dead...)
	}
	if len(all) > room {
		all, d.Truncated = all[:room], true
	}
	slices.SortFunc(all, func(a, b *environment) int { return a.serial - b.serial })
	return live, all
}

// add gives the ID of a new object, or zero if there is no room.
func (d *describer) add(object env.Object) int {
	if len(d.Objects) == env.MaxSnapshotItems {
		d.Truncated = true
		return 0
	}
	d.Objects = append(d.Objects, object)
	return len(d.Objects)
}

func (d *describer) ref(v Value) env.Ref {
	const briefly = 40
	if !v.Exists() {
		return env.Ref{Text: "(no value)"}
	}
	if !v.IsWord() && !v.IsEmpty() && d.ids[v] == 0 {
		object := env.Object{Kind: env.Pair}
		if !v.IsList() {
			object = env.Object{Kind: env.Vector, Name: "array"}
		}
		if d.ids[v] = d.add(object); d.ids[v] != 0 {
			d.unfinished = append(d.unfinished, v)
		}
	}
	return env.Ref{Text: value.Brief(v, briefly), Object: d.ids[v]}
}

func (d *describer) describeContents() {
	for i := 0; i < len(d.unfinished); i++ {
		v := d.unfinished[i]
		var members []Value
		if link, ok := v.List(); ok {
			members = []Value{link.First, value.List(link.Rest)}
		} else if array, _ := v.Array(); len(array.Items) > env.MaxSnapshotItems {
			members, d.Truncated = array.Items[:env.MaxSnapshotItems], true
		} else {
			members = array.Items
		}
		var items []env.Ref
		for _, member := range members {
			items = append(items, d.ref(member))
		}
		d.Objects[d.ids[v]-1].Items = items
	}
}

func (d *describer) procedure(p *Procedure) env.Ref {
	object := env.Object{Kind: env.Procedure, Name: value.Unprotect(p.Name)}
	for _, name := range p.required {
		object.Parameters = append(object.Parameters, ":"+name.Name)
	}
	for _, optional := range p.optional {
		object.Parameters = append(object.Parameters, "[:"+optional.name.Name+" "+briefLine(optional.expression)+"]")
	}
	if p.rest != nil {
		object.Parameters = append(object.Parameters, "[:"+p.rest.Name+"]")
	}
	var body []string
	for _, line := range p.Lines {
		body = append(body, briefLine(line))
	}
	object.Text = strings.Join(body, "\n")
	title := strings.Join(append([]string{"to", object.Name}, object.Parameters...), " ")
	return env.Ref{Text: title, Object: d.add(object)}
}

func briefLine(line *value.Pair) string {
	style := value.Style{Depth: value.Unlimited, Width: value.Unlimited, Full: true, Bare: true, Room: 200}
	text, _ := style.Append(nil, value.List(line))
	return string(text)
}
