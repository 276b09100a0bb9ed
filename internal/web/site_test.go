package web

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/workbench/internal/web/site"
)

const sitePath = "/class/2b/"

// TestSite builds the static site, which takes a while, and so runs only when it is asked for.
func TestSite(t *testing.T) {
	if os.Getenv("WORKBENCH_TEST_SITE") == "" {
		t.Skip("WORKBENCH_TEST_SITE is not set")
	}
	browser := startBrowser(t)
	built, err := site.Build("../..", false)
	must(t, err)
	if size := built.Size(); size > 5e6 {
		t.Errorf("the site is %d bytes", size)
	}
	folder := t.TempDir()
	must(t, built.Write(folder))
	browser = context.WithValue(browser, siteKey{}, folder)
	onEitherTransport().run(t, browser)
	pageTests{"offline": testOffline, "frame": testInAFrame, "limits": testLimitsInABrowser, "long step": testStoppingALongStep}.run(t, browser)
}

// serveSite is a plain file server. Its front page holds the site in a frame.
func serveSite(t *testing.T, folder string) *httptest.Server {
	routes := http.NewServeMux()
	routes.Handle(sitePath, http.StripPrefix(sitePath, http.FileServer(http.Dir(folder))))
	routes.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintf(w, `<!doctype html><link rel="icon" href="data:,"><iframe src="%s#lang=calc&run=1&code=mul(6,7)"></iframe>`, sitePath)
	})
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	return server
}

func testOffline(t *testing.T, browser context.Context) {
	server := serveSite(t, browser.Value(siteKey{}).(string))
	p := openTab(t, browser, server.URL+sitePath)
	p.await("navigator.serviceWorker.controller")
	server.Close()
	p.reload()
	p.run("calc", "add(20, 22)")
	p.awaitText("#log", "42")
}

func testInAFrame(t *testing.T, browser context.Context) {
	p := newTab(t, browser, serveSite(t, browser.Value(siteKey{}).(string)).URL)
	p.do(chromedp.Navigate(p.address))
	p.await(`frames[0].document.getElementById("log")?.textContent.includes("42")`)
}

func testLimitsInABrowser(t *testing.T, browser context.Context) {
	p := openPage(t, browser)
	p.run("scheme", "(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1))))) (depth 100000) (display 'spinning) "+endlessLoop)
	p.awaitText("#log", "spinning")
	p.press(kb.Escape)
	p.awaitText("#log", "Stopped.")
	p.run("scheme", strings.Repeat("(+ 1 ", 490)+"0"+strings.Repeat(")", 490))
	p.awaitText("#log .printed", "490")
	p.run("scheme", strings.Repeat("(", 3000))
	p.awaitText("#log .error", "nest")
	p.run("scheme", "(make-vector 40000000 0)")
	p.awaitText("#log .error", "out of memory: the limit is 512 MiB")
	p.await(`!document.getElementById("log").textContent.includes("--max")`)
}

func testStoppingALongStep(t *testing.T, browser context.Context) {
	const program = "(display 'spinning) " + endlessLoop
	p := openPage(t, browser)
	p.run("scheme", program)
	p.awaitText("#log", "spinning")
	// From here on the worker hears nothing, as in the middle of one very long step.
	evaluate[bool](p, `{
		const { postMessage } = Worker.prototype;
		Worker.prototype.postMessage = function () {
			this.postMessage = () => {};
			Worker.prototype.postMessage = postMessage;
		};
		true;
	}`)
	p.press(kb.Escape)
	p.awaitText("#log", "Stopped. The console has started afresh")
	p.awaitValue("code", program)
	p.enter("(+ 20 22)")
	p.awaitText("#log .printed", "42")
}
