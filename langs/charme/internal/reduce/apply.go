package reduce

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/library"
	"example.com/workbench/langs/charme/internal/value"
)

const (
	jumps   = "jumps out of the expression, or back into it"
	catches = "catches what jumps out of the expression"
)

// rewriteCall reduces the operator, passes the operands, and applies the one to the others.
func (r *reduction) rewriteCall(t *term, call *core.Call) error {
	procedure, err := r.await(t, call.Operator)
	if err != nil {
		return err
	}
	lambda, frame := r.bodyOf(procedure, len(call.Operands))
	// The library's procedures that are written in Scheme take thunks, and force them from the left.
	forcedByLibrary := r.runtime.Strategy.Lazy() && value.Is[core.Compound](procedure)
	delays := !call.Strict && (lambda != nil && r.runtime.Strategy.Lazy() || r.lazyLists && takesThunks(procedure))
	if delays && builtinName(procedure) == "append" && len(call.Operands) > 0 {
		if _, err := r.await(t, call.Operands[0]); err != nil {
			return err
		}
	}
	args, err := r.pass(t, call.Operands, delays, r.rightToLeft(t, call.Strict) && !forcedByLibrary)
	switch {
	case err != nil:
		return err
	case lambda != nil && lambda.Accepts(len(args)):
		return r.substitute(t, lambda, frame, args)
	}
	return r.applyBuiltin(t, call, procedure, args)
}

func (r *reduction) rightToLeft(t *term, strict bool) bool {
	return r.runtime.Strategy.RightToLeft && !strict && t.expr.Place().Known()
}

// pass gives what the operands of a term are passed as: thunks, or the values that they reduce to.
func (r *reduction) pass(t *term, operands []core.Expr, delays, rightToLeft bool) (args []value.Value, err error) {
	args = make([]value.Value, len(operands))
	order := slices.All(operands)
	if rightToLeft {
		order = slices.Backward(operands)
	}
	for i, operand := range order {
		if delays {
			args[i] = r.delay(t.part(operand))
		} else if args[i], err = r.await(t, operand); err != nil {
			return nil, err
		}
	}
	return args, nil
}

// bodyOf takes apart a procedure that is applied by substitution, and gives nil for any other. The
// list procedures that a textbook defines count as the program's own.
func (r *reduction) bodyOf(procedure value.Value, operands int) (*core.Lambda, *direct.Frame) {
	if cases, ok := value.As[*core.CaseLambda](procedure); ok {
		procedure = value.Of(cases.Select(operands))
	}
	lambda, frame := direct.Enclosed(procedure)
	if lambda == nil || lambda.Origin == core.Library && !r.readable[lambda] && !r.readTextbook(lambda) {
		return nil, nil
	}
	return lambda, frame
}

// readTextbook reports whether a procedure is one of the textbook's. If so, the lambdas in it are
// readable from now on.
func (r *reduction) readTextbook(lambda *core.Lambda) bool {
	definition, _ := library.Lookup(lambda.Name, false)
	if definition.InProgram {
		for expr := range core.Walk(lambda.Body) {
			if inner, ok := expr.(*core.Lambda); ok {
				r.readable[inner] = true
			}
		}
	}
	return definition.InProgram
}

// substitute replaces a call by the body of its procedure.
func (r *reduction) substitute(t *term, lambda *core.Lambda, frame *direct.Frame, args []value.Value) error {
	r.calls++
	if err := r.step(t); err != nil {
		return err
	}
	named := lambda.Required + lambda.Optional
	values := slices.Clone(args[:min(named, len(args))])
	for len(values) < named {
		values = append(values, value.Default)
	}
	if lambda.Rest {
		values = append(values, value.List(args[min(named, len(args)):]...))
	}
	return t.become(newTerm(lambda, frame, t.site).partIn(lambda.Body, frame.Extend(lambda.Params, values)))
}

// takesThunks reports whether a built-in leaves its operands delayed, where lists are lazy.
func takesThunks(procedure value.Value) bool {
	primitive, ok := value.As[*core.Primitive](procedure)
	return ok && primitive.Forces == core.Nothing || builtinName(procedure) == "append"
}

// builtinName is "" for anything but a procedure of the library.
func builtinName(procedure value.Value) string {
	if primitive, ok := value.As[*core.Primitive](procedure); ok && primitive.Data == nil {
		return primitive.Name
	}
	if lambda, _ := direct.Enclosed(procedure); lambda != nil && lambda.Origin == core.Library {
		return lambda.Name
	}
	return ""
}

// applyBuiltin applies what has no body to show. It also raises the errors of calls that cannot be made.
func (r *reduction) applyBuiltin(t *term, call *core.Call, procedure value.Value, args []value.Value) error {
	if what, does := outsideModel(procedure); does != "" {
		return r.stop(t, what, does)
	}
	if err := r.forceArguments(t, call, procedure, args); err != nil {
		return err
	}
	name := builtinName(procedure)
	if promise := r.promiseToForce(name, args); promise != nil {
		return r.forcePromise(t, promise)
	}
	if unfolded := r.unfold(t.site, name, procedure, args); unfolded != nil {
		if err := r.step(t); err != nil {
			return err
		}
		return t.become(unfolded)
	}
	if isConstructor(procedure) {
		return r.construct(t, procedure, args)
	}
	if err := r.step(t); err != nil {
		return err
	}
	if name == "call-with-values" && len(args) == 2 && value.Is[value.Procedure](args[0]) && value.Is[value.Procedure](args[1]) {
		return r.receive(t, args[0], args[1])
	}
	result, err := r.runtime.Evaluator.Apply(t.site, procedure, args...)
	if err != nil {
		return err
	}
	return t.give(result)
}

// outsideModel says what a procedure does that substitution cannot show, if anything.
func outsideModel(procedure value.Value) (what, does string) {
	const mutates = "changes an object"
	name := builtinName(procedure)
	switch object := procedure.Object().(type) {
	case *core.Primitive:
		if hasRole(procedure, core.Modifier) {
			return object.Name, mutates
		}
		if object.Control == core.CallCC {
			return name, jumps
		}
	case core.Compound, *core.CaseLambda:
	case value.Procedure:
		return "a continuation", jumps
	}
	switch {
	case strings.HasSuffix(name, "!"):
		return name, mutates
	case name == "with-exception-handler", name == "dynamic-wind":
		return name, catches
	}
	return "", ""
}

// isConstructor picks the built-ins whose calls are also the way that their results are written.
func isConstructor(procedure value.Value) bool {
	name := builtinName(procedure)
	return slices.Contains([]string{"cons", "list", "vector", "values"}, name) || core.IsPrivate(name) ||
		hasRole(procedure, core.Constructor)
}

func hasRole(procedure value.Value, role core.RecordRole) bool {
	primitive, ok := value.As[*core.Primitive](procedure)
	if !ok {
		return false
	}
	record, ok := primitive.Data.(core.RecordProcedure)
	return ok && record.Role == role
}

// construct takes a step only if the result will look different from the call, as '(1 2) does.
func (r *reduction) construct(t *term, constructor value.Value, args []value.Value) error {
	result, fault := r.runtime.Evaluator.Apply(t.site, constructor, args...)
	name := builtinName(constructor)
	_, isList := itemsOf(result)
	if fault != nil || isQuotable(result) || name == "cons" && isList || name == "values" && len(args) == 1 {
		if err := r.step(t); err != nil {
			return err
		}
	}
	if fault != nil {
		return fault
	}
	if record, ok := value.As[*value.Record](result); ok {
		r.names.calls[record] = append([]value.Value{constructor}, args...)
	}
	return t.give(result)
}
