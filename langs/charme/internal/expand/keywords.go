package expand

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
)

// A keyword gives its meaning to the lists that start with it. At most one of its functions is set;
// one with none, such as else, is only a word in other forms.
type keyword struct {
	name, usage, help string
	// least and most bound the number of operands.
	least, most int

	// expand makes an expression.
	expand func(form) core.Expr
	// scan adds definitions to a body, or with splices set, other forms.
	scan    func(form, *body)
	splices bool
	// rewrite is a macro of the program's.
	rewrite func(form) *syntax.Node
	// fits, in one of the [yieldingForms], tells a use of it from a call of a procedure with its name.
	fits func(*scope, *syntax.Node) bool
}

// many allows any number.
const many = -1

func expression(name, operands string, least, most int, expand func(form) core.Expr, help string) *keyword {
	usage := "(" + strings.TrimSpace(name+" "+operands) + ")"
	return &keyword{name: name, usage: usage, least: least, most: most, expand: expand, help: help}
}

func definition(name, operands string, least, most int, scan func(form, *body), help string) *keyword {
	k := expression(name, operands, least, most, nil, help)
	k.scan = scan
	return k
}

func splice(name, operands string, least int, scan func(form, *body), help string) *keyword {
	k := definition(name, operands, least, many, scan, help)
	k.splices = true
	return k
}

func word(name, help string) *keyword {
	return &keyword{name: name, usage: name, most: many, help: help}
}

func keywords() []*keyword {
	return slices.Concat(basicForms(), bindingForms(), controlForms(), macroForms(), programForms())
}

func basicForms() []*keyword {
	return []*keyword{
		definition("define", "name value) or (define (name parameter ...) body ...", 1, many, form.define, "Binds a name to a value, or to a procedure."),
		definition("define-integrable", "(name parameter ...) body ...", 1, many, form.define, "The same as define."),
		definition("define-values", "(name ...) expression", 2, 2, form.defineValues, "Binds a name to each value of an expression."),
		definition("define-record-type", "name (constructor field ...) predicate (field accessor [modifier]) ...", 3, many, form.defineRecordType, "Defines a new type of data, and its procedures."),
		definition("define-structure", "name field ...", 1, many, form.defineStructure, "Defines a record type with make-name and name?, and for each field name-field and set-name-field!."),
		expression("lambda", "(parameter ...) body ...", 2, many, form.lambda, "Makes a procedure. Parameters after #!optional may be left out, and one after a dot takes the remaining arguments."),
		expression("named-lambda", "(name parameter ...) body ...", 2, many, form.namedLambda, "Makes a procedure with a name."),
		expression("case-lambda", "((parameter ...) body ...) ...", 0, many, form.caseLambda, "Makes a procedure that runs the first clause that takes its arguments."),
		expression("if", "test consequent [alternative]", 2, 3, form.conditional, "Evaluates the consequent, unless the test is false: then the alternative."),
		expression("set!", "name value", 2, 2, form.set, "Gives a variable a new value."),
		expression("make-unbound!", "name", 1, 1, form.makeUnbound, "Removes a global variable, or leaves a local one unassigned."),
		splice("begin", "form ...", 0, form.begin, "Evaluates forms in order, and gives the value of the last."),
		expression("quote", "datum", 1, 1, form.quote, "Gives a datum without evaluating it. 'datum is short for it."),
		expression("quasiquote", "template", 1, 1, form.quasiquote, "Quotes all but the parts after a comma. `template is short for it."),
		word("unquote", "Inside a quasiquote, ,expression stands for its value."),
		word("unquote-splicing", "Inside a quasiquote, ,@expression stands for the items of its value."),
		expression("the-environment", "", 0, 0, form.theEnvironment, "Gives the environment in which it stands, for eval."),
	}
}

func bindingForms() []*keyword {
	const clauses, valueClauses = "((name value) ...) body ...", "(((name ...) expression) ...) body ..."
	return []*keyword{
		expression("let", "[loop] "+clauses, 2, many, form.let, "Binds names for a body. With loop, the body can call itself by that name."),
		expression("let*", clauses, 2, many, form.letStar, "Binds names one after another, so each value sees the names before it."),
		expression("letrec", clauses, 2, many, form.letrec, "Binds names to procedures that may call each other."),
		expression("letrec*", clauses, 2, many, form.letrecStar, "Like letrec, but assigns the values one after another."),
		expression("let-values", valueClauses, 2, many, form.letValues, "Binds a name to each value of each expression."),
		expression("let*-values", valueClauses, 2, many, form.letStarValues, "Like let-values, but each expression sees the names before it."),
		expression("receive", "(name ...) expression body ...", 3, many, form.receiveForm, "Binds a name to each value of an expression."),
		expression("parameterize", "((parameter value) ...) body ...", 2, many, form.parameterize, "Gives parameter objects other values while a body runs."),
		expression("fluid-let", clauses, 2, many, form.fluidLet, "Gives existing variables other values while a body runs."),
	}
}

func controlForms() []*keyword {
	return []*keyword{
		expression("cond", "(test expression ...) ... [(else expression ...)]", 0, many, form.cond, "Evaluates the first clause whose test is not false."),
		expression("case", "key ((datum ...) expression ...) ... [(else expression ...)]", 1, many, form.caseForm, "Evaluates the first clause that lists the key."),
		word("else", "Starts the last clause of a cond, case or guard, which applies if no other does."),
		word("=>", "In a clause (test => procedure), passes the value of the test to the procedure."),
		expression("and", "test ...", 0, many, form.and, "Stops at the first test that is false, and otherwise gives the value of the last."),
		expression("or", "test ...", 0, many, form.or, "Gives the first value that is not false."),
		expression("when", "test expression ...", 1, many, form.when, "Evaluates expressions unless the test is false."),
		expression("unless", "test expression ...", 1, many, form.unless, "Evaluates expressions if the test is false."),
		expression("do", "((name start [step]) ...) (test result ...) command ...", 2, many, form.do, "Repeats commands and steps the variables, until the test holds."),
		expression("while", "test body ...", 1, many, form.while, "Repeats a body for as long as the test holds."),
		expression("until", "test body ...", 1, many, form.until, "Repeats a body until the test holds. The test comes first."),
		expression("guard", "(name clause ...) body ...", 2, many, form.guard, "Runs a body. If that raises an object, binds it to name and tries the clauses as cond does."),
		expression("delay", "expression", 1, 1, form.delay, "Makes a promise to evaluate an expression when it is forced."),
		expression("delay-force", "expression", 1, 1, form.delayForce, "Delays an expression that gives a promise. A chain of them is forced in bounded space."),
		expression("cons-stream", "first rest", 2, 2, form.consStream, "Makes a stream: a pair of a value and a promise of the rest."),
	}
}

func macroForms() []*keyword {
	const clauses = "((name (syntax-rules ...)) ...) body ..."
	return []*keyword{
		definition("define-syntax", "name (syntax-rules ...)", 2, 2, form.defineSyntax, "Defines a hygienic macro."),
		expression("let-syntax", clauses, 2, many, form.letSyntax, "Defines macros for a body."),
		expression("letrec-syntax", clauses, 2, many, form.letrecSyntax, "Defines macros that may use each other, for a body."),
		expression("syntax-rules", "[ellipsis] (literal ...) (pattern template) ...", 1, many, nil, "In define-syntax, rewrites a use by the first pattern that matches it."),
		word("...", "In syntax-rules, repeats the item before it."),
		word("_", "In a pattern of syntax-rules, matches anything."),
		expression("syntax-error", "message irritant ...", 1, many, form.syntaxError, "Reports an error when it is expanded."),
		definition("define-macro", "(name parameter ...) body ...) or (define-macro name procedure", 2, many, form.defineMacro, "Defines a macro by a procedure from code to code, without hygiene."),
	}
}

func programForms() []*keyword {
	return []*keyword{
		definition("import", "set ...", 1, many, form.importForm, "Brings in names. A set is a library, or (only set name ...), (except set name ...), (prefix set name) or (rename set (old new) ...)."),
		definition("define-library", "name (export ...) (import ...) (begin ...)", 1, many, form.defineLibrary, "Defines a library, which runs when it is first imported."),
		definition("#%require", "module ...", 0, many, form.requireModules, "Brings in what a file provides, or what there is of one of Racket's modules, such as sicp-pict. A module is such a name, a \"file\", or a form such as (only module name ...)."),
		definition("#%provide", "name ...", 0, many, form.provide, "Names what a file gives to those that require it."),
		splice("declare", "declaration ...", 0, func(form, *body) {}, "Does nothing. It is advice to MIT Scheme's compiler."),
		splice("include", `"file" ...`, 1, form.include, "Stands for the forms in files, named relative to this one."),
		splice("include-ci", `"file" ...`, 1, form.include, "Like include, but folds the case of the text."),
		splice("cond-expand", "(requirement form ...) ...", 0, form.condExpand, "Stands for the forms of the first clause whose features or libraries exist."),
	}
}

// yieldingForms are not reserved: each name is a variable, which stands for the form only while the
// program has given it no meaning of its own.
func yieldingForms() []*keyword {
	mu := expression("mu", "(parameter ...) body ...", 2, many, form.mu, "Makes a procedure with dynamic scope: its body sees the variables of its caller.")
	mu.fits = func(s *scope, list *syntax.Node) bool {
		return len(list.Items) > 2 && s.open(list.Items[1]).Shape == syntax.List
	}
	module := definition("module", "name language form ...", 2, many, form.module, "Stands for forms in one of Racket's languages, as a #lang line does.")
	module.fits = func(s *scope, list *syntax.Node) bool {
		return s.isTop() && len(list.Items) > 2 && symbolName(list.Items[1]) != ""
	}
	return []*keyword{mu, module}
}

func keywordNamed(among []*keyword, name string) *keyword {
	if at := slices.IndexFunc(among, func(k *keyword) bool { return k.name == name }); at >= 0 {
		return among[at]
	}
	return nil
}

// isEverywhere reports whether a keyword is visible without being imported.
func (k *keyword) isEverywhere() bool { return k.name == "import" || k.name == "define-library" }
