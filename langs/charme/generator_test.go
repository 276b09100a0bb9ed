package charme_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes random programs. Its expressions give integers, so that most programs run to
// their end, and each expression can name only what is in scope.
type generator struct {
	random *rand.Rand
	// pure leaves out effects, jumps and errors.
	pure  bool
	names int
}

// inScope is what an expression may name.
type inScope struct {
	numbers    []string
	procedures []string // of two numbers
	escapes    []string
	depth      int
}

func (s inScope) withNumbers(names ...string) inScope {
	s.numbers = slices.Concat(s.numbers, names)
	return s
}

func (s inScope) withProcedure(name string) inScope {
	s.procedures = slices.Concat(s.procedures, []string{name})
	return s
}

const programPrelude = `(define saved #f)
(define returns 0)
(define (come-back n) (if (and saved (< returns 3)) (begin (set! returns (+ returns 1)) (saved n)) n))
(define-record-type box (make-box content) box? (content content set-content!))
(define setting (make-parameter 1))
(define pair (cons 1 2))
`

func generateProgram(seed uint64, pure bool) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0)), pure: pure}
	scope := inScope{numbers: []string{"g1", "g2"}, depth: 4}
	program := programPrelude + "(define g1 3)\n(define g2 -4)\n"
	for range 1 + g.random.IntN(3) {
		name, a, b := g.fresh("f"), g.fresh("x"), g.fresh("x")
		program += fmt.Sprintf("(define (%s %s %s) %s)\n", name, a, b, g.number(scope.withNumbers(a, b)))
		scope = scope.withProcedure(name)
	}
	for range 3 {
		if !pure && g.random.IntN(6) == 0 {
			program += g.pick(redefinitions) + "\n"
		}
		program += fmt.Sprintf("(display %s)\n(newline)\n", g.number(scope))
	}
	return program
}

var redefinitions = []string{
	"(define + *)", "(set! - +)", "(define (car p) 7)", "(define < >)", "(define (not x) x)",
	"(define (zero? n) (odd? n))", "(set! f1 (lambda (a b) (- b a)))", "(define (map f l) l)",
}

func (g *generator) pick(choices []string) string { return choices[g.random.IntN(len(choices))] }

func (g *generator) fresh(prefix string) string {
	g.names++
	return fmt.Sprintf("%s%d", prefix, g.names)
}

// In a shape, N is any expression, T a test, X a fault, V a variable and F a procedure. A, B, P and K are new
// names: two numbers, a procedure and a continuation. N{AB} is an expression that may use A and B.
var (
	pureShapes = []string{
		"(+ N N)", "(- N N)", "(+ N N N)", "(modulo (* N N) 1000)", "(if T N N)", "(F N N)", "(F N N)",
		"(let ((A N) (B N)) N{AB})", "(let* ((A N) (B N{A})) N{AB})", "((lambda (A B) N{AB}) N N)",
		"(let ((P (lambda (A B) N{AB}))) N{P})",
		"(((lambda (A) (lambda (B) N{AB})) N) N)",
		"(let () (define A N) (define (P B ignored) N{AB}) N{AP})",
		"(let () (define (later) A) (define (P B ignored) (+ B (later))) (define A 4) (P 0 0) (P N N))",
		"(letrec ((up (lambda (n) (if (> n 1) N (+ 1 (up (+ n 1))))))) (up 0))",
		"(let loop ((i 0) (A N)) (if (= i 2) A (loop (+ i 1) N{A})))",
		"(do ((i 0 (+ i 1)) (A N N{A})) ((= i 2) A))",
		"(let loop ((i 0) (all '())) (define A i) (if (= i 2) ((car all)) (loop (+ i 1) (cons (lambda () N{A}) all))))",
		"(let swap ((i 0) (A N) (B N)) (if (= i 2) (- A B) (swap (+ i 1) B N{AB})))",
		"(do ((i 0 (+ i 1)) (A N (+ A i))) ((= i 3) A))",
		"(cond (T N) ((and T N) => (lambda (A) N{A})) (else N))",
		"(case (modulo N 3) ((0) N) ((1) N) (else N))", "(or (and T N) N)",
		"(car (cons N N))", "(cadr (list N N))", "(vector-ref (vector N N) 1)", "(content (make-box N))",
		"(apply F N (list N))", "(apply + (map (lambda (A) N{A}) (list N N)))",
		"((lambda (A . more) (+ N{A} (length more))) N N N)",
		"((case-lambda ((A) N{A}) ((A B) N{AB})) N N)",
		"(call-with-values (lambda () (values N N)) (lambda (A B) N{AB}))",
		"(let-values (((A B) (values N N))) N{AB})", "(force (delay N))",
	}
	effectShapes = []string{
		"(begin (display N) N)", "(begin (set! V N) N)", "(begin (set! V N) V)",
		"(let ((A N)) (define (P B ignored) (set! A (+ A B)) A) N{AP})",
		"(begin (set! + +) (set! car car) N)", "(let* ((minus -) (A (begin (set! - +) N))) (set! - minus) A)",
		"(begin (set-car! pair N) (car pair))", "(car pair)",
		"(let ((b (make-box N))) (set-content! b N) (content b))",
		"(call/cc (lambda (K) N{K}))", "(+ 1 (call/cc (lambda (K) (+ N{K} (K N)))))",
		"(call/cc (lambda (k) (set! saved k) N))", "(come-back N)",
		"(dynamic-wind (lambda () (display \"[\")) (lambda () N) (lambda () (display \"]\")))",
		"(guard (A ((number? A) N{A}) (else N)) (+ N X))",
		"(guard (e ((error-object? e) (display (error-object-message e)) N) (else N)) (F X N))",
		"(with-exception-handler (lambda (e) 5) (lambda () (+ N (raise-continuable N))))",
		"(parameterize ((setting N)) (+ N (setting)))", "(setting)", "(fluid-let ((g1 N)) N)",
		"(begin (for-each (lambda (A) (display N{A})) (list N N)) N)",
	}
	testShapes  = []string{"(< N N)", "(= N N)", "(even? N)", "(zero? N)", "(not (> N N))", "(eq? V V)"}
	faultShapes = []string{"(raise N)", "(error \"bad\" N)", "(car N)", "(F N)", "(N N)", "(unbound N)", "(+ N 'a)"}
)

func (g *generator) number(scope inScope) string {
	switch roll := g.random.IntN(100); {
	case scope.depth <= 0 && roll < 30:
		return fmt.Sprint(g.random.IntN(12) - 2)
	case scope.depth <= 0:
		return g.pick(scope.numbers)
	case g.pure || roll < 60:
		return g.fill(g.pick(pureShapes), scope)
	case roll < 66 && len(scope.escapes) > 0:
		return g.fill("("+g.pick(scope.escapes)+" N)", scope)
	case roll == 99 && g.random.IntN(4) == 0:
		return g.fill("X", scope)
	}
	return g.fill(g.pick(effectShapes), scope)
}

// fill replaces each capital letter of a shape.
func (g *generator) fill(shape string, scope inScope) string {
	names := map[byte]string{'A': g.fresh("a"), 'B': g.fresh("b"), 'P': g.fresh("p"), 'K': g.fresh("k")}
	var text strings.Builder
	for ; shape != ""; shape = shape[1:] {
		inner := scope
		inner.depth -= 1 + g.random.IntN(2)
		switch letter := shape[0]; letter {
		case 'N':
			if strings.HasPrefix(shape, "N{") {
				end := strings.IndexByte(shape, '}')
				inner, shape = widen(inner, shape[2:end], names), shape[end:]
			}
			text.WriteString(g.number(inner))
		case 'T':
			text.WriteString(g.fill(g.pick(testShapes), inner))
		case 'X':
			text.WriteString(g.fill(g.pick(faultShapes), inner))
		case 'V':
			text.WriteString(g.pick(scope.numbers))
		case 'F':
			text.WriteString(g.pick(slices.Concat(scope.procedures, scope.procedures, []string{"max"})))
		case 'A', 'B', 'P', 'K':
			text.WriteString(names[letter])
		default:
			text.WriteByte(letter)
		}
	}
	return text.String()
}

func widen(scope inScope, letters string, names map[byte]string) inScope {
	for _, letter := range []byte(letters) {
		switch letter {
		case 'P':
			scope = scope.withProcedure(names[letter])
		case 'K':
			scope.escapes = slices.Concat(scope.escapes, []string{names[letter]})
		default:
			scope = scope.withNumbers(names[letter])
		}
	}
	return scope
}

const smallProceduresPrelude = `(define tree '((((1 . 2) 3 . 4) (5 . 6) 7 . 8) ((1 . 2) 3 . 4) (5 . 6) 7 . 8))
(define (noisy x) (display x) x)
`

var smallShapes = []string{
	"(car E)", "(cdr E)", "(cons E E)", "(pair? E)", "(not E)", "(eq? E E)", "(if E E E)", "(or E E)", "(and E E)",
	"(vector E E)", "(write E)", "(F E E)", "(F E E)", "(F E E)",
}

// generateSmallProcedures writes procedures of one line, some global and some local, that call
// primitives and each other. It uses them before and after one is redefined. Many of its programs fail.
func generateSmallProcedures(seed uint64) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 1))}
	procedures := []string{"cons"}
	var expression func(depth int, leaves ...string) string
	expression = func(depth int, leaves ...string) string {
		if depth == 0 {
			return g.pick(leaves)
		}
		text := strings.Replace(g.pick(smallShapes), "F", g.pick(procedures), 1)
		for strings.Contains(text, "E") {
			text = strings.Replace(text, "E", expression(g.random.IntN(depth), leaves...), 1)
		}
		return text
	}
	define := func(name string, leaves ...string) string {
		body := expression(2, append(leaves, "a", "a", "b", "b", "#f")...)
		procedures = append(procedures, name)
		return fmt.Sprintf("(define (%s a b) %s)\n", name, body)
	}
	again := strings.Replace(define("f"), "(define (f a b)", "(set! f (lambda (a b)", 1) + ")"
	procedures = procedures[:1]
	program := smallProceduresPrelude + define("f", "tree") + define("g") + define("h")
	program += "(define (use x)\n" + define("p", "x") + define("q")
	operands := []string{"x", "x", "tree", "(noisy x)", "(cdr x)"}
	// Listing p and q keeps them from becoming loops.
	program += fmt.Sprintf("(list p q) (write %s) %s)\n", expression(3, operands...), expression(3, operands...))
	return program + "(write (use tree))\n" + again + "\n(write (use tree))\n"
}
