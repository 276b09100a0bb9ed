package analyze

import "example.com/workbench/langs/charme/internal/value"

// An instruction is one step of analysed code. It names the instruction to run next, so code is a
// graph, and needs neither labels nor jumps to join its branches.
type instruction struct {
	// op is how [machine.run] does the common case by itself. It says what the next fields are for.
	op opcode
	// into is the slot for the result.
	into slot
	// A test goes on to next if it holds, and otherwise to other.
	next, other *instruction
	x           operand
	k           int64
	y, z        operand
	// callee and room are what a known call calls, and the slots that it takes.
	callee *closure
	room   int
	// call is for a known primitive.
	call *primitiveCall
	// site is nil if the instruction can neither fail nor call.
	site *site
	// general does every case that op does not. It is nil if there is none.
	general action
	// serial numbers the instructions of a [unit] as they are made.
	serial int
}

// An action does the work of an instruction in the frame f, and says where to go on.
type action func(f *frame, i *instruction) (*frame, *instruction)

// finish ends an action with its result.
func (f *frame) finish(i *instruction, result value.Value) (*frame, *instruction) {
	f.slots[i.into] = result
	return f, i.next
}

// divert is the action of an instruction that leaves the general case to another.
func divert(f *frame, i *instruction) (*frame, *instruction) { return f, i.other }

type opcode uint8

const (
	opGeneral opcode = iota // no short cut

	// Variables.
	opMove   // x
	opLoad   // x, which is the cell of a global variable
	opUnbox  // what the box x holds
	opSetBox // put y in the box x

	// Control.
	opCall     // call x on k arguments, which are at the start of what becomes its frame
	opTailCall // the same, but they are at the start of this frame
	// The same two for a callee that never changes. Its code starts at other.
	opCallKnown
	opTailCallKnown
	opReturn  // end the call with x
	opJump    // count a step of a loop
	opAdvance // the same, but first add k to x and, if y is a slot, z to y
	opHalt    // end the run

	// Call by need and by name.
	opForce // x, forced
	opHalf  // the car of x, or the cdr if k is 1; go to other if that has yet to be forced

	// Tests.
	opIsTrue
	opIsNull
	opIsPair
	opIsSymbol
	opIsRecord // x has the record type z
	opIsOdd
	opSame          // (eq? x y)
	opSameCharacter // (char=? x y)
	opEqual         // x = y
	opEqualConstant // x = k
	opLess          // x < y
	opBelow         // x < k
	opAbove         // x > k
	opCase          // go to the clause for x in the [dispatch] y

	// Arithmetic.
	opAddConstant // x + k
	opAdd
	opSubtract
	opMultiply
	opQuotient
	opRemainder

	// Data, which come last for [ruleFor]. Operands are in the order of the primitive's.
	opCar
	opCdr
	opSelect // follow the [path] k from x
	opSetCar
	opSetCdr
	opVectorRef
	opVectorSet
	opField    // field k of x, whose record type must be z
	opSetField // put y there
)

// A slot is a position in a frame.
type slot int32

// An operand says where a value is: in a slot, in the closure, or in a place that never moves.
type operand struct {
	// slot is negative unless the value is in the frame. For a captured one it is ^position.
	slot slot
	// literal says that what place holds never changes.
	literal bool
	place   *value.Value
}

func inSlot(s slot) operand { return operand{slot: s} }

func inClosure(position int) operand { return operand{slot: ^slot(position)} }

func inPlace(place *value.Value) operand { return operand{slot: -1, place: place} }

func literal(v value.Value) operand { return operand{slot: -1, literal: true, place: &v} }

// in gives the operand's storage. slots must be f.slots, which [machine.run] has at hand.
// The first test is the bounds check that Go would make anyway.
func (o *operand) in(f *frame, slots []value.Value) *value.Value {
	if s := int(o.slot); uint(s) < uint(len(slots)) {
		return &slots[s]
	}
	if o.place != nil {
		return o.place
	}
	return &f.closure.captured[^o.slot]
}

func (f *frame) read(o *operand) value.Value { return *o.in(f, f.slots) }

// readAll fills values from as many operands.
func (f *frame) readAll(values []value.Value, operands []operand) {
	for k := range operands {
		values[k] = f.read(&operands[k])
	}
}

// smallConstant gives the value of an operand that is an integer literal of at most 32 bits.
func (o operand) smallConstant() (int64, bool) {
	if !o.literal {
		return 0, false
	}
	k, ok := o.place.Int()
	return k, ok && k == int64(int32(k))
}
