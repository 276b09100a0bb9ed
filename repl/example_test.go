package repl_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"time"

	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

func ExampleSession_Eval() {
	ctx := context.Background()
	session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
	defer session.Close()

	value, err := session.Eval(ctx, `(define (square x) (* x x)) (list (square 7) 1.5 "two" #t)`)
	fmt.Printf("%#v %v\n", value, err)
	// Output: []interface {}{49, 1.5, "two", true} <nil>
}

func ExampleSession_Set() {
	ctx := context.Background()
	session := repl.NewSession(repl.Config{}, logo.Language(logo.Options{}))
	defer session.Close()

	session.Set("marks", []int{7, 9, 8})
	fmt.Println(session.Eval(ctx, `(apply "sum :marks) / count :marks`))
	// Output: 8 <nil>
}

func ExampleSession_Call() {
	ctx := context.Background()
	session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
	defer session.Close()

	double, _ := session.Eval(ctx, `(lambda (x) (* 2 x))`)
	fmt.Println(session.Call(ctx, double, 21))
	fmt.Println(session.Call(ctx, "map", double, []int{1, 2, 3}))
	// Output:
	// 42 <nil>
	// [2 4 6] <nil>
}

func ExampleSession_Define() {
	ctx := context.Background()
	session := repl.NewSession(repl.Config{Stdout: os.Stdout}, logo.Language(logo.Options{}))
	defer session.Close()

	session.Define("hypot", math.Hypot)
	session.Define("shout", func(text string) (string, error) {
		if text == "" {
			return "", errors.New("nothing to say")
		}
		return strings.ToUpper(text), nil
	})
	_, err := session.Eval(ctx, `print hypot 3 4  print shout "hello  print shout "`)
	fmt.Println(err)
	// Output:
	// 5
	// HELLO
	// <eval>:1:44: shout: nothing to say
}

func ExampleSession_Eval_limits() {
	ctx := context.Background()
	limits := observe.Limits{MaxSteps: 100_000, Timeout: time.Minute}
	session := repl.NewSession(repl.Config{Limits: limits, Sandbox: true}, charme.Scheme(charme.Options{}))
	defer session.Close()

	_, err := session.Eval(ctx, `(let loop () (loop))`)
	if limit, ok := errors.AsType[*observe.LimitError](err); ok {
		fmt.Println("out of", limit.Resource)
	}
	_, err = session.Eval(ctx, `(delete-file "notes.txt")`)
	fmt.Println(err)
	// Output:
	// out of steps
	// <eval>:1:1: Cannot delete "notes.txt": the sandbox denies files (--sandbox)
}
