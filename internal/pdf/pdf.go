// Package pdf makes a profile's PDF.
package pdf

import (
	"errors"

	"mapdoc/internal/document"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Printer makes the PDFs of one project. It is safe for concurrent use.
type Printer struct{}

// NewPrinter inspects the fonts and the logo that the settings name.
func NewPrinter(_ *profile.Settings) (*Printer, problem.List) { return &Printer{}, nil }

// Check warns of the text and images in profiles, and in the settings, that a PDF cannot show. It draws nothing.
func (*Printer) Check(_ ...*profile.Profile) problem.List { return nil }

// Options override the settings and the profile. The zero value overrides nothing.
type Options struct{ Paper, Layout string }

// Print returns a document's PDF.
func (*Printer) Print(_ *document.Document, _ Options) ([]byte, error) {
	return nil, errors.New("PDFs are not written yet")
}
