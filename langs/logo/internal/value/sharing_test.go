package value_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/langs/logo/internal/value"
)

func unlimited(_, _ int64) error { return nil }

// recent picks one of the last few, so that a value is often built on twice.
func recent[T any](random *rand.Rand, all []T) T {
	return all[max(len(all)-1-random.IntN(5)/3, 0)]
}

// TestWordsNeverChange builds words from each other at random, beside plain copies.
func TestWordsNeverChange(t *testing.T) {
	type word struct {
		value.Value
		want []rune
	}
	for seed := range uint64(16) {
		random := rand.New(rand.NewPCG(seed, 0))
		pieces := []word{{value.Word("a"), []rune("a")}, {value.Int(1207), []rune("1207")}, {value.Word("xyz"), []rune("xyz")}}
		if seed%2 == 0 {
			pieces = append(pieces, word{value.Word("é語"), []rune("é語")})
		}
		words := []word{{value.Word(""), nil}}
		for range 300 {
			front, back := recent(random, words), pieces[random.IntN(len(pieces))]
			if letters, _ := front.Letters(); random.IntN(4) == 0 && letters.Len() > 2 {
				from, to := random.IntN(2), letters.Len()-random.IntN(2)
				words = append(words, word{letters.Slice(from, to), front.want[from:to]})
				continue
			}
			if random.IntN(2) == 0 {
				front, back = back, front
			}
			joined, _ := value.Join(front.Value, back.Value, unlimited)
			words = append(words, word{joined, slices.Concat(front.want, back.want)})
		}
		for _, w := range words {
			capitals := value.Word(strings.ToUpper(string(w.want)))
			if w.Text() != string(w.want) || !(value.Equality{IgnoreCase: true}).Atoms(w.Value, capitals) {
				t.Fatalf("seed %d: got %s, want %s", seed, w.Text(), string(w.want))
			}
		}
	}
}

// TestListsNeverChange does the same with lists.
func TestListsNeverChange(t *testing.T) {
	type list struct {
		value.Value
		want []value.Value
	}
	for seed := range uint64(16) {
		random := rand.New(rand.NewPCG(seed, 0))
		lists := []list{{value.List(nil), nil}}
		for i := range int64(500) {
			l := recent(random, lists)
			switch choice := random.IntN(12); {
			case choice > 2 || len(l.want) == 0:
				l.Value, _ = value.Append(l.Value, value.Int(i), unlimited)
				l.want = append(slices.Clip(l.want), value.Int(i))
			case choice == 0:
				_, l.Value, _ = l.Split()
				l.want = l.want[1:]
			case choice == 1:
				l.Value, _ = value.ButLast(l.Value, unlimited)
				l.want = l.want[:len(l.want)-1]
			default:
				l.List()
			}
			lists = append(lists, l)
		}
		for _, l := range slices.Backward(lists) {
			if links, _ := l.List(); !slices.Equal(slices.Collect(links.All()), l.want) {
				t.Fatalf("seed %d: got %v, want %v", seed, l.Value, l.want)
			}
		}
	}
}
