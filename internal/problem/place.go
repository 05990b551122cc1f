package problem

import (
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"
)

// File is a source that places point into. Text is empty for files that have no lines to quote.
type File struct {
	Name string // as the user would type it, with forward slashes
	Text string

	once   sync.Once
	starts []int
}

// Line returns line n, counted from 1, or "" if there is none.
func (f *File) Line(n int) string {
	text := f.from(n)
	if text == "" {
		return ""
	}
	return strings.TrimSuffix(text[:len(text)-len(f.from(n+1))], "\n")
}

// from returns the text from the start of line n on.
func (f *File) from(n int) string {
	if f == nil {
		return ""
	}
	f.once.Do(func() {
		start := 0
		for line := range strings.Lines(f.Text) {
			f.starts = append(f.starts, start)
			start += len(line)
		}
	})
	if n < 1 || n > len(f.starts) {
		return ""
	}
	return f.Text[f.starts[n-1]:]
}

// Place is a position in a file. Line and Column count from 1; zero means unknown.
type Place struct {
	File   *File
	Line   int
	Column int // in characters
}

// In returns the place that stands for a whole file.
func In(name string) Place { return Place{File: &File{Name: name}} }

// FileName returns the file's name, or "" for the zero place.
func (p Place) FileName() string {
	if p.File == nil {
		return ""
	}
	return p.File.Name
}

func (p Place) String() string {
	switch {
	case p.Line == 0:
		return p.FileName()
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.FileName(), p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.FileName(), p.Line, p.Column)
}

// Rest returns the file's text from this place on.
func (p Place) Rest() string {
	text := p.File.from(p.Line)
	for range p.Column - 1 {
		_, size := utf8.DecodeRuneInString(text)
		text = text[size:]
	}
	return text
}

// Find narrows the place of a long value to the first occurrence of needle in it.
// It returns p itself when the file does not spell the needle out.
func (p Place) Find(needle string) Place {
	if before, _, found := strings.Cut(p.Rest(), needle); found {
		return p.After(before)
	}
	return p
}

// After returns the place that follows text, which starts at p.
func (p Place) After(text string) Place {
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		p.Line += strings.Count(text, "\n")
		p.Column, text = 1, text[last+1:]
	}
	p.Column = max(p.Column, 1) + utf8.RuneCountInString(text)
	return p
}
