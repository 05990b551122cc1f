package document

import (
	"cmp"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

func (d *Document) addOverview() {
	p := d.Profile
	d.Description = d.markdown(p.Description)
	for _, section := range p.Sections {
		d.Sections = append(d.Sections, Section{Anchor: d.anchor("section", section.Title), Title: section.Title, Text: d.markdown(section.Text)})
	}
	fact := func(key string, value rich.Text) {
		if len(value) > 0 {
			d.Facts = append(d.Facts, Row{Key: key, Heading: d.Words.Say(key), Value: value})
		}
	}
	fact("code", rich.Plain(p.Code))
	fact("version", rich.Plain(p.Version))
	fact("date", rich.Plain(d.Date))
	fact("status", rich.Plain(d.Status))
	fact("organization", rich.Plain(p.Organization))
	fact("series", rich.Plain(p.Series))
	fact("authors", d.Authors())
	fact("based_on", d.basedOn())
	fact("omitted", rich.Plain(strings.Join(d.omitted(), "; ")))
	fact("repository", d.deposit())
	if p.License != "" {
		fact("license", rich.Line(address(p.License)))
	}
	fact("language", rich.Plain(languageName(p.Language)))
	if p.Separator != "" {
		fact("separator", rich.Line(rich.Span{Text: d.Words.Get(wording.Changes, "quoted", "text", p.Separator), Style: rich.Mono}))
	}
	var namespaces [][]rich.Span
	for _, entry := range p.Namespaces {
		namespaces = append(namespaces, []rich.Span{{Text: entry.Name + ":", Style: rich.Mono}, {Text: " "}, address(entry.Value)})
	}
	fact("namespaces", line(joined("\n", namespaces...)))
	d.Citation = d.citation()
}

// Authors returns a paragraph for each author: the name, and below it the role, affiliation and e-mail address.
func (d *Document) Authors() rich.Text {
	var authors rich.Text
	for _, author := range d.Profile.Authors {
		email := plain(author.Email)
		if strings.Contains(author.Email, "@") && !strings.ContainsAny(author.Email, " ?:") {
			email[0].Link = rich.WebLink("mailto:" + author.Email)
		}
		authors = append(authors, line(joined("\n", plain(author.Name), joined(", ", plain(author.Role), plain(author.Affiliation)), email))...)
	}
	return authors
}

// Statement returns the repository's statement, for a cover sheet.
func (d *Document) Statement() rich.Text { return d.markdown(d.Profile.Repository.Statement) }

func (d *Document) basedOn() rich.Text {
	if parent := d.Profile.Parent; parent != nil {
		return rich.Line(profileLink(parent, "index.html"))
	}
	return rich.Plain(d.Profile.BasedOn)
}

func (d *Document) omitted() []string {
	if d.Profile.Parent == nil {
		return nil
	}
	var labels []string
	for _, inherited := range d.Profile.Parent.Elements {
		if d.elements[profile.FoldID(inherited.ID)] == nil {
			labels = append(labels, inherited.Label)
		}
	}
	return labels
}

// depositName returns "Repository, Series, no. 4", or as much of that as is known.
func (d *Document) depositName() []rich.Span {
	repository := d.Profile.Repository
	number := ""
	if repository.Number != "" {
		number = d.Words.Say("repository_number", "number", repository.Number)
	}
	return joined(", ", plain(repository.Name), plain(repository.Series), plain(number))
}

func (d *Document) deposit() rich.Text {
	var link []rich.Span
	if url := d.Profile.Repository.URL; url != "" {
		link = append(link, address(url))
	}
	return append(line(joined("\n", d.depositName(), link)), d.Statement()...)
}

// citation follows APA style: Authors. (Year). Title (Version). Publisher. Address
func (d *Document) citation() rich.Text {
	p := d.Profile
	var names []string
	for _, author := range p.Authors {
		names = append(names, author.Name)
	}
	year, _, _ := strings.Cut(cmp.Or(p.Date, d.Words.Say("no_date")), "-")
	title := []rich.Span{{Text: d.Title, Style: rich.Italic}}
	if d.Version != "" {
		title = append(title, rich.Span{Text: " (" + d.Version + ")"})
	}
	parts := [][]rich.Span{title, plain("(" + year + ")")}
	credit := cmp.Or(strings.Join(names, "; "), p.Organization)
	if credit != "" {
		parts = [][]rich.Span{plain(credit), parts[1], title}
	}
	if credit != p.Organization {
		parts = append(parts, plain(p.Organization))
	}
	parts = append(parts, d.depositName())
	for i, part := range parts {
		if len(part) > 0 && !strings.HasSuffix(part[len(part)-1].Text, ".") {
			parts[i] = append(part, rich.Span{Text: "."})
		}
	}
	if url := cmp.Or(p.Repository.URL, d.Address); url != "" {
		parts = append(parts, []rich.Span{address(url)})
	}
	return line(joined(" ", parts...))
}
