// Package pdf makes a profile's PDF, which is tagged and archival: PDF/UA-1, and PDF/A-3a or PDF/A-2a.
//
// It takes three steps, each a package below this one: layout, draw and finish.
package pdf

import (
	"cmp"
	"errors"
	"strings"

	"golang.org/x/sync/errgroup"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/pdf/draw"
	"mapdoc/internal/pdf/finish"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/layout"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Printer makes the PDFs of one project. It is safe for concurrent use.
type Printer struct {
	settings  *profile.Settings
	fallbacks []*fonts.Font
	verdicts  perImage[error]
	pictures  perImage[*picture.Picture]
}

// NewPrinter inspects the fonts that the settings name.
func NewPrinter(settings *profile.Settings) (*Printer, problem.List) {
	p := &Printer{settings: cmp.Or(settings, &profile.Settings{})}
	var problems problem.List
	for _, file := range p.settings.FontFiles {
		if file.Data == nil {
			continue // the loader has said why
		}
		if font, err := fonts.Open(file.Data); err != nil {
			problems.Errorf(file.Place, RuleUnusableFont, "the font %q cannot be used: %v", problem.Short(file.Name), err)
		} else {
			p.fallbacks = append(p.fallbacks, font)
		}
	}
	return p, problems
}

// Options override the settings and the profile. The zero value overrides nothing.
type Options struct{ Paper, Layout string }

// Print returns a document's PDF.
func (p *Printer) Print(d *document.Document, options Options) ([]byte, error) {
	var about finish.Metadata
	var describing errgroup.Group // writing the attachment need not wait for the pages
	describing.Go(func() (err error) {
		about, err = p.metadata(d)
		return err
	})
	parts := d.Profile.Display.PDF.Parts
	if len(parts) == 0 {
		parts = p.settings.PDF.Parts
	}
	set := fonts.NewSet(p.fallbacks)
	book := layout.Book(d, layout.Options{
		Paper: cmp.Or(options.Paper, p.settings.Paper),
		Grid:  cmp.Or(options.Layout, d.Profile.Display.Layout) == profile.LayoutGrid,
		Parts: parts, Fonts: set, Picture: p.picture,
	})
	drawing, err := draw.Book(book, set)
	if err := errors.Join(err, describing.Wait()); err != nil {
		return nil, err
	}
	return finish.File(book, drawing, about)
}

func (p *Printer) metadata(d *document.Document) (finish.Metadata, error) {
	source := d.Profile
	about := finish.Metadata{
		Title: d.Title, Language: d.Language, Date: source.Date, Publisher: source.Organization, Licence: source.License,
		Address: cmp.Or(source.Repository.URL, d.Address), Description: d.Description[:min(len(d.Description), 1)].String(),
	}
	if strings.TrimSpace(fonts.Clean(about.Title)) == "" { // PDF/UA demands one
		about.Title = source.ID
	}
	for _, author := range source.Authors {
		about.Authors = append(about.Authors, author.Name)
	}
	if about.Authors == nil && source.Organization != "" {
		about.Authors = []string{source.Organization}
	}
	if cmp.Or(source.Display.PDF.AttachSource, p.settings.PDF.AttachSource) == profile.No {
		return about, nil
	}
	data, err := export.YAML(source)
	name := strings.TrimSuffix(document.PDFName(source), ".pdf") + ".yaml"
	about.Source = &finish.Attachment{Name: name, Description: d.Words.Say("pdf_attachment"), Data: data}
	return about, err
}
