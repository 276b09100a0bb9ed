package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// run runs instructions until one halts. Each case does what is common and continues, or does
// nothing and leaves the instruction to its general action.
//
// No case may call a function that Go does not inline, allocate, or compare interfaces. Go would then
// save f, slots and i to memory for every instruction, where now they stay in registers. For the
// same reason the cases cannot be functions of their own.
func (m *machine) run(f *frame, i *instruction) (value.Value, error) {
	slots := f.slots
	for {
		switch i.op {
		// An increment, some moves and a call so often come in that order that each falls into the next.
		case opAddConstant:
			a, ok := i.x.in(f, slots).Int()
			if !ok || !hasHeadroom(a) {
				break
			}
			slots[i.into], i = value.Int(a+i.k), i.next
			fallthrough
		case opMove:
			for i.op == opMove {
				slots[i.into], i = *i.x.in(f, slots), i.next
			}
			if i.op != opCallKnown {
				continue
			}
			fallthrough
		case opCallKnown:
			g, base := f.next, int(i.site.live)
			if g == nil || i.room > len(slots) || uint(base) >= uint(len(slots)) {
				break
			}
			if m.meter.Tick() {
				break
			}
			slots = slots[base:len(slots):len(slots)]
			g.slots, g.closure, g.caller, g.from = slots, i.callee, i.site.blame(f), i
			f, i = g, i.other
			continue
		case opCall:
			callee, ok := i.x.in(f, slots).Object().(*closure)
			if !ok {
				break
			}
			g, p, base := f.next, callee.procedure, int(i.site.live)
			if g == nil || p.arity != int(i.k) || p.size > len(slots)-base {
				break
			}
			if m.meter.Tick() {
				break
			}
			slots = slots[base:len(slots):len(slots)]
			g.slots, g.closure, g.caller, g.from = slots, callee, i.site.blame(f), i
			f, i = g, p.entry
			continue
		case opTailCallKnown:
			if i.room > len(slots) {
				break
			}
			if m.meter.Tick() {
				break
			}
			f.closure, f.caller, i = i.callee, i.site.blame(f), i.other
			continue
		case opTailCall:
			callee, ok := i.x.in(f, slots).Object().(*closure)
			if !ok {
				break
			}
			p := callee.procedure
			if p.arity != int(i.k) || p.size > len(slots) {
				break
			}
			if m.meter.Tick() {
				break
			}
			f.closure, f.caller, i = callee, i.site.blame(f), p.entry
			continue
		case opReturn:
			v := *i.x.in(f, slots)
			f, i = f.previous, f.from
			slots = f.slots
			slots[i.into], i = v, i.next
			continue
		case opJump:
			if !m.meter.Tick() {
				i = i.next
				continue
			}
		case opAdvance:
			counter := &slots[i.x.slot]
			a, ok := counter.Int()
			if !ok || !hasHeadroom(a) || m.meter.Tick() {
				break
			}
			if i.y.slot >= 0 {
				total := &slots[i.y.slot]
				b, isInt := total.Int()
				c, alsoInt := i.z.in(f, slots).Int()
				if !isInt || !alsoInt || !sumFits(b, c) {
					break
				}
				total.SetInt(b + c)
			}
			counter.SetInt(a + i.k)
			if next := i.next.knowing(i.x.slot, a+i.k); next != i { // a loop of one instruction waits for no load
				i = next
			}
			continue
		case opHalt:
			return slots[0], m.failure
		case opLoad:
			if v := *i.x.place; !v.IsZero() {
				slots[i.into], i = v, i.next
				continue
			}
		case opUnbox:
			if v := i.x.in(f, slots).Object().(*core.Cell).Value; !v.IsZero() {
				slots[i.into], i = v, i.next
				continue
			}
		case opSetBox:
			i.x.in(f, slots).Object().(*core.Cell).Value, i = *i.y.in(f, slots), i.next
			continue

		case opForce:
			place := i.x.in(f, slots)
			if thunk, ok := place.Thunk(); ok {
				if thunk.Result.IsZero() {
					break
				}
				*place = thunk.Result
			}
			slots[i.into], i = *place, i.next
			continue
		case opHalf:
			if pair, ok := i.x.in(f, slots).Pair(); ok {
				half := &pair.Car
				if i.k == 1 {
					half = &pair.Cdr
				}
				if thunk, ok := half.Thunk(); ok {
					if thunk.Result.IsZero() {
						slots[i.site.live], i = *half, i.other
						continue
					}
					*half = thunk.Result
				}
				slots[i.into], i = *half, i.next
				continue
			}

		case opIsTrue:
			i = i.branch(!i.x.in(f, slots).IsFalse())
			continue
		case opIsNull:
			i = i.branch(i.x.in(f, slots).IsNil())
			continue
		case opIsPair:
			_, ok := i.x.in(f, slots).Pair()
			i = i.branch(ok)
			continue
		case opIsSymbol:
			_, ok := i.x.in(f, slots).Symbol()
			i = i.branch(ok)
			continue
		case opIsRecord:
			record, ok := i.x.in(f, slots).Object().(*value.Record)
			i = i.branch(ok && record.Type == i.recordType())
			continue
		case opIsOdd:
			if a, ok := i.x.in(f, slots).Int(); ok {
				i = i.branch(a&1 == 1)
				continue
			}
		case opSame:
			x, y := i.x.in(f, slots), i.y.in(f, slots)
			if b, ok := y.Symbol(); ok {
				a, _ := x.Symbol()
				i = i.branch(a == b)
				continue
			}
			if b, ok := y.Pair(); ok {
				a, _ := x.Pair()
				i = i.branch(a == b)
				continue
			}
			if b, ok := y.Object().(*value.Vector); ok {
				a, _ := x.Object().(*value.Vector)
				i = i.branch(a == b)
				continue
			}
			if b, ok := y.Int(); ok {
				a, ok := x.Int()
				i = i.branch(ok && a == b)
				continue
			}
		case opSameCharacter:
			if a, ok := i.x.in(f, slots).Char(); ok {
				if b, ok := i.y.in(f, slots).Char(); ok {
					i = i.branch(a == b)
					continue
				}
			}
		case opEqual:
			if a, ok := i.x.in(f, slots).Int(); ok {
				if b, ok := i.y.in(f, slots).Int(); ok {
					i = i.branch(a == b)
					continue
				}
			}
		case opEqualConstant:
			if a, ok := i.x.in(f, slots).Int(); ok {
				i = i.branch(a == i.k)
				continue
			}
		case opLess:
			x, y := i.x.in(f, slots), i.y.in(f, slots)
			if a, ok := x.Int(); ok {
				if b, ok := y.Int(); ok {
					i = i.branch(a < b)
					continue
				}
			}
			if a, b, ok := value.Floats(*x, *y); ok && (a < b || a >= b) { // and so neither is NaN
				i = i.branch(a < b)
				continue
			}
		case opBelow:
			if a, ok := i.x.in(f, slots).Int(); ok {
				i = i.branch(a < i.k)
				continue
			}
		case opAbove:
			if a, ok := i.x.in(f, slots).Int(); ok {
				i = i.branch(a > i.k)
				continue
			}
		case opCase:
			if key, ok := i.x.in(f, slots).Symbol(); ok {
				i = bodyFor(i.y.place.Object().(*dispatch).symbols, key, i.other)
				continue
			}

		case opAdd:
			x, y := i.x.in(f, slots), i.y.in(f, slots)
			if a, ok := x.Int(); ok {
				if b, ok := y.Int(); ok && sumFits(a, b) {
					slots[i.into], i = value.Int(a+b), i.next
					continue
				}
			}
			if a, ok := x.Float(); ok {
				if b, ok := y.Float(); ok {
					slots[i.into], i = value.Float(a+b), i.next
					continue
				}
			}
		case opSubtract:
			x, y := i.x.in(f, slots), i.y.in(f, slots)
			if a, ok := x.Int(); ok {
				if b, ok := y.Int(); ok && differenceFits(a, b) {
					slots[i.into], i = value.Int(a-b), i.next
					continue
				}
			}
			if a, ok := x.Float(); ok {
				if b, ok := y.Float(); ok {
					slots[i.into], i = value.Float(a-b), i.next
					continue
				}
			}
		case opMultiply:
			x, y := i.x.in(f, slots), i.y.in(f, slots)
			if a, ok := x.Float(); ok {
				if b, ok := y.Float(); ok {
					slots[i.into], i = value.Float(a*b), i.next
					continue
				}
			}
			if a, ok := x.Int(); ok {
				if b, ok := y.Int(); ok && productFits(a, b) {
					slots[i.into], i = value.Int(a*b), i.next
					continue
				}
			}
		case opQuotient:
			if a, b, ok := value.Ints(*i.x.in(f, slots), *i.y.in(f, slots)); ok && b > 0 {
				slots[i.into], i = value.Int(a/b), i.next
				continue
			}
		case opRemainder:
			if a, b, ok := value.Ints(*i.x.in(f, slots), *i.y.in(f, slots)); ok && a >= 0 && b > 0 {
				slots[i.into], i = value.Int(a%b), i.next
				continue
			}

		case opCar:
			if pair, ok := i.x.in(f, slots).Pair(); ok {
				slots[i.into], i = pair.Car, i.next
				continue
			}
		case opCdr:
			if pair, ok := i.x.in(f, slots).Pair(); ok {
				slots[i.into], i = pair.Cdr, i.next
				continue
			}
		case opSelect:
			if part := path(i.k).from(i.x.in(f, slots)); part != nil {
				slots[i.into], i = *part, i.next
				continue
			}
		case opSetCar:
			if pair, ok := i.x.in(f, slots).Pair(); ok {
				pair.Car, i = *i.y.in(f, slots), i.next
				continue
			}
		case opSetCdr:
			if pair, ok := i.x.in(f, slots).Pair(); ok {
				pair.Cdr, i = *i.y.in(f, slots), i.next
				continue
			}
		case opVectorRef:
			if vector, ok := i.x.in(f, slots).Object().(*value.Vector); ok {
				if k, ok := i.y.in(f, slots).Int(); ok && uint64(k) < uint64(len(vector.Items)) {
					slots[i.into], i = vector.Items[k], i.next
					continue
				}
			}
		case opVectorSet:
			if vector, ok := i.x.in(f, slots).Object().(*value.Vector); ok {
				if k, ok := i.y.in(f, slots).Int(); ok && uint64(k) < uint64(len(vector.Items)) {
					vector.Items[k], i = *i.z.in(f, slots), i.next
					continue
				}
			}
		case opField:
			if record, ok := i.x.in(f, slots).Object().(*value.Record); ok && record.Type == i.recordType() {
				slots[i.into], i = record.Fields[i.k], i.next
				continue
			}
		case opSetField:
			if record, ok := i.x.in(f, slots).Object().(*value.Record); ok && record.Type == i.recordType() {
				record.Fields[i.k], i = *i.y.in(f, slots), i.next
				continue
			}
		}
		f, i = i.general(f, i)
		slots = f.slots
	}
}

func (i *instruction) branch(holds bool) *instruction {
	if holds {
		return i.next
	}
	return i.other
}

// knowing gives where an instruction leads if it only compares the integer n in a slot with a
// constant, as most loops start by doing. Any other instruction is given back.
func (i *instruction) knowing(s slot, n int64) *instruction {
	switch {
	case i.x.slot != s:
	case i.op == opBelow:
		return i.branch(n < i.k)
	case i.op == opAbove:
		return i.branch(n > i.k)
	case i.op == opEqualConstant:
		return i.branch(n == i.k)
	}
	return i
}

func (i *instruction) recordType() *value.RecordType { return i.z.place.Object().(*value.RecordType) }
