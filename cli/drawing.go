package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/batch"
)

func addSVGFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "svg", "", "write the turtle's drawing to `FILE`")
	cmd.MarkFlagFilename("svg", "svg")
}

// checkSVG keeps the file of --svg from being a program, as when its name was forgotten.
func (s *settings) checkSVG(path string, sources ...string) error {
	if err := batch.Guard(path, sources...); err != nil {
		return usage(err)
	}
	if s.isSourceName(path) {
		return usagef("--svg takes the name of the picture to write, and %s is the name of a program", path)
	}
	return nil
}

func (s *settings) isSourceName(path string) bool {
	return slices.Contains(s.extensions(), strings.ToLower(filepath.Ext(path)))
}
