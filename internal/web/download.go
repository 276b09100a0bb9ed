package web

import (
	"bytes"
	"errors"
	"fmt"

	"example.com/workbench/internal/views/picture"
	"example.com/workbench/turtle"
)

// download sends the drawing as a file, or as much of it as there is time to write.
func (j *job) download() error {
	name := "drawing." + j.request.Format
	format, err := picture.FormatOf(name)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	switch err := picture.Write(j.ctx, &file, format, j.tab.session.Host().Turtle, picture.Options{Limits: j.tab.config.Limits}); {
	case errors.Is(err, turtle.ErrPartial):
		j.tab.say(notice, fmt.Sprintf("Saving %s was stopped or ran out of time, so %v.\n", name, turtle.ErrPartial))
	case err != nil:
		return err
	}
	j.tab.send(message{Download: &download{name, file.Bytes()}})
	return nil
}
