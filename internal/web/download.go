package web

import (
	"bytes"

	"example.com/workbench/internal/views/picture"
)

// download sends the drawing as a file.
func (j *job) download() error {
	name := "drawing." + j.request.Format
	format, err := picture.FormatOf(name)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if err := picture.Write(&file, format, j.tab.session.Host().Turtle, picture.Options{}); err != nil {
		return err
	}
	j.tab.send(message{Download: &download{name, file.Bytes()}})
	return nil
}
