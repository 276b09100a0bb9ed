package web

import (
	"bytes"
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/workbench/observe"
)

type pageTests map[string]func(*testing.T, context.Context)

func (tests pageTests) run(t *testing.T, browser context.Context) {
	for name, test := range tests {
		t.Run(name, func(t *testing.T) { test(t, browser) })
	}
}

// onEitherTransport lists the tests that both the server's page and the static site must pass.
func onEitherTransport() pageTests {
	return pageTests{
		"drawing":       testDrawing,
		"live drawing":  testLiveDrawing,
		"pens":          testPens,
		"shapes":        testShapes,
		"many strokes":  testManyStrokes,
		"endless loop":  testEndlessLoop,
		"editor":        testEditor,
		"editing keys":  testEditingKeys,
		"completion":    testCompletionAndHelp,
		"console":       testConsole,
		"compare":       testCompare,
		"reduce":        testReduce,
		"drawings":      testDrawingsThatDiffer,
		"step":          testStep,
		"call tree":     testCallTree,
		"markup":        testMarkupStaysText,
		"narrow":        testNarrowWindow,
		"drafts":        testDraftsAreKept,
		"stored drafts": testStoredDraftsOpen,
		"files":         testFiles,
		"links":         testLinks,
	}
}

// TestPage uses the server's page as a person does, in one browser. All of it takes a minute, so
// unless the browser is asked for it covers only drawing and what keeps a person's text.
func TestPage(t *testing.T) {
	browser, tests := startBrowser(t), onEitherTransport()
	maps.Copy(tests, pageTests{"closing": testClosingATab, "reconnecting": testReconnecting, "served file": testServedFile})
	if os.Getenv("WORKBENCH_NEED_BROWSER") == "" {
		maps.DeleteFunc(tests, func(name string, _ func(*testing.T, context.Context)) bool {
			return !slices.Contains([]string{"drawing", "drafts", "stored drafts", "links"}, name)
		})
	}
	tests.run(t, browser)
}

func testDrawing(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("logo", "setpc 4 setpensize 4 ht\npu bk 50 pd\nfd 100")
	p.awaitText("#stroke-count", "1 stroke")
	p.await(inked + " > 500")
	p.awaitIdle()

	fitted := strconv.Itoa(evaluate[int](p, inked))
	p.click("#zoom-in")
	p.await(inked + " > 1.5 * " + fitted)
	p.do(chromedp.DragAndDropXY(700, 300, 1250, 300, 4))
	p.await(inked + " === 0")
	p.press("0")
	p.await(inked + " === " + fitted)

	p.click("#canvas") // in the middle, where the fitted stroke is
	p.awaitText("#stroke-source", "Line 3fd 100")
	p.awaitText("#colours .current", "fd")

	p.await(`(document.getElementById("replay").click(), document.getElementById("replay").textContent === "Skip")`)
	p.awaitText("#replay", "Replay")
	p.await(inked + " > 500")

	folder := p.downloads()
	for format, signature := range map[string]string{"svg": "<svg", "png": "\x89PNG"} {
		p.awaitIdle()
		p.click("#save-" + format)
		eventually(t, "the "+format+" is saved", func() bool {
			saved, _ := os.ReadFile(filepath.Join(folder, "drawing."+format))
			return bytes.Contains(saved, []byte(signature))
		})
	}
}

func testLiveDrawing(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("logo", "setpc 4 setpensize 4\nfd 100\nforever [wait 1]")
	p.await(inked + " > 100")
	p.awaitText("#status", "Running")
	p.press(kb.Escape)
	p.awaitText("#log", "Stopped.")
	p.awaitText("#stroke-count", "1 stroke")
}

func testShapes(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	for program, clicked := range map[string]string{
		"pu setxy -50 0 pd\narc 180 50\npu setxy -50 50 pd setxy 50 50": "Line 2", // its rightmost point is in the middle
		"\n\nfilled 4 [repeat 4 [fd 100 rt 90]]":                        "Line 3",
		"setlabelheight 60\n\n\nlabel \"WWW":                            "Line 4",
	} {
		p.run("logo", "setpc 4 setpensize 3 ht "+program)
		p.awaitIdle()
		p.await(inked + " > 500")
		p.click("#canvas")
		p.awaitText("#stroke-source", clicked)
	}
}

func testManyStrokes(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("logo", "setpc 4\nrepeat 100000 [fd repcount / 4000 rt 7]")
	p.awaitText("#stroke-count", "100,000 strokes")
	p.awaitIdle()
	p.await(`document.getElementById("canvas").ariaBusy === "false" && ` + inked + " > 10000")
	p.click("#zoom-in")
	p.click("#canvas")
	p.awaitText("#stroke-source", "Line 2")
}

func testEndlessLoop(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("scheme", `(display "spinning") `+endlessLoop)
	p.awaitText("#log", "spinning")
	p.click("#stop")
	p.awaitText("#log", "Stopped.")
}

func testClosingATab(t *testing.T, browser context.Context) {
	server := startServer(t, observe.Limits{})
	p := openTab(t, browser, server.URL())
	p.run("scheme", `(display "spinning") `+endlessLoop)
	p.awaitText("#log", "spinning")
	other := openTab(t, browser, server.URL())
	other.run("calc", "add(20, 22)")
	other.awaitText("#log", "42")
	p.close()
	eventually(t, "the closed tab's run has ended", func() bool { return len(server.seats) == 1 })
}

func testReconnecting(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("charme", "(define (first a b) a)\n(first 41 (car 0))")
	p.click("#strategy summary")
	p.click(`#strategy input[value="need"]`)
	// The socket is closed under the page, as a browser closes that of a frozen tab.
	evaluate[bool](p, `{
		const { send } = WebSocket.prototype;
		WebSocket.prototype.send = function () { WebSocket.prototype.send = send; this.close(); };
		document.getElementById("code").dispatchEvent(new Event("input"));
	}`)
	p.awaitText("#log .notice", "The console has started afresh")
	p.awaitText("#prompt", "Charme>")
	p.enter("((lambda (a b) a) 40 (car 0))")
	p.awaitText("#log .printed", "40")
	p.click("#run")
	p.awaitText("#log .printed", "41")
	p.await(`document.getElementById("banner").textContent === ""`)
}

func testEditor(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("scheme", `; (`+"\n"+`(define (f) ")"`)
	p.awaitText("#colours .keyword", "define")
	p.press(kb.Enter + "oops)")
	p.await(`document.querySelectorAll("#colours .matched").length === 2`)
	p.awaitText("#gutter", "1\n2\n3")
	p.press(kb.Enter + "(f)")
	p.press(kb.Enter, chromedp.ModifierCtrl)
	p.awaitText("#colours .error", "oops")

	const text = `; (` + "\n" + `(define (f) ")"` + "\n  oops)\n(f)"
	p.do(chromedp.Reload())
	p.await(`document.getElementById("language").value === "scheme" && document.getElementById("code").value === %s`, text)
}

func testConsole(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("charme", "(define (first a b) a) (define name (read))")
	p.awaitText("#status", "Waiting for input")
	p.press("ada" + kb.Enter)
	p.enter("(list name name)")
	p.awaitText("#log .printed", "(ada ada)")
	p.press(kb.ArrowUp)
	p.await(`document.getElementById("entry").value === "(list name name)"`)
	p.press(kb.ArrowDown)

	p.click("#strategy summary")
	p.click(`#strategy input[value="need"]`)
	p.awaitText("#strategy-summary", "need")
	p.enter("(first 99 (car 0))")
	p.awaitText("#log .printed", "99")
}

func testCompare(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("charme", "(define (first a b) a)\n(first 1 (/ 1 0))")
	p.click("#compare-tab")
	p.awaitText("#comparison .verdict", "The runs differ")
	p.awaitText("#comparison thead", "valueneedname")
	p.click("#comparison .evidence .link")
	p.awaitText("#log .printed", "1")
	p.click("#comparison .verdict .link")
	p.awaitText("#colours .current", "/")
	p.await(`document.getElementById("code").selectionStart === 32`)
	p.press(" ")
	p.await(`!document.querySelector("#compare .stale").hidden`)
}

func testReduce(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.await(`document.getElementById("reduce-tab").hidden`) // for Logo
	p.write("scheme", "(define (twice x) (+ x x))\n(twice (* 2 3))\n(set! twice 0)")
	p.click("#reduce-tab")
	p.awaitText("#reduction mark", "(* 2 3)")
	p.awaitText("#reduction .verdict", "the Step view can")
	p.click("#reduce-strategies")
	p.press("name,need")
	p.click("#start-reduce")
	p.awaitText("#reduction td:first-child", "(+ 6 (* 2 3))")
	p.awaitText("#reduction td:last-child .shared", "2")

	folder := p.downloads()
	p.awaitIdle()
	p.click("#handout")
	eventually(t, "the handout is saved", func() bool {
		saved, _ := os.ReadFile(filepath.Join(folder, "reduction.svg"))
		return bytes.Contains(saved, []byte("twice"))
	})
}

func testDrawingsThatDiffer(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("logo", "make \"n 1\nto side\nfd :n\nend\nto draw :n\nside\nend\ndraw 2")
	p.click("#compare-tab")
	p.awaitText(".verdict:not(.agreed)", "differ in their drawing")
}

func testStep(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("lazycharme", "(define (twice x) (+ x x))\n(twice (* 2 3))")
	p.click("#step-tab")
	p.awaitText("#step-count", "1 of")
	for step := 2; !evaluate[bool](p, `document.getElementById("sentence").textContent.includes("is forced")`); step++ {
		p.click("#forward")
		p.awaitText("#step-count", strconv.Itoa(step)+" of")
	}
	p.awaitText("#colours .current", "*")
	p.awaitText("#environment svg", "E1: twice")
	p.click("#back")
	p.await(`!document.getElementById("sentence").textContent.includes("is forced")`)

	p.write("logo", "fd 50 rt 90 penreverse fd 30")
	p.click("#record")
	p.awaitText("#sentence", "fd 50")
	p.await(`document.getElementById("step-drawing").hidden`)
	p.do(chromedp.Focus(chromedp.CSS("#slider")))
	p.press(kb.End)
	p.await(`document.querySelector("#step-drawing:not([hidden]) .turtle") && document.querySelector("#step-drawing .reversing")`)

	p.write("scheme", fib+"(fib 3)\n(fib 1)")
	p.click("#record")
	p.awaitText("#to-line", "To line 6")
	p.awaitText("#step-count", "1 of")
	p.click("#to-line")
	p.awaitText("#sentence", "(fib 1)")
	p.click("#over")
	p.awaitText("#sentence", "returns 1")
	evaluate[string](p, `document.getElementById("pace").value = "20"`)
	p.click("#back")
	p.click("#play")
	p.awaitText("#sentence", "The program ends.")
	p.awaitText("#play", "Play")
}

// within is JavaScript that reports whether the first of two elements lies inside the second.
const within = `((inner, outer) => {
	const [a, b] = [inner, outer].map((selector) => document.querySelector(selector)?.getBoundingClientRect());
	return a?.width > 0 && a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
})(%s, %s)`

func testCallTree(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("scheme", fib+"(fib 9)")
	p.click("#trace-tab")
	p.awaitText("#trace-text", "(fib 9)")
	p.click("#as-tree")
	p.await(within, "#trace-tree text", "#trace-tree")
	p.await("!"+within, "#trace-tree svg", "#trace-tree")
	p.click("#trace-tree .fit")
	p.await(within, "#trace-tree svg", "#trace-tree")
	p.click(`#trace-tree [aria-label="Zoom in"]`)
	p.await("!"+within, "#trace-tree svg", "#trace-tree")
}

func testMarkupStaysText(t *testing.T, browser context.Context) {
	const markup = "<script>document.title=1</script><img/src=x>"
	p := openPage(t, browser)
	p.run("logo", "to echo :text\nprint :text label :text\nend\nmake \"kept \"|<script>|\necho \"|"+markup+"|\nprint thing \"|"+markup+"|")
	p.awaitText("#log .printed", markup)
	p.awaitText("#log .error", markup)
	for _, view := range []string{"trace", "compare", "step"} {
		p.awaitIdle()
		p.click("#" + view + "-tab")
		if view == "step" {
			p.awaitText("#step-count", "1 of")
			p.do(chromedp.Focus(chromedp.CSS("#slider")))
			p.press(kb.End)
			p.awaitText("#environment svg", "<script>")
		}
		p.awaitText("#"+view, markup)
	}
	p.await(`document.title === "workbench" && !document.querySelector("main script, main img")`)
}

func testNarrowWindow(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.do(chromedp.EmulateViewport(360, 700))
	p.awaitText("#stroke-count", "72 strokes") // of the program that a newcomer is given
	p.click("#run")
	p.await(`["code", "canvas", "entry"].every((id) => document.getElementById(id).closest(".pane").getBoundingClientRect().bottom <= innerHeight)`)
	p.click("#theme")
	for _, control := range []string{"#step-tab", "#compare-tab", "#trace-tab", "#strategy summary", "#examples summary", "#programs summary", "#share summary"} {
		p.click(control)
		p.await("document.documentElement.scrollWidth <= 360")
	}
}
