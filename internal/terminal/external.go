package terminal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// EditCommand gives :edit for a session on t, or on a pipe if t is nil.
func EditCommand(t *Terminal, sandbox bool) repl.Command {
	command := repl.Command{Name: "edit", Args: "[NAME]", Summary: "change a definition, or the last input, in your editor", Run: t.editCode}
	if sandbox {
		command.Refusal = ":edit cannot start an editor in the sandbox"
	} else if t == nil {
		command.Refusal = ":edit needs a terminal"
	}
	return command
}

func (t *Terminal) editCode(ctx context.Context, session *repl.Session, argument source.Span) error {
	text, err := t.codeFor(session, argument)
	if err != nil {
		return err
	}
	edited, err := t.edit(strings.TrimLeft(text+"\n", "\n"))
	if err != nil {
		return err
	}
	if trimmed := strings.TrimSpace(edited); trimmed == "" || trimmed == strings.TrimSpace(text) {
		session.Host().Notice("Nothing was changed, so nothing was run.")
		return nil
	}
	t.remember(edited)
	t.lastEdit = edited
	err = session.Run(ctx, source.NewFile("<edit>", edited).Span(), session.Show)
	if _, leaves := errors.AsType[*repl.Exit](err); err != nil && !leaves {
		t.Report(err)
		session.Host().Notice("Your text is kept: :edit alone opens it again.")
		return nil
	}
	return err
}

// codeFor gives the definition of a name, or with no name the last input that was not a command.
func (t *Terminal) codeFor(session *repl.Session, name source.Span) (string, error) {
	if name.Text() == "" {
		for _, entry := range slices.Backward(t.history.entries[session.Language().Name]) {
			if !strings.HasPrefix(strings.TrimSpace(entry), ":") {
				return entry, nil
			}
		}
		return t.lastEdit, nil
	}
	forms := editing.Definitions(session.Language(), session.Definitions())
	if form, found := editing.Find(forms, name.Text()); found {
		return form.Text, nil
	}
	var names []string
	for _, form := range forms {
		names = append(names, form.Name)
	}
	missing := source.Errorf(name, "no definition of %s has been typed or loaded with :load", name.Text())
	missing.Hint = source.DidYouMean(name.Text(), names)
	return "", missing
}

// edit lets the person change text in the editor that $VISUAL or $EDITOR names.
func (t *Terminal) edit(text string) (string, error) {
	extension := ".txt"
	if session := t.session.Load(); session != nil && len(session.Language().Extensions) > 0 {
		extension = session.Language().Extensions[0]
	}
	draft, err := os.CreateTemp("", "workbench-*"+extension)
	if err != nil {
		return "", err
	}
	defer os.Remove(draft.Name())
	_, err = draft.WriteString(text)
	if err := cmp.Or(err, draft.Close()); err != nil {
		return "", err
	}
	if err := t.runEditor(draft.Name()); err != nil {
		return "", err
	}
	edited, err := source.ReadFile(draft.Name())
	if err != nil {
		return "", err
	}
	return edited.Text(), nil
}

func (t *Terminal) runEditor(path string) error {
	t.screen.freshLine()
	if t.editor != nil {
		t.editor.release()
		defer t.editor.modes.running()
	}
	// Ctrl-C now belongs to the editor, and must not cost the person what they write there.
	defer t.session.Store(t.session.Swap(nil))
	program := cmp.Or(os.Getenv("VISUAL"), os.Getenv("EDITOR"), defaultEditor)
	command := editorCommand(program, path)
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, t.screen.file, os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("the editor %q failed (%w); $VISUAL or $EDITOR names the one to use", program, err)
	}
	return nil
}
