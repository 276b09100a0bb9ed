package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/batch"
	"example.com/workbench/internal/system/process"
	"example.com/workbench/internal/terminal"
	"example.com/workbench/internal/views/picture"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/turtle"
)

// A renderer holds the flags of "render".
type renderer struct {
	*settings
	output    string
	format    picture.Format // "" unless --format gives it
	options   picture.Options
	landscape bool
	watch     bool
}

func newRenderCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "render FILE… [-o OUT]",
		Short: "Turn turtle drawings into SVG or PNG",
		Long: `Run programs and write their turtle drawings as SVG or PNG.

For one file, OUT is the picture, a folder, or - for standard output. For several
files or a folder, OUT is a folder. Without -o each picture goes beside its
program. A program that fails still has its drawing so far written, and does not
stop the others.`,
		Example: `  workbench render tree.logo
  workbench render tree.logo -o tree.png --size 1200x900 --background none
  workbench render spiral.logo -o spiral.svg --animate --watch
  workbench render star.logo --paper a4 --landscape --plotter
  workbench render homework/ -o pictures/ --format png --timeout 10s`,
	}
	r := &renderer{}
	r.addFlags(cmd)
	r.settings = addSettings(cmd, languages)
	r.addTextFlag(cmd)
	r.dialect.skipWaits = true
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return r.execute(cmd.Context(), args) }
	return cmd
}

func (r *renderer) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVarP(&r.output, "output", "o", "", "write to `OUT`: a .svg or .png file, a folder, or -")
	flags.Func("format", "write `svg|png`, where OUT does not say (default svg)", r.setFormat)
	flags.Func("size", "the picture's `SIZE` in pixels, as in 800x600", r.options.SetSize)
	flags.Func("margin", "leave `PIXELS` around the drawing, or millimetres on paper", r.options.SetMargin)
	flags.Func("background", "a `COLOUR` name, #rrggbb, or none", r.options.SetBackground)
	flags.BoolVar(&r.options.ShowTurtle, "show-turtle", false, "draw the turtle too")
	flags.BoolVar(&r.options.Animate, "animate", false, "make an SVG that replays the drawing")
	flags.Func("paper", "fit the drawing to a `SHEET`: a3, a4, a5, letter, or as in 300x200mm", r.options.SetPaper)
	flags.BoolVar(&r.landscape, "landscape", false, "lay the paper on its long side")
	flags.BoolVar(&r.options.Plotter, "plotter", false, "make an SVG for a pen plotter or a cutter")
	addWatchFlag(cmd, &r.watch)
	completeWords(cmd, "paper", "a3", "a4", "a5", "letter")
	completeWords(cmd, "format", "svg", "png")
	completeWords(cmd, "background", "none", "white", "black", "ivory")
	completeWords(cmd, "size", "400", "800x600", "1920x1080")
	completeWords(cmd, "margin")
}

func (r *renderer) setFormat(text string) (err error) {
	if r.format, err = picture.FormatOf("." + text); err != nil {
		return errors.New("give svg or png")
	}
	return nil
}

func (r *renderer) execute(ctx context.Context, args []string) error {
	many := !r.hasText() && (len(args) > 1 || len(args) == 1 && batch.IsFolder(args[0]))
	if err := r.settleOutput(args, many); err != nil {
		return usage(err)
	}
	if err := r.settlePaper(); err != nil {
		return usage(err)
	}
	plan := batch.Plan{Inputs: args, Wanted: r.wanted, Folder: r.output, Extension: "." + string(r.format)}
	once := func(ctx context.Context) error {
		if many {
			return r.renderMany(ctx, plan.Jobs())
		}
		return r.renderOne(ctx, args, plan)
	}
	if !r.watch {
		return once(ctx)
	}
	if !r.namesFile(args) {
		return usagef("--watch needs a file to watch")
	}
	return rerunOnSave(ctx, plan.Sources, once)
}

// settleOutput checks -o against the other flags, and leaves a format chosen.
func (r *renderer) settleOutput(args []string, many bool) error {
	unnamed := r.hasText() || slices.Equal(args, []string{"-"})
	if r.output == "" && unnamed {
		r.output = "-"
	}
	named, nameFault := picture.FormatOf(r.output)
	switch {
	case r.toFolder() && unnamed:
		return errors.New("a program without a file needs the name of a picture after -o")
	case r.toFolder():
	case many && (r.output == "-" || nameFault == nil):
		return fmt.Errorf("several programs need a folder after -o, not %s", r.output)
	case nameFault == nil && r.format != "" && r.format != named:
		return fmt.Errorf("--format %s does not suit the name %s", r.format, r.output)
	case nameFault == nil:
		r.format = named
	case !many && r.format == "" && r.output != "-" && !strings.HasPrefix(r.output, "/dev/"):
		return cmp.Or(batch.Guard(r.output, args...), fmt.Errorf("%w, or in / for a folder", nameFault))
	case r.isSourceName(r.output):
		return fmt.Errorf("will not write over %s, which is the name of a source file", r.output)
	}
	switch r.format = cmp.Or(r.format, picture.SVG); {
	case r.format == picture.PNG && r.options.Animate:
		return errors.New("--animate needs SVG; a PNG is a still picture")
	case r.format == picture.PNG && r.output == "-" && process.IsTerminal(os.Stdout):
		return errors.New("will not write a PNG to a terminal; name a file after -o")
	}
	return nil
}

// settlePaper checks --paper and --plotter against the other flags, and turns the paper.
func (r *renderer) settlePaper() error {
	o := &r.options
	long, short := max(o.Paper.Width, o.Paper.Height), min(o.Paper.Width, o.Paper.Height)
	switch onPaper := long > 0; {
	case r.landscape && !onPaper:
		return errors.New("--landscape needs --paper")
	case onPaper && o.Width > 0:
		return errors.New("give --paper or --size, not both")
	case onPaper && o.Margin != nil && *o.Margin > 0.45*short:
		return fmt.Errorf("a margin of %g mm leaves too little of the paper", *o.Margin)
	case r.format == picture.PNG && (onPaper || o.Plotter):
		return errors.New("--paper and --plotter need SVG; a PNG is measured in pixels")
	case o.Plotter && (o.Animate || o.ShowTurtle || o.Background != nil):
		return errors.New("--plotter writes only strokes, so it cannot have --animate, --show-turtle or a --background")
	case r.landscape:
		o.Paper.Width, o.Paper.Height = long, short
	}
	return nil
}

// toFolder reports whether -o is absent or surely a folder.
func (r *renderer) toFolder() bool {
	return r.output == "" || os.IsPathSeparator(r.output[len(r.output)-1]) || r.output != "-" && batch.IsFolder(r.output)
}

// wanted picks the programs in a folder: under --lang, that language's and those with no extension.
func (r *renderer) wanted(path string) bool {
	language, _ := r.chosenLanguage()
	if language == nil {
		return r.isSourceName(path)
	}
	extension := strings.ToLower(filepath.Ext(path))
	return extension == "" || slices.Contains(language.Extensions, extension)
}

func (r *renderer) renderOne(ctx context.Context, args []string, plan batch.Plan) error {
	program, err := r.loadOne(ctx, args)
	if err != nil {
		return err
	}
	output := r.output
	if r.toFolder() {
		output = plan.Jobs()[0].Output
	}
	if err := batch.Guard(output, args...); err != nil {
		return usage(err)
	}
	config := r.config(ctx)
	if output == "-" {
		config.Stdout = os.Stderr
	}
	err = r.endLine(r.draw(ctx, program, config, output))
	if err == nil && r.output == "" {
		fmt.Fprintf(os.Stderr, "Wrote %s.\n", output)
	}
	return err
}

func (r *renderer) renderMany(ctx context.Context, jobs []batch.Job) error {
	if len(jobs) == 0 {
		return usagef("found no programs to render; they end in one of %s", strings.Join(r.extensions(), " "))
	}
	display := batch.Display{Stdout: os.Stdout, Stderr: os.Stderr, Progress: terminal.CanRedraw(os.Stderr)}
	switch failures := batch.Run(ctx, jobs, r.renderJob, display); {
	case ctx.Err() != nil:
		return observe.ErrInterrupted
	case failures > 0:
		return fmt.Errorf("%d of %d programs failed", failures, len(jobs))
	case display.Progress:
		fmt.Fprintf(os.Stderr, "Rendered %d of %[1]d.\n", len(jobs))
	}
	return nil
}

func (r *renderer) renderJob(ctx context.Context, job batch.Job, stdout, stderr io.Writer) error {
	program, err := r.loadFile(job.Source)
	if err != nil {
		return err
	}
	config := r.config(ctx)
	config.Stdin, config.Stdout, config.Stderr = nil, stdout, stderr
	return r.draw(ctx, program, config, job.Output)
}

// draw runs a program and writes its drawing. One that fails before it draws leaves output alone.
func (r *renderer) draw(ctx context.Context, program *program, config repl.Config, output string) error {
	config.Turtle = r.options.NewTurtle()
	err := r.runProgram(ctx, program, config, false)
	if succeeded(err) {
		err = nil
	}
	if config.Turtle.Empty() {
		if err != nil {
			return err
		}
		fmt.Fprintf(config.Stderr, "%s drew nothing.\n", program.file.Name())
	}
	options := r.options
	options.Limits = config.Limits
	options.Notify = func(notice string) { fmt.Fprintf(config.Stderr, "%s: %s\n", program.file.Name(), notice) }
	return andThen(err, r.save(ctx, config.Turtle, options, output))
}

func (r *renderer) save(ctx context.Context, drawn *turtle.Turtle, options picture.Options, output string) error {
	if output == "-" {
		stdout := bufio.NewWriter(os.Stdout)
		return cmp.Or(picture.Write(ctx, stdout, r.format, drawn, options), stdout.Flush())
	}
	if output != r.output { // -o names a folder, which need not exist yet
		if err := os.MkdirAll(filepath.Dir(output), 0o777); err != nil {
			return err
		}
	}
	return picture.SaveAs(ctx, output, r.format, drawn, options)
}
