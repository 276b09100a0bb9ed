//go:build js

// Worker is the static site's WebAssembly module: the languages, behind the page's protocol.
package main

import (
	"runtime"
	"runtime/debug"

	"example.com/workbench/examples"
	"example.com/workbench/internal/web"
	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

const (
	// maxMemory suits a school's laptop. A module never gives memory back to the browser.
	maxMemory = 512 << 20
	// maxDepth ends a runaway recursion well before the heap is full, when collecting is slowest.
	maxDepth = 1_500_000
	// ballast is held, unused, so that a program with little live data is collected less often.
	ballast = 24 << 20
)

func main() {
	debug.SetMemoryLimit(maxMemory)
	defer runtime.KeepAlive(make([]byte, ballast))
	first := logo.Language(logo.Options{})
	web.ServeWorker(web.Config{
		Languages: []*repl.Language{
			calculator.Language(), charme.Charme(charme.Options{}), charme.Lazy(charme.Options{}), charme.Scheme(charme.Options{}), first,
		},
		First: first, Examples: examples.Files(), Limits: observe.Limits{MaxMemory: maxMemory, MaxDepth: maxDepth},
	})
}
