package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/internal/editing"
	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/internal/views/picture"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A saver is :save for the definitions of a session.
type saver struct {
	// savePicture takes a file whose extension is a picture's.
	savePicture func(context.Context, *repl.Session, source.Span) error
	// written holds what each file was last given.
	written map[string]saved
}

// What was saved need not be kept when it is replaced, unless the session has started afresh since.
type saved struct {
	program         string
	firstDefinition source.Span
}

// savingDefinitions makes the :save among commands write programs as well as pictures.
func savingDefinitions(commands []repl.Command, sandbox bool) []repl.Command {
	save := &commands[slices.IndexFunc(commands, func(c repl.Command) bool { return c.Name == "save" })]
	s := saver{save.Run, map[string]saved{}}
	save.Summary, save.Run = "save your definitions, or the drawing as .svg or .png", s.save
	if sandbox {
		save.Refusal = ":save cannot write files in the sandbox"
	}
	return commands
}

func (s saver) save(ctx context.Context, session *repl.Session, argument source.Span) error {
	path, language := strings.Trim(argument.Text(), `"`), session.Language()
	if slices.Contains(language.Extensions, strings.ToLower(filepath.Ext(path))) {
		return s.saveDefinitions(session, path)
	}
	if _, err := picture.FormatOf(path); err != nil && len(language.Extensions) > 0 {
		return fmt.Errorf(":save needs the name of a file. It must end in .svg or .png for the drawing, or in %s for definitions", language.Extensions[0])
	}
	return s.savePicture(ctx, session, argument)
}

func (s saver) saveDefinitions(session *repl.Session, path string) error {
	forms := editing.Definitions(session.Language(), session.Definitions())
	if len(forms) == 0 {
		return errors.New("there are no definitions to save")
	}
	program := editing.Program(forms)
	if err := s.keepOld(session, path, program); err != nil {
		return fmt.Errorf("cannot keep a copy of %s, so it was left alone: %w", path, err)
	}
	if err := atomicfile.WriteBytes(path, []byte(program)); err != nil {
		return err
	}
	s.written[path] = saved{program, session.Definitions()[0]}
	session.Host().Notice("Saved the definitions in %s.", path)
	return nil
}

// keepOld copies a file that is about to be replaced, unless it holds only what :save put there
// and the session still has.
func (s saver) keepOld(session *repl.Session, path, program string) error {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil // there is nothing to lose, or the write will say what is wrong
	}
	old, err := os.ReadFile(path)
	if err != nil || string(old) == program || s.written[path] == (saved{string(old), session.Definitions()[0]}) {
		return err
	}
	for number := 1; ; number++ {
		copyPath := path + "." + strconv.Itoa(number) + ".bak"
		file, err := os.OpenFile(copyPath, os.O_WRONLY|os.O_CREATE|os.O_EXCL, info.Mode().Perm())
		if errors.Is(err, fs.ErrExist) {
			continue
		} else if err != nil {
			return err
		}
		_, err = file.Write(old)
		if err = errors.Join(err, file.Sync(), file.Close()); err == nil {
			session.Host().Notice("The old %s is kept as %s.", path, copyPath)
		}
		return err
	}
}
