// Race builds workbench and times the programs in bench/ on it and on whichever other
// implementations are installed. Run it from the top of the repository:
//
//	go run ./tools/race [-peers guile,chez] [-runs 3] [PROGRAM...]
//
// It prints a Markdown table for each peer. A time is the least CPU time, user and system, of
// several runs, less that of an empty program. The two outputs must agree.
package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// startUpRuns is large because start-up is taken off every other time, and can exceed them.
const startUpRuns = 15

type race struct {
	folder, binary string
	runs           int
	only           []string
}

func main() {
	chosen := flag.String("peers", "", "the peers to race, with commas between (default all)")
	runs := flag.Int("runs", 3, "how often to run each program")
	flag.Parse()
	if err := run(*chosen, race{runs: max(*runs, 1), only: flag.Args()}); err != nil {
		fmt.Fprintln(os.Stderr, "race:", err)
		os.Exit(1)
	}
}

func run(chosen string, r race) (err error) {
	if r.folder, err = os.MkdirTemp("", "race"); err != nil {
		return err
	}
	defer os.RemoveAll(r.folder)
	r.binary = filepath.Join(r.folder, "workbench")
	if output, err := exec.Command("go", "build", "-o", r.binary, "./cmd/workbench").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	os.Setenv("XDG_CACHE_HOME", r.folder) // for Guile's compiled files
	for _, p := range peers() {
		if chosen != "" && !slices.Contains(strings.Split(chosen, ","), p.name) {
			continue
		}
		if name := p.missing(); name != "" {
			fmt.Printf("Skipping %s: %s is not installed.\n\n", p.name, name)
			continue
		}
		err = errors.Join(err, r.against(p))
	}
	return err
}

func (r race) against(p peer) error {
	theirStart, ourStart, err := r.both(p, "empty"+p.extension, "", max(r.runs, startUpRuns))
	if err != nil {
		return err
	}
	fmt.Printf("| Program | %s (s) | workbench (s) | Ratio |\n| --- | --- | --- | --- |\n", p.name)
	fmt.Printf("| start-up | %.3f | %.3f | |\n", theirStart.Seconds(), ourStart.Seconds())
	paths, _ := filepath.Glob(filepath.Join("bench", "*"+p.extension))
	var ratios []float64
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), p.extension)
		if len(r.only) > 0 && !slices.Contains(r.only, name) {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		theirs, ours, err := r.both(p, filepath.Base(path), string(text), r.runs)
		if err != nil {
			return err
		}
		theirs, ours = max(theirs-theirStart, time.Millisecond), max(ours-ourStart, time.Millisecond)
		ratios = append(ratios, ours.Seconds()/theirs.Seconds())
		fmt.Printf("| %s | %.3f | %.3f | %.3f |\n", name, theirs.Seconds(), ours.Seconds(), ratios[len(ratios)-1])
	}
	if len(ratios) > 0 {
		fmt.Printf("| geometric mean | | | %.3f |\n", geometricMean(ratios))
	}
	fmt.Println()
	return nil
}

// both times one program on the peer and on workbench.
func (r race) both(p peer, name, text string, runs int) (theirs, ours time.Duration, err error) {
	theirPath, ourPath := filepath.Join(r.folder, p.name+"-"+name), filepath.Join(r.folder, name)
	err = errors.Join(os.WriteFile(theirPath, []byte(p.header+text), 0o600), os.WriteFile(ourPath, []byte(text), 0o600))
	if err != nil {
		return 0, 0, err
	}
	results, err := measure(runs, p.contender(theirPath), command(r.binary, "run", "--strategy="+p.strategy, "{}")(ourPath))
	if err != nil {
		return 0, 0, err
	}
	want, got := results[0], results[1]
	if got.printed != want.printed {
		err = fmt.Errorf("%s printed %.60q, but %.60q on %s", name, got.printed, want.printed, p.name)
	}
	return want.cpu, got.cpu, err
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
