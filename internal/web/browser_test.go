package web

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/workbench/observe"
)

// startBrowser gives the context of a headless browser, or skips the test if there is none.
func startBrowser(t *testing.T) context.Context {
	path := findBrowser()
	if path == "" && os.Getenv("WORKBENCH_NEED_BROWSER") != "" {
		t.Fatal("WORKBENCH_NEED_BROWSER is set, but there is no chromium on the PATH")
	} else if path == "" {
		const why = "Skipping the tests of the web page: there is no chromium on the PATH."
		fmt.Fprintln(os.Stderr, why) // Skip itself says nothing without -v
		t.Skip(why)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WindowSize(1280, 800), chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0)) // Chromium's sandbox refuses to run as root
	allocator, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	browser, cancel := chromedp.NewContext(allocator)
	t.Cleanup(cancel)
	must(t, chromedp.Do(browser))
	return browser
}

func findBrowser() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

// A browserTab is the page, open in a browser.
type browserTab struct {
	t       *testing.T
	ctx     context.Context
	address string
	close   func()
}

// siteKey is the key of the folder of a built site, in the context of a browser that is to use it.
type siteKey struct{}

// openPage opens the page at a new port, and so with a storage of its own.
func openPage(t *testing.T, browser context.Context) *browserTab {
	if folder, isSite := browser.Value(siteKey{}).(string); isSite {
		return openTab(t, browser, serveSite(t, folder).URL+sitePath)
	}
	return openTab(t, browser, startServer(t, observe.Limits{}).URL())
}

func openTab(t *testing.T, browser context.Context, address string) *browserTab {
	p := newTab(t, browser, address)
	p.do(chromedp.Navigate(address))
	p.awaitIdle()
	return p
}

// newTab fails the test if the page logs anything, as it would an exception or a breach of its policy.
func newTab(t *testing.T, browser context.Context, address string) *browserTab {
	ctx, cancel := chromedp.NewContext(browser)
	logged, done := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(done)
		for entry, err := range logged {
			if err == nil && t.Context().Err() == nil { // After the test its server goes, and the page tries to reconnect.
				t.Errorf("the page logged: %s", entry.Text)
			}
		}
	}()
	p := &browserTab{t, ctx, address, func() { cancel(); <-done }}
	t.Cleanup(p.close)
	return p
}

func (p *browserTab) reload() {
	p.t.Helper()
	p.do(chromedp.Reload())
	p.awaitIdle()
}

func (p *browserTab) awaitValue(id, value string) {
	p.t.Helper()
	p.await("document.getElementById(%s).value === %s", id, value)
}

// downloads gives the folder in which the page's downloads will be put.
func (p *browserTab) downloads() string {
	folder := p.t.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, cdpbrowser.SetDownloadBehavior,
		cdpbrowser.SetDownloadBehaviorParams{Behavior: cdpbrowser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder})
	must(p.t, err)
	return folder
}

func (p *browserTab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	must(p.t, chromedp.Do(ctx, actions...))
}

// script fills each %s of some JavaScript with a quoted string.
func script(format string, texts ...string) string {
	quoted := make([]any, len(texts))
	for i, text := range texts {
		quoted[i], _ = json.Marshal(text)
	}
	return fmt.Sprintf(format, quoted...)
}

func evaluate[T any](p *browserTab, format string, texts ...string) T {
	p.t.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](script(format, texts...), chromedp.EvalAwaitPromise))
	must(p.t, err)
	return result
}

func (p *browserTab) await(format string, texts ...string) {
	p.t.Helper()
	for start := time.Now(); !evaluate[bool](p, "Boolean("+format+")", texts...); time.Sleep(10 * time.Millisecond) {
		if time.Since(start) > patience/2 {
			p.t.Fatalf("gave up waiting for %s; the page reads:\n%s", script(format, texts...), evaluate[string](p, "document.body.innerText"))
		}
	}
}

func (p *browserTab) awaitText(selector, text string) {
	p.t.Helper()
	p.await("[...document.querySelectorAll(%s)].some((found) => found.textContent.includes(%s))", selector, text)
}

// awaitIdle waits for a moment of quiet, since the server may not have heard of the last request yet.
func (p *browserTab) awaitIdle() {
	p.t.Helper()
	p.await(`!document.querySelector("main[inert]")`)
	for range 3 {
		time.Sleep(20 * time.Millisecond)
		p.await(`document.body.dataset.activity === "idle"`)
	}
}

func (p *browserTab) click(selector string) {
	p.t.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

func (p *browserTab) press(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	for _, key := range keys {
		if string(key) != kb.Enter || len(modifiers) > 0 {
			p.do(chromedp.KeyEvent(string(key), chromedp.KeyModifiers(modifiers...)))
			continue
		}
		// KeyEvent would type the line end even though the page has handled the key.
		_, err := chromedp.Call(p.ctx, input.DispatchKeyEvent,
			input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown, Key: "Enter", Text: kb.Enter})
		must(p.t, err)
	}
}

// write chooses a language and pastes a program over the editor's text.
func (p *browserTab) write(language, text string) {
	p.t.Helper()
	evaluate[bool](p, `{
		const menu = document.getElementById("language"), code = document.getElementById("code");
		menu.value = %s;
		menu.dispatchEvent(new Event("change"));
		code.focus();
		code.select();
		document.execCommand("insertText", false, %s);
	}`, language, text)
	p.awaitIdle()
}

func (p *browserTab) run(language, text string) {
	p.t.Helper()
	p.write(language, text)
	p.press(kb.Enter, chromedp.ModifierCtrl)
}

func (p *browserTab) enter(line string) {
	p.t.Helper()
	p.click("#entry")
	p.press(line + kb.Enter)
}

// inked is JavaScript that counts the pure red pixels of the canvas.
const inked = `(() => {
	const canvas = document.getElementById("canvas");
	const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
	let count = 0;
	for (let at = 0; at < data.length; at += 4) count += data[at] > 200 && data[at + 1] < 99 && data[at + 2] < 99;
	return count;
})()`
