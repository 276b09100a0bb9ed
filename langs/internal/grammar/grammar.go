// Package grammar joins hand-written lexers to participle.
//
// Every language reads the same way. Its lexer collects the tokens of one top-level form, watching
// the nesting; a struct-tag grammar with no lookahead gives them their structure; the language
// turns the result into its own values. Handing over one form at a time keeps participle from
// reading past it, which would block on a pipe.
package grammar

import (
	"errors"
	"io"
	"time"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"example.com/workbench/source"
)

// A Parser reads the grammar given by the struct tags of T. It is safe for concurrent use.
type Parser[T any] struct {
	parser *participle.Parser[T]
}

// New builds a parser whose grammar refers to token types by the given names. It panics if the
// grammar is faulty. Building takes about half a millisecond, so do it on first use.
func New[T any](tokenTypes map[string]lexer.TokenType, options ...participle.Option) *Parser[T] {
	options = append(options, participle.Lexer(definition(tokenTypes)), participle.UseLookahead(0))
	return &Parser[T]{participle.MustBuild[T](options...)}
}

// Parse reads all of the tokens as one T. When they do not fit the grammar it returns nil and the
// index of the token at fault, which is len(tokens) if they end too early.
//
// It overwrites the Pos.Offset of each token with the token's index, so a grammar node's Pos and
// EndPos lead back to whatever else the lexer knows about its tokens.
func (p *Parser[T]) Parse(tokens []lexer.Token) (tree *T, fault int) {
	for i := range tokens {
		tokens[i].Pos.Offset = i
	}
	peeker, err := lexer.Upgrade(&replay{tokens: tokens})
	if err == nil {
		tree, err = p.parser.ParseFromLexer(peeker)
	}
	if err == nil {
		return tree, 0
	}
	if placed, ok := errors.AsType[participle.Error](err); ok {
		return nil, placed.Position().Offset
	}
	return nil, 0
}

// ParseWithin is [Parser.Parse] within the limits of the scanner that the tokens came from. If it
// is stopped it gives nil, and the scanner's Err says why.
//
// Participle cannot be interrupted, so a long form is parsed on a goroutine that can be left to
// finish alone. The memory for that is asked for first.
func (p *Parser[T]) ParseWithin(input *source.Scanner, tokens []lexer.Token) (tree *T, fault int) {
	const longForm, bytesPerToken, checkInterval = 10_000, 700, 10 * time.Millisecond
	if len(tokens) < longForm {
		return p.Parse(tokens)
	}
	if !input.Allows(int64(len(tokens)) * bytesPerToken) {
		return nil, 0
	}
	type outcome struct {
		tree  *T
		fault int
	}
	done := make(chan outcome, 1)
	go func() {
		tree, fault := p.Parse(tokens)
		done <- outcome{tree, fault}
	}()
	for input.Allows(0) {
		select {
		case parsed := <-done:
			return parsed.tree, parsed.fault
		case <-time.After(checkInterval):
		}
	}
	return nil, 0
}

type definition map[string]lexer.TokenType

func (d definition) Symbols() map[string]lexer.TokenType { return d }

func (definition) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("this grammar reads tokens, not text")
}

// replay hands participle the tokens that a lexer has already collected.
type replay struct {
	tokens []lexer.Token
	next   int
}

func (r *replay) Next() (lexer.Token, error) {
	if r.next == len(r.tokens) {
		return lexer.EOFToken(lexer.Position{Offset: r.next}), nil
	}
	r.next++
	return r.tokens[r.next-1], nil
}
