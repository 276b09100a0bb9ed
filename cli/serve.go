package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"example.com/workbench/examples"
	"example.com/workbench/internal/web"
	"example.com/workbench/repl"
)

const (
	// usualPort is tried first, since a browser keeps the editor's text apart for each port.
	usualPort = 8417
	// pageLanguage is the one that a new page starts in: it has the most to look at.
	pageLanguage = "logo"
)

// serveFlags holds the flags of "serve".
type serveFlags struct {
	*settings
	port   int
	noOpen bool
}

func newServeCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve [FILE]",
		Short: "Open the workbench in a browser",
		Long: `Open the workbench in a browser: an editor, a console, the live turtle, a stepper
and the comparison of strategies. With FILE, the page opens on that program, and
its Save button writes to it.

It listens on 127.0.0.1 only, and prints its address, with a secret token, as the
first line of standard output. Programs run in the sandbox, for a minute at most
unless --timeout says otherwise. Ctrl-C ends it.`,
		Example: `  workbench serve
  workbench serve tree.logo
  workbench serve --port 0 --no-open`,
	}
	s := &serveFlags{}
	cmd.Flags().IntVar(&s.port, "port", usualPort, "listen on `PORT`, or on any free one for 0")
	cmd.Flags().BoolVar(&s.noOpen, "no-open", false, "do not open a browser")
	s.settings = addSettings(cmd, languages)
	cmd.Flags().MarkHidden("sandbox") // it is always on
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return s.execute(cmd.Context(), args, cmd.Flags().Changed("port"))
	}
	return cmd
}

func (s *serveFlags) execute(ctx context.Context, args []string, portGiven bool) error {
	if s.port < 0 || s.port > math.MaxUint16 {
		return usagef("--port takes a number from 0 to %d", math.MaxUint16)
	}
	config, err := s.webConfig(ctx, args)
	if err != nil {
		return err
	}
	server, err := web.Listen(s.port, config)
	if err != nil && !portGiven {
		server, err = web.Listen(0, config)
	}
	if err != nil {
		return fmt.Errorf("cannot listen on port %d: %w; try --port 0", s.port, cmp.Or(errors.Unwrap(err), err))
	}
	fmt.Println(server.URL())
	fmt.Fprintln(os.Stderr, "The workbench is at that address. Ctrl-C ends it.")
	if !s.noOpen {
		go openBrowser(server.URL())
	}
	return server.Serve(ctx)
}

func (s *serveFlags) webConfig(ctx context.Context, args []string) (web.Config, error) {
	config := web.Config{Languages: s.languages(), Examples: examples.Files(), Limits: s.limits, Seed: s.seed, Encoding: s.encoding}
	var err error
	if config.First, err = repl.Find(s.languages(), cmp.Or(s.dialect.name, s.lang, pageLanguage)); err != nil {
		return config, usage(err)
	}
	if len(args) > 0 {
		if info, err := os.Stat(args[0]); args[0] == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular() {
			return config, usagef("serve needs an ordinary file, which the page can open again and save")
		}
		program, err := s.loadOne(ctx, args)
		if err != nil {
			return config, err
		}
		config.First = program.language
		if config.File, err = filepath.Abs(args[0]); err != nil {
			return config, err
		}
	}
	strategy, err := config.First.ParseStrategy(s.strategy)
	config.Strategy = strategy.String()
	return config, usage(err)
}

func openBrowser(url string) {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	if browser.OpenURL(url) != nil {
		fmt.Fprintln(os.Stderr, "No browser could be opened; open the address in one yourself.")
	}
}
