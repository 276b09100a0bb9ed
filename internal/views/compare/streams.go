package compare

import (
	"hash/fnv"
	"io"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

// outputResource is what a run uses up by printing more than [MaxOutput].
const outputResource observe.Resource = "output"

// A transcript takes a run's output. It holds back the latest top-level value, which is the value
// of the run unless something follows it.
type transcript struct {
	text  strings.Builder
	value string
	// owed says that value belongs in the output if it turns out not to be the last.
	owed bool
}

func (t *transcript) Len() int       { return t.text.Len() }
func (t *transcript) String() string { return strings.ToValidUTF8(t.text.String(), "\uFFFD") }

func (t *transcript) Write(text []byte) (int, error) {
	t.setValue("", false)
	fits := min(len(text), max(MaxOutput-t.text.Len(), 0))
	t.text.Write(text[:fits])
	if fits < len(text) {
		return fits, &observe.LimitError{Resource: outputResource, Message: "output limit reached: more than 1 MiB"}
	}
	return fits, nil
}

func (t *transcript) setValue(value string, owed bool) {
	if t.owed && t.value != "" && t.text.Len() < MaxOutput {
		if t.text.Len() > 0 && !strings.HasSuffix(t.text.String(), "\n") {
			t.text.WriteByte('\n')
		}
		t.text.WriteString(t.value + "\n")
	}
	if len(value) > MaxOutput {
		value = strings.ToValidUTF8(value[:MaxOutput], "") + "…"
	}
	t.value, t.owed = value, owed
}

// notices keeps the start of what a run writes on standard error.
type notices struct{ strings.Builder }

func (n *notices) Write(text []byte) (int, error) {
	const limit = 4 << 10
	n.Builder.Write(text[:min(len(text), limit-n.Len())])
	return len(text), nil
}

// WriteString hides the Builder's, which has no limit.
func (n *notices) WriteString(text string) (int, error) { return n.Write([]byte(text)) }

// A sharedInput gives every run the same text, and reads its source no further than some run has asked.
type sharedInput struct {
	source io.Reader // nil once it has ended
	text   []byte
}

// follow lets a source that can wait, as for a terminal, give up when a run is out of time.
func (s *sharedInput) follow(meter *observe.Meter) {
	if waiter, ok := s.source.(interface{ Follow(*observe.Meter) }); ok {
		waiter.Follow(meter)
	}
}

func (s *sharedInput) fromStart() io.Reader { return &inputReader{shared: s} }

type inputReader struct {
	shared *sharedInput
	offset int
}

func (r *inputReader) Read(into []byte) (count int, err error) {
	switch s := r.shared; {
	case r.offset < len(s.text):
		count = copy(into, s.text[r.offset:])
	case s.source == nil:
		err = io.EOF
	default:
		count, err = s.source.Read(into)
		if s.text = append(s.text, into[:count]...); err == io.EOF {
			s.source = nil
		}
	}
	r.offset += count
	return count, err
}

// fingerprint tells drawings apart.
func fingerprint(drawing *turtle.Turtle) uint64 {
	if drawing.Empty() {
		return 0
	}
	hash := fnv.New64a()
	svg.Write(hash, drawing, svg.Options{}) // a hash takes every write
	return hash.Sum64()
}
