package web

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

func fixture(t *testing.T, name string) string {
	text, err := os.ReadFile(filepath.Join("testdata", name))
	must(t, err)
	return string(text)
}

func (p *browserTab) toFront() {
	_, err := chromedp.Call(p.ctx, cdppage.BringToFront, struct{}{})
	must(p.t, err)
}

// wantPrograms checks the texts under Programs, in any order, by opening each.
func (p *browserTab) wantPrograms(want ...string) {
	p.t.Helper()
	got := evaluate[[]string](p, `{
		const list = () => (document.querySelector("#programs summary").click(), [...document.querySelectorAll("#program-list .item")]);
		list().map((item) => (item.click(), document.getElementById("code").value));
	}`)
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(got, want) {
		p.t.Errorf("the programs are %q, want %q", got, want)
	}
}

func testDraftsAreKept(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("scheme", "'typed")
	p.click("#examples summary")
	p.click("#example-list button")
	p.await(`!document.getElementById("examples").open && document.getElementById("code").value.startsWith(";")`)
	p.reload()
	p.wantPrograms("'typed")

	other := openTab(t, browser, p.address)
	other.awaitValue("code", "'typed")
	other.write("scheme", "'finished")
	p.toFront()
	p.awaitText("#banner", "Another tab has changed")
	p.reload()
	p.click("#code")
	p.press("!")
	p.awaitText("#banner", "Both are under Programs")
	p.wantPrograms("'finished", "'typed!")

	p.click("#programs summary")
	p.click("#program-list .quiet")
	p.wantPrograms("'finished")
	p.click("#programs summary")
	p.click("#program-list .quiet")
	p.click("#programs summary")
	p.click("#banner .link") // Undo
	p.wantPrograms("'finished")

	evaluate[bool](p, `(Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }, true)`)
	p.click("#new")
	p.press("1")
	p.awaitText("#banner", "not being kept")
	p.wantPrograms("'finished", "1")
}

func (p *browserTab) restoreStorage(name string) {
	evaluate[bool](p, `{
		for (const [store, items] of Object.entries(JSON.parse(%s))) {
			window[store].clear();
			Object.assign(window[store], items);
		}
		true;
	}`, fixture(p.t, name))
	p.reload()
}

func testStoredDraftsOpen(t *testing.T, browser context.Context) {
	const own, others = "(define (first a b) a)\n(first 'this-tab (car 0))\n", "(display \"the other tab\")\n"
	const logo = "to hexagon\n  repeat 6 [fd 50 rt 60]\nend\nhexagon ; é😀\n"
	p := openPage(t, browser)
	p.restoreStorage("storage-drafts.json")
	p.awaitValue("code", own)
	p.click("#run")
	p.awaitText("#log .printed", "this-tab") // as it does only by need
	p.await(`document.documentElement.dataset.theme === "dark" && localStorage.history === "(+ 1 2)" && localStorage["text logo"] === %s`, logo)
	p.wantPrograms(own, others, logo)

	p.click("#programs summary")
	p.click(`[aria-label="Delete logo draft"]`)
	p.reload()
	p.wantPrograms(own, others)

	p.restoreStorage("storage-programs.json")
	p.awaitValue("name", "homework")
	p.awaitText("#strategy-summary", "need")
	p.wantPrograms("(list 1 2)\n")
}

// drop is JavaScript that drops a file on the page. Each character of its text is a byte.
const drop = `{
	const dataTransfer = new DataTransfer();
	dataTransfer.items.add(new File([Uint8Array.from(%[2]s, (byte) => byte.charCodeAt(0))], %[1]s));
	document.getElementById("code").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}`

func awaitFile(t *testing.T, path, text string) {
	t.Helper()
	eventually(t, path+" holds "+text, func() bool {
		saved, _ := os.ReadFile(path)
		return string(saved) == text
	})
}

func testFiles(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.write("logo", "print 1")
	path := filepath.Join(t.TempDir(), "sum.calc")
	must(t, os.WriteFile(path, []byte("add(1, 2)\n"), 0o666))
	p.do(chromedp.SetUploadFiles(chromedp.CSS("#chooser"), []string{path}))
	p.awaitValue("language", "calc")

	evaluate[bool](p, drop, "week 1.scm", "\u00ff\u00fe'\x00\u00bb\x03\r\x00\n\x00") // UTF-16
	p.awaitValue("code", "'λ\n")
	p.awaitValue("language", "scheme")
	folder := p.downloads()
	p.press("s", chromedp.ModifierCtrl)
	awaitFile(t, filepath.Join(folder, "week 1.scm"), "'λ\n")

	evaluate[bool](p, drop, "photo.png", "\u0089PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01")
	p.awaitText("#banner .warning", "photo.png")
	p.wantPrograms("print 1", "add(1, 2)\n", "'λ\n")
}

func testServedFile(t *testing.T, browser context.Context) {
	path := filepath.Join(t.TempDir(), "mine.logo")
	must(t, os.WriteFile(path, []byte("fd 1\r\nfd 2"), 0o666))
	p := openTab(t, browser, serve(t, Config{File: path}).URL())
	p.awaitValue("name", "mine")
	p.click("#code")
	p.press("0")
	p.reload()
	p.click("#save")
	awaitFile(t, path, "fd 1\r\nfd 20")
	p.awaitText("#banner", "Saved to mine.logo")

	must(t, os.WriteFile(path, []byte("fd 3"), 0o666))
	p.click("#save")
	p.awaitText("#banner .warning", "has changed")
	awaitFile(t, path, "fd 3")
	p.reload()
	p.awaitValue("code", "fd 3")
	p.wantPrograms("fd 1\nfd 20", "fd 3")
}

func testLinks(t *testing.T, browser context.Context) {
	var links []struct{ Fragment, Language, Text, View, Shows string }
	must(t, json.Unmarshal([]byte(fixture(t, "links.json")), &links))
	p := openPage(t, browser)
	p.write("scheme", "'typed")
	for _, link := range links {
		evaluate[string](p, "location.hash = %s", link.Fragment)
		p.awaitValue("code", link.Text)
		p.awaitValue("language", link.Language)
		p.await("!document.getElementById(%s).hidden", link.View)
		p.awaitText("#log, #"+link.View, link.Shows)
	}

	p.click("#share summary")
	p.await(`document.getElementById("link").value.includes("&z=")`)
	shared, last := evaluate[string](p, `document.getElementById("link").value`), links[len(links)-1]
	evaluate[string](p, "location.hash = %s", shared[strings.Index(shared, "#"):len(shared)-8])
	p.awaitText("#banner .warning", "damaged")

	other := openTab(t, browser, shared)
	other.awaitText("#"+last.View, last.Shows)
	other.click("#code")
	other.press(" ")
	other.reload()
	other.awaitValue("code", last.Text+" ")
	other.wantPrograms("'typed", last.Text+" ")
}
