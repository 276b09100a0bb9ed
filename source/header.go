package source

import "strings"

// maxLangLine spares Header from splitting the whole of a program that is on one line.
const maxLangLine = 100

// Header finds the lines at the top of a program that belong to no language: a "#!" line that
// names an interpreter, then "#lang NAME". It gives the name, if any, and the length of the lines
// in bytes. Blank lines, ";" comments and "#| |#" comments may come before "#lang".
func Header(text string) (language string, length int) {
	if strings.HasPrefix(text, "#!/") || strings.HasPrefix(text, "#! ") {
		for line := range strings.Lines(text) {
			length = len(line)
			break
		}
	}
	end, commentDepth := length, 0
	for line := range strings.Lines(text[length:]) {
		end += len(line)
		line = strings.TrimSpace(line)
		if commentDepth > 0 || strings.HasPrefix(line, "#|") {
			commentDepth += strings.Count(line, "#|") - strings.Count(line, "|#")
			if commentDepth > 0 || strings.HasSuffix(line, "|#") {
				continue
			}
			break
		}
		if line == "" || line[0] == ';' {
			continue
		}
		line, _, _ = strings.Cut(line, ";")
		if words := strings.Fields(head(line, maxLangLine)); len(words) > 1 && words[0] == "#lang" {
			return strings.Join(words[1:], " "), end
		}
		break
	}
	return "", length
}
