package site

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// arranged is the site with a stand-in for the module, which is slow to compile. The tests of
// package web try the real one in a browser.
func arranged(t *testing.T, code string) Site {
	files, err := gather("../../..")
	if err != nil {
		t.Fatal(err)
	}
	files[module] = []byte(code)
	return files.arrange()
}

func TestEveryFileIsFoundUnderAnyPathAndKeptOffline(t *testing.T) {
	built, folder := arranged(t, "one"), t.TempDir()
	if err := built.Write(folder); err != nil {
		t.Fatal(err)
	}
	reference, found := regexp.MustCompile(`(?:href=|src=|from |new URL\(|importScripts\()"([^"]+)"`), 0
	for name, contents := range built {
		for _, match := range reference.FindAllSubmatch(contents, -1) {
			found++
			target := string(match[1])
			if _, err := os.Stat(filepath.Join(folder, path.Dir(name), target)); err != nil || path.IsAbs(target) {
				t.Errorf("%s refers to %s, which is not in the site", name, target)
			}
		}
		if name != home && name != offline && !strings.Contains(string(built[offline]), `"`+name+`"`) {
			t.Errorf("%s is not kept for use offline", name)
		}
	}
	if found == 0 || !strings.Contains(string(built[home]), policy) {
		t.Errorf("there are %d references, or the page has no policy", found)
	}
}

func TestVersionsShareNoFileButThoseAtTheTop(t *testing.T) {
	one, other := arranged(t, "one"), arranged(t, "other")
	for name := range one {
		if other[name] != nil && name != home && name != offline {
			t.Errorf("both have %s", name)
		}
	}
}

func TestBuildingOutsideACloneSaysSo(t *testing.T) {
	if _, err := Build(t.TempDir(), false); err == nil || !strings.Contains(err.Error(), "top of a clone") {
		t.Errorf("got %v", err)
	}
}
