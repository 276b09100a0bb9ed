package web

import "strings"

// reword changes a message that was written for the command line, so that it asks only for what the
// user of the page can do.
func (c *Config) reword(text string) string {
	changes := []string{
		"try --strategies ", "try the strategies ",
		"takes no --except", "takes no exceptions",
		"; diagram can", "; the Step view can",
		"name the encoding, as in --encoding windows-1251", "save the file as UTF-8 and open it again",
	}
	if c.fixedLimits {
		changes = append(changes, " (--timeout)", "", " (--max-memory)", "", " (--max-depth)", "", " (--max-steps)", "")
	}
	return strings.NewReplacer(changes...).Replace(text)
}
