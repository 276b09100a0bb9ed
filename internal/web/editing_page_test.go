package web

import (
	"context"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func (p *browserTab) undo() { evaluate[bool](p, `document.execCommand("undo")`) }

func testEditingKeys(t *testing.T, browser context.Context) {
	const tidy = "to f\n  if :x [\n    fd 1\n  ]\nend"
	p := openPage(t, browser)
	p.write("logo", "to f")
	p.press("\rif :x [\rfd 1\r]\rend")
	p.awaitValue("code", tidy)

	evaluate[bool](p, `(document.getElementById("code").select(), true)`)
	p.press("]", chromedp.ModifierCtrl)
	const indented = "  to f\n    if :x [\n      fd 1\n    ]\n  end"
	p.awaitValue("code", indented)
	p.press("/", chromedp.ModifierCtrl)
	p.awaitText("#colours .comment", "; end")
	p.undo()
	p.awaitValue("code", indented)
	evaluate[bool](p, `(document.getElementById("code").setSelectionRange(0, 0), true)`)
	p.press("i", chromedp.ModifierCtrl)
	p.awaitValue("code", tidy)

	p.press("f", chromedp.ModifierCtrl)
	p.press("f")
	p.awaitText("#find-count", "1 of 3")
	p.click(`[title="Match whole names only"]`)
	p.click("#replace-text")
	p.press("g")
	p.click(`[title="Replace all"]`)
	p.awaitValue("code", "to g"+tidy[4:])
	p.undo()
	p.awaitValue("code", tidy)

	p.press(kb.Escape + kb.Tab)
	p.await(`document.activeElement.id === "open-edit-menu"`)
}

func testCompletionAndHelp(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("scheme", "(vector-f")
	p.press(kb.Tab)
	p.awaitText(".completion li", "vector-for-each")
	p.press("il" + kb.Enter)
	p.awaitValue("code", "(vector-fill!")
	p.awaitText("#editor-foot .hint", "(vector-fill! vector")
	p.click("#open-reference")
	p.awaitText("#reference h3", "Special forms")
	p.press(kb.Escape)

	p.enter("(list 1")
	p.awaitValue("entry", "      ")
	p.press("newl" + kb.Tab)
	p.awaitValue("entry", "      newline")
	p.awaitText("#console-pane .hint", "(newline")
}
