package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/process"
)

// fitMemory lowers the memory limit to what the system allows, and says so if the user asked for more.
func (s *settings) fitMemory(cmd *cobra.Command) {
	asked := s.limits.MaxMemory
	if s.limits.MaxMemory = process.FitMemory(asked); s.limits.MaxMemory < asked && cmd.Flags().Changed("max-memory") {
		fmt.Fprintf(os.Stderr, "The system's limit on memory (ulimit) lowers --max-memory to %d MiB.\n", s.limits.MaxMemory>>20)
	}
}
