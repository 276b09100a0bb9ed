package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// slowRun is the time above which one run is enough.
const slowRun = 3 * time.Second

// A contender is one program on one implementation.
type contender struct {
	argv    []string
	prepare func() error // may be nil
	output  string       // the file that gets the output, if that is not standard output
}

type result struct {
	cpu     time.Duration
	printed string
}

// measure gives the least CPU time of each contender over several runs. They take turns, so that a
// change in the machine's load falls on all alike.
func measure(runs int, contenders ...contender) ([]result, error) {
	best := make([]result, len(contenders))
	for run := range runs {
		for i, c := range contenders {
			if best[i].cpu > slowRun {
				continue
			}
			latest, compiled, err := c.runOnce()
			if err == nil && compiled {
				latest, _, err = c.runOnce()
			}
			if err != nil {
				return nil, err
			}
			if run == 0 || latest.cpu < best[i].cpu {
				best[i] = latest
			}
		}
	}
	return best, nil
}

// runOnce also says whether the run was Guile's first, which fills its cache of compiled files.
func (c contender) runOnce() (r result, compiled bool, err error) {
	if c.prepare != nil {
		if err := c.prepare(); err != nil {
			return result{}, false, err
		}
	}
	var stderr bytes.Buffer
	process := exec.Command(c.argv[0], c.argv[1:]...)
	process.Stderr = &stderr
	printed, err := process.Output()
	if err == nil && c.output != "" {
		printed, err = os.ReadFile(c.output)
	}
	if err != nil {
		return result{}, false, fmt.Errorf("%s: %w: %.200s", strings.Join(c.argv, " "), err, stderr.String())
	}
	r.cpu = process.ProcessState.UserTime() + process.ProcessState.SystemTime()
	r.printed = strings.TrimSpace(string(printed))
	return r, strings.Contains(stderr.String(), ";;; compiled"), nil
}
