package diagram

import (
	"context"
	"errors"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Command gives ":env".
func Command() repl.Command {
	return repl.Command{Name: "env", Summary: "show the frames of the environment and their bindings", Run: showEnvironment}
}

func showEnvironment(_ context.Context, session *repl.Session, argument source.Span) error {
	if argument.Text() != "" {
		return errors.New(":env takes no argument")
	}
	snapshotter, err := Snapshotter(session)
	if err == nil {
		session.Show(Text(*atRest(session, snapshotter)))
	}
	return err
}
