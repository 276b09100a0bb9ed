package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/internal/system/batch"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// A figurePath is the -o of a command that shows text or, with the flag, draws a figure.
// It is "" without the flag, and "-" for standard output.
type figurePath string

func (p *figurePath) addFlag(cmd *cobra.Command, subject string) {
	cmd.Flags().StringVarP((*string)(p), "output", "o", "", "draw "+subject+" in `FILE.svg`, or on standard output for -")
	cmd.MarkFlagFilename("output", "svg")
}

// check refuses a path that is one of the sources, or is not for SVG.
func (p figurePath) check(sources []string) error {
	if p == "" || p == "-" {
		return nil
	}
	if err := batch.Guard(string(p), sources...); err != nil {
		return usage(err)
	}
	if !strings.EqualFold(filepath.Ext(string(p)), ".svg") {
		return usagef("-o draws SVG, so give a name that ends in .svg, not %s", p)
	}
	return nil
}

// divertOutput keeps what the program prints out of a figure on standard output.
func (p figurePath) divertOutput(config *repl.Config) {
	if p == "-" {
		config.Stdout = os.Stderr
	}
}

func (p figurePath) write(drawing *figure.Figure) error { return p.writeWith(drawing.WriteSVG) }

// writeUnlessInterrupted is for a figure that may be huge. Ctrl-C abandons it, unless that is what
// ended the run, whose figure is then a small one.
func (p figurePath) writeUnlessInterrupted(ctx context.Context, drawing *figure.Figure, run error) error {
	if errors.Is(run, observe.ErrInterrupted) {
		return p.write(drawing)
	}
	return p.writeWith(func(w io.Writer) error { return drawing.WriteSVG(interruptibleWriter{ctx, w}) })
}

type interruptibleWriter struct {
	ctx context.Context
	io.Writer
}

func (w interruptibleWriter) Write(data []byte) (int, error) {
	if w.ctx.Err() != nil {
		return 0, observe.ErrInterrupted
	}
	return w.Writer.Write(data)
}

func (p figurePath) writeWith(writeSVG func(io.Writer) error) error {
	if p == "-" {
		return writeSVG(os.Stdout)
	}
	return atomicfile.Write(string(p), writeSVG)
}
