// Workbench runs Calculator, Charme, Scheme and Logo, at one REPL or from files.
package main

import "example.com/workbench/cli"

func main() { cli.Main() }
