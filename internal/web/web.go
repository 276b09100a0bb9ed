// Package web is the workbench as one page in a browser.
//
// The page (in page/) talks to a tab, which has a session of its own. A tab does one job at a time
// (jobs.go): it runs the editor's program, a line of the console, a comparison, a trace, a
// reduction, or a recording for the stepper. protocol.go lists what the two say to each other;
// it is private to the page, which is always built together with its tab.
//
// A transport carries that talk. For "workbench serve" it is a WebSocket to a [Server], whose routes
// are all behind the checks in guard.go. In the static site, which package site builds, the tab is
// compiled to WebAssembly and the transport is the port of a Web Worker (worker_js.go).
package web

import (
	"golang.org/x/text/encoding"

	"cmp"
	"io/fs"
	"time"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// DefaultTimeout is how long a job may run if [Config] does not say.
const DefaultTimeout = time.Minute

const maxRequest = 1 << 20 // bytes

// Config says what the page offers.
type Config struct {
	Languages []*repl.Language
	// First and Strategy are chosen on a page that remembers no choice of its own.
	First    *repl.Language
	Strategy string
	// Examples has folders of programs, each with a summary as the comment on its first line.
	Examples fs.FS
	// Encoding, unless it is nil, is that of opened files which are not Unicode.
	Encoding encoding.Encoding
	// Limits bound each job. Waiting for a person to type starts the Timeout afresh.
	Limits observe.Limits
	Seed   *uint64
	// File, unless it is "", is the path of a program in the language First. The page opens it, and
	// may save it: no other file is ever read or written.
	File string

	// fixedLimits says that the user has no command line on which to change the limits.
	fixedLimits bool
}

func (c *Config) fillDefaults() {
	c.Limits.Timeout = cmp.Or(c.Limits.Timeout, DefaultTimeout)
	c.Limits.MaxMemory = cmp.Or(c.Limits.MaxMemory, observe.DefaultMaxMemory)
}
