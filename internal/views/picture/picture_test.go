package picture_test

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"example.com/workbench/internal/views/picture"
	"example.com/workbench/observe"
	"example.com/workbench/turtle"
)

func TestSaveChoosesByExtension(t *testing.T) {
	folder := t.TempDir()
	for name, start := range map[string]string{"a.svg": "<svg", "b.PNG": "\x89PNG", "c.jpg": "", "svg": ""} {
		path := filepath.Join(folder, name)
		err := picture.Save(t.Context(), path, turtle.New(), picture.Options{})
		saved, readErr := os.ReadFile(path)
		if start == "" && (err == nil || readErr == nil) || start != "" && !bytes.HasPrefix(saved, []byte(start)) {
			t.Errorf("%s: error %v, contents %.10q", name, err, saved)
		}
	}
}

func TestSetSize(t *testing.T) {
	for text, want := range map[string][2]int{
		"800x600": {800, 600}, "80X60": {80, 60}, "500": {500, 500},
		"": {}, "0": {}, "-5x5": {}, "5x": {}, "1x2x3": {}, "1.5": {}, "100001": {}, "99999999999999999999": {},
	} {
		var options picture.Options
		if err := options.SetSize(text); [2]int{options.Width, options.Height} != want || (err != nil) != (want[0] == 0) {
			t.Errorf("%q gave %dx%d, %v", text, options.Width, options.Height, err)
		}
		if want[0] == 0 {
			want = [2]int{1000, 1000}
		}
		if width, height := options.NewTurtle().Field(); [2]int{int(width), int(height)} != want {
			t.Errorf("%q gave a field of %vx%v", text, width, height)
		}
	}
}

func TestSetBackgroundAndMargin(t *testing.T) {
	var options picture.Options
	if err := options.SetBackground("None"); err != nil || !options.Transparent {
		t.Errorf("none gave %+v, %v", options, err)
	}
	if err := options.SetBackground("navy"); err != nil || options.Transparent || options.Background.B != 128 {
		t.Errorf("navy gave %+v, %v", options, err)
	}
	if err := options.SetMargin("0"); err != nil || *options.Margin != 0 {
		t.Errorf("0 gave %+v, %v", options, err)
	}
	for i, err := range []error{options.SetBackground("nave"), options.SetMargin("-1"), options.SetMargin("NaN"), options.SetMargin("x")} {
		if err == nil {
			t.Errorf("bad value %d was accepted", i)
		}
	}
}

func TestSetPaper(t *testing.T) {
	for text, want := range map[string][2]float64{
		"A4": {210, 297}, "letter": {215.9, 279.4}, "300x200mm": {300, 200}, "60.5mm×40MM": {60.5, 40},
		"": {}, "a9": {}, "300x200": {}, "300mm": {}, "0x5mm": {}, "NaNx5mm": {}, "5xinfmm": {}, "1x2x3mm": {}, "4x6in": {},
	} {
		var options picture.Options
		if err := options.SetPaper(text); [2]float64{options.Paper.Width, options.Paper.Height} != want || (err != nil) != (want[0] == 0) {
			t.Errorf("%q gave %v, %v", text, options.Paper, err)
		}
	}
}

func TestBudgetOutlastsTheRunButEnds(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	start := time.Now()
	meter, end := picture.Budget(ended, picture.PNG, picture.Options{})
	defer end()
	if <-meter.Context().Done(); time.Since(start) < time.Second || !errors.Is(meter.Poll(), observe.ErrInterrupted) {
		t.Errorf("ended after %v with %v", time.Since(start), meter.Poll())
	}
}

func TestPanels(t *testing.T) {
	d := polygon(5, 100, 144)
	var out bytes.Buffer
	must(t, picture.WritePanels(&out, []picture.Panel{{Caption: "<star>", Turtle: d}, {Caption: "empty\x00", Turtle: turtle.New()}}, picture.Options{}))
	var parsed struct {
		Captions []string   `xml:"g>text"`
		Pictures []struct{} `xml:"g>svg"`
	}
	must(t, xml.Unmarshal(out.Bytes(), &parsed))
	if strings.Join(parsed.Captions, " ") != "<star> empty\ufffd" || len(parsed.Pictures) != 2 {
		t.Errorf("got %s", out.String())
	}
}

func TestPanelsEnlargeASmallDrawingOnlySoFar(t *testing.T) {
	d := polygon(4, 10, 90)
	var out bytes.Buffer
	must(t, picture.WritePanels(&out, []picture.Panel{{Turtle: d}}, picture.Options{}))
	if !regexp.MustCompile(`width="360" height="360" viewBox="\S+ \S+ 90 90"`).Match(out.Bytes()) {
		t.Errorf("want four pixels a step, got %s", out.String())
	}
}

func polygon(sides int, length, turn float64) *turtle.Turtle {
	t := turtle.New()
	for range sides {
		t.Forward(length)
		t.Turn(turn)
	}
	return t
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
