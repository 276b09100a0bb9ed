package printer

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

func (p *printer) printAtom(v value.Value) {
	switch object := v.Object().(type) {
	case value.Symbol:
		p.printSymbol(object.String())
	case *value.String:
		p.printRunes(object.Runes, '"')
	case *value.Bytevector:
		p.printBytes(object.Bytes)
	case *value.Thunk:
		p.add(ellipsis)
	case *value.RecordType:
		p.add("#[record-type " + typeName(object) + "]")
	case value.Opaque:
		p.add("#[" + object.Describe() + "]")
	default:
		p.printImmediate(v)
	}
}

func (p *printer) printImmediate(v value.Value) {
	if n, ok := v.Int(); ok {
		p.piece = strconv.AppendInt(p.piece, n, 10)
	} else if n, ok := v.Number(); ok {
		p.printNumber(n)
	} else if char, ok := v.Char(); ok {
		p.printChar(char)
	} else {
		p.add(p.constantName(v))
	}
}

// printNumber does not work out the digits of a huge number only to drop them.
func (p *printer) printNumber(n number.Number) {
	const hugeBits = 1 << 16
	switch bits := n.Bits(); {
	case p.Limit == 0 || bits <= hugeBits:
		p.add(n.String())
	case n.IsExactInteger():
		p.add(fmt.Sprintf("#[integer of %d bits]", bits))
	default:
		p.add(fmt.Sprintf("#[number of %d bits]", bits))
	}
}

func (p *printer) constantName(v value.Value) string {
	switch {
	case v.IsBool() && p.BoolWords:
		return strconv.FormatBool(!v.IsFalse())
	case v.IsFalse():
		return "#f"
	case v.IsBool():
		return "#t"
	case v.IsNil():
		return "()"
	case v.IsUnspecified():
		return "#!unspecific"
	case v.IsDefault():
		return "#!default"
	case v.IsEOF():
		return "#[eof]"
	case v.IsZero():
		return "#!unassigned"
	}
	return "#[object]"
}

func (p *printer) printChar(char rune) {
	if p.Display {
		p.piece = utf8.AppendRune(p.piece, char)
	} else {
		p.add(`#\` + charName(char))
	}
}

// charName gives what follows #\ in the written form of a character.
func charName(char rune) string {
	switch char {
	case 0:
		return "null"
	case '\a':
		return "alarm"
	case '\b':
		return "backspace"
	case '\t':
		return "tab"
	case '\n':
		return "newline"
	case '\r':
		return "return"
	case 0x1b:
		return "escape"
	case ' ':
		return "space"
	case 0x7f:
		return "delete"
	}
	if !unicode.IsPrint(char) {
		return fmt.Sprintf("x%x", char)
	}
	return string(char)
}

// printRunes prints the text of a string or symbol: bare, or between quotes and with escapes.
func (p *printer) printRunes(runes []rune, quote rune) {
	if !p.Display {
		p.add(string(quote))
	}
	for i := 0; i < len(runes) && p.err == nil; i++ {
		if char := runes[i]; p.Display || char != quote && char != '\\' && unicode.IsPrint(char) {
			p.piece = utf8.AppendRune(p.piece, char)
		} else {
			p.add(escape(char))
		}
		p.spill()
	}
	if !p.Display {
		p.add(string(quote))
	}
}

func escape(char rune) string {
	const plain, letters = "\a\b\t\n\r\"|\\", `abtnr"|\`
	if at := strings.IndexRune(plain, char); at >= 0 {
		return `\` + letters[at:at+1]
	}
	return fmt.Sprintf(`\x%x;`, char)
}

func (p *printer) printSymbol(name string) {
	if p.Display || !reader.NeedsBars(name) {
		p.add(name)
	} else {
		p.printRunes([]rune(name), '|')
	}
}

func (p *printer) printBytes(bytes []byte) {
	p.add("#u8(")
	for i := 0; i < len(bytes) && p.err == nil; i++ {
		if i > 0 {
			p.add(" ")
		}
		p.piece = strconv.AppendInt(p.piece, int64(bytes[i]), 10)
		p.spill()
	}
	p.add(")")
}
