package describe

import (
	"strconv"
	"strings"
)

// FreshName gives a name that is not taken, and takes it: name itself, or else name₁, name₂ and so on.
func FreshName(name string, taken map[string]bool) string {
	fresh := name
	for number := 1; taken[fresh]; number++ {
		fresh = name + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(number))
	}
	taken[fresh] = true
	return fresh
}
