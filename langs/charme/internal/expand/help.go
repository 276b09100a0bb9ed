package expand

import (
	"sync"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// advice says how a keyword is used.
func (k *keyword) advice() string {
	switch {
	case k.rewrite != nil:
		return "It is a macro, so it can only stand first in a list."
	case k.usage == k.name:
		return k.help
	}
	return "The form is " + k.usage + "."
}

// A Topic is the help for a built-in keyword.
type Topic struct {
	Name, Usage, Help string
}

// Topics explains all the built-in keywords.
func Topics() []Topic {
	var topics []Topic
	for _, k := range append(keywords(), yieldingForms()...) {
		topics = append(topics, Topic{k.name, k.usage, k.help})
	}
	return topics
}

// Help explains a keyword, or a variable that the program has defined. It knows nothing of the
// library's procedures.
func (n *Namespace) Help(name string) (string, bool) {
	symbol := value.Intern(name)
	meaning := n.bindings[syntax.Identifier{Name: symbol}]
	if meaning == nil && n.keywords[symbol] != nil {
		meaning = n.keywords[symbol]
	}
	if from := n.origins[symbol]; (from == fromLanguage || from == fromLibrary) && !n.isOwn(symbol, meaning) {
		return name + "\nThe name that one of Racket's modules has. docs/charme-racket.md lists those.", true
	}
	switch meaning := meaning.(type) {
	case *keyword:
		if meaning.rewrite != nil {
			return name + "\nA macro of this program.", true
		}
		return meaning.usage + "\n" + meaning.help, true
	case *variable:
		if cell := meaning.global.Cell; cell.Bound && !meaning.global.Builtin {
			return n.describeValue(name, cell.Value), true
		}
	}
	if k := keywordNamed(n.yielding, name); k != nil {
		return k.usage + "\n" + k.help, true
	}
	return "", false
}

func (x *Expander) describeValue(name string, v value.Value) string {
	if procedure, ok := value.As[core.Compound](v); ok && procedure.Lambda().Source != nil {
		lambda, _ := procedure.Lambda().Source().Pair()
		rest, _ := lambda.Cdr.Pair()
		return x.runtime.Brief(value.Cons(value.Intern(name).Value(), rest.Car)) + "\nA procedure of this program."
	}
	return name + "\nA variable of this program. Its value is " + x.runtime.Brief(v) + "."
}

// IsKeyword reports whether a name is that of a built-in keyword.
func IsKeyword(name string) bool { return keywordNames()[name] }

var keywordNames = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for _, k := range keywords() {
		names[k.name] = true
	}
	return names
})
