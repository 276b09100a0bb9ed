package terminal

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/chzyer/readline"
)

// A key is an editing key, spelt as readline reads it if it knows it.
type key string

const (
	noKey          key = ""
	keyHome        key = "\x01"
	keyLeft        key = "\x02"
	keyInterrupt   key = "\x03"
	keyEOF         key = "\x04"
	keyEnd         key = "\x05"
	keyRight       key = "\x06"
	keyCancel      key = "\x07" // leaves a search of the history, and otherwise does nothing
	keyTab         key = "\t"
	keyKillRest    key = "\x0b"
	keyClear       key = "\x0c"
	keyEnter       key = "\r"
	keyDown        key = "\x0e"
	keyAddLine     key = "\x0f"
	keyUp          key = "\x10"
	keyTranspose   key = "\x14"
	keyKillFront   key = "\x15"
	keyKillWord    key = "\x17"
	keySuspend     key = "\x1a"
	keyDelete      key = "\x1b[3~"
	keyWordLeft    key = "\x1bb"
	keyWordRight   key = "\x1bf"
	keyKillForward key = "\x1bd"
	keyBackspace   key = "\x7f"
	keyOlder       key = "\x1b[5~"
	keyNewer       key = "\x1b[6~"
	keyReindent    key = "\x1bq"
	keyComment     key = "\x1b;"
	keyHelp        key = "\x1bOP"
)

const (
	pasteStart = "\x1b[200~"
	pasteEnd   = "\x1b[201~"
	// unusedControls would be inserted by readline, or in the case of NUL end the input.
	unusedControls = "\x00\x11\x16\x18\x1c\x1d\x1e\x1f"
	// maxTyped is more bytes than a person types between two reads.
	maxTyped = 256
)

// A stroke is one key, or text: a typed character, Enter as "\n", or a whole paste.
type stroke struct {
	key  key
	text string
	// pasted says that the terminal marked the text as a paste. Not all terminals do.
	pasted bool
}

// A keyboard decodes the terminal's input. It holds all that has been typed ahead, so prompts and
// programs get their lines in order.
type keyboard struct {
	input   io.Reader
	unread  []byte
	held    string // decoded text that comes before unread
	pasted  bool   // of held
	afterCR bool
}

// next waits for a stroke.
func (k *keyboard) next() (stroke, error) {
	for k.held == "" {
		key, err := k.decode()
		if key != noKey || err != nil {
			return stroke{key: key}, err
		}
	}
	text := k.held
	k.held = ""
	return stroke{text: text, pasted: k.pasted}, nil
}

// hold puts text back, for the lines that follow.
func (k *keyboard) hold(text string) { k.held = text + k.held }

func (k *keyboard) holdsLine() bool { return strings.Contains(k.held, "\n") }

// isIdle reports whether next will have to wait.
func (k *keyboard) isIdle() bool { return k.held == "" && len(k.unread) == 0 }

func (k *keyboard) discard() { k.held, k.unread = "", nil }

// waitFor reads until enough says that the unread bytes will do.
func (k *keyboard) waitFor(enough func(unread []byte) bool) error {
	for !enough(k.unread) {
		k.unread = slices.Grow(k.unread, 32<<10)
		n, err := k.input.Read(k.unread[len(k.unread):cap(k.unread)])
		k.unread = k.unread[:len(k.unread)+n]
		if n == 0 && err != nil {
			return err
		}
	}
	return nil
}

func (k *keyboard) take(n int) string {
	taken := string(k.unread[:n])
	k.unread = k.unread[n:]
	return taken
}

// decode consumes a key, which it gives, or text, which it holds, or something to be ignored.
func (k *keyboard) decode() (key, error) {
	if err := k.waitFor(utf8.FullRune); err != nil {
		return noKey, err
	}
	if length := textLength(k.unread); length > 0 {
		k.pasted = false
		k.holdText(k.take(length))
		return noKey, nil
	}
	if k.unread[0] == readline.CharEsc {
		return k.decodeEscape()
	}
	if control := k.take(1); control == "\b" {
		return keyBackspace, nil
	} else if !strings.Contains(unusedControls, control) {
		return key(control), nil
	}
	return noKey, nil
}

// textLength measures the text at the start of input. Without bracketed paste, only its company
// tells a pasted TAB from the Tab key: the key follows no more than a little typing, and is followed
// by nothing or by Enter.
func textLength(input []byte) int {
	length := 0
	for utf8.FullRune(input[length:]) {
		r, size := utf8.DecodeRune(input[length:])
		if r == readline.CharBackspace || r < ' ' && r != '\t' && r != '\r' && r != '\n' {
			break
		}
		length += size
	}
	typed := bytes.TrimSuffix(input[:length], []byte(keyEnter))
	if length < maxTyped && !bytes.ContainsAny(typed, "\r\n") && bytes.HasSuffix(typed, []byte(keyTab)) {
		return len(bytes.TrimRight(typed, string(keyTab)))
	}
	return length
}

// holdText turns each CR, LF or CR LF into "\n", even a pair that two reads have split.
func (k *keyboard) holdText(text string) {
	if k.afterCR {
		text = strings.TrimPrefix(text, "\n")
	}
	k.afterCR = strings.HasSuffix(text, "\r")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	k.held = strings.ToValidUTF8(strings.ReplaceAll(text, "\uFEFF", ""), string(utf8.RuneError))
}

func (k *keyboard) decodeEscape() (key, error) {
	if err := k.waitFor(func(unread []byte) bool { return escapeLength(unread) > 0 }); err != nil {
		return noKey, err
	}
	sequence := k.take(escapeLength(k.unread))
	if sequence != pasteStart {
		return escapedKey(sequence), nil
	}
	if err := k.waitFor(func(unread []byte) bool { return bytes.Contains(unread, []byte(pasteEnd)) }); err != nil {
		return noKey, err
	}
	k.afterCR, k.pasted = false, true
	k.holdText(strings.TrimSuffix(k.take(bytes.Index(k.unread, []byte(pasteEnd))), string(keySuspend)))
	k.take(len(pasteEnd))
	return noKey, nil
}

// escapeLength measures the escape sequence at the start of input, or gives 0 if it is unfinished.
// The Esc key before an ordinary one is a sequence by itself, so that the next key is not lost.
func escapeLength(input []byte) int {
	switch {
	case len(input) < 2:
		return 0
	case input[1] == '[' || input[1] == 'O':
		for i := 2; i < len(input); i++ {
			if input[i] < ' ' {
				return i
			} else if input[i] >= '@' {
				return i + 1
			}
		}
		return 0
	case escapedKey(string(input[:2])) != noKey:
		return 2
	}
	return 1
}

func escapedKey(sequence string) key {
	switch sequence[1:] {
	case "[A", "OA":
		return keyUp
	case "[B", "OB":
		return keyDown
	case "[C", "OC":
		return keyRight
	case "[D", "OD":
		return keyLeft
	case "[H", "OH", "[1~", "[7~":
		return keyHome
	case "[F", "OF", "[4~", "[8~":
		return keyEnd
	case "[3~":
		return keyDelete
	case "b", "[1;5D", "[1;3D":
		return keyWordLeft
	case "f", "[1;5C", "[1;3C":
		return keyWordRight
	case "d", "[3;5~":
		return keyKillForward
	case "\x7f":
		return keyKillWord
	case "\r", "[13;2u", "[27;2;13~": // Alt-Enter, and Shift-Enter where a terminal tells it apart
		return keyAddLine
	case "[5~":
		return keyOlder
	case "[6~":
		return keyNewer
	case "q":
		return keyReindent
	case ";":
		return keyComment
	case "OP", "[11~", "h":
		return keyHelp
	}
	return noKey
}
