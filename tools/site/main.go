// Site writes the workbench as a static web site, for any file server. From the top of a clone:
//
//	go run ./tools/site DIR
package main

import (
	"fmt"
	"os"
	"strings"

	"example.com/workbench/internal/web/site"
)

func main() {
	if len(os.Args) != 2 || strings.HasPrefix(os.Args[1], "-") {
		fmt.Fprintln(os.Stderr, "usage: go run ./tools/site DIR")
		os.Exit(2)
	}
	if err := write(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func write(folder string) error {
	built, err := site.Build(".", true)
	if err != nil {
		return err
	}
	if err := built.Write(folder); err != nil {
		return err
	}
	fmt.Printf("%s: %d files, %.1f MB\n", folder, len(built), float64(built.Size())/1e6)
	return nil
}
