package document

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// Folder returns the address of a profile's pages from the site's root: "core/" or "core/v/2.1/".
func Folder(p *profile.Profile) string {
	if p.Released {
		return ReleaseFolder(p.ID, p.Version)
	}
	return p.ID + "/"
}

// ReleaseFolder is Folder for a release that is known by name.
func ReleaseFolder(id, version string) string { return id + "/v/" + version + "/" }

// PDFName returns the name of a profile's PDF.
func PDFName(p *profile.Profile) string {
	if p.Released {
		return p.ID + "-v" + p.Version + ".pdf"
	}
	return p.ID + ".pdf"
}

// Relative adapts an address that an author wrote relative to the profile's folder. A release lies two folders
// deeper, and has its own copies of the profile's pages and downloads.
func Relative(p *profile.Profile, address string) string {
	file := address[:strings.IndexAny(address+"#", "#?")]
	rest := address[len(file):]
	switch {
	case !p.Released || file == "" || strings.HasPrefix(file, "/"):
		return address
	case path.Clean(file) == p.ID+".pdf":
		return PDFName(p) + rest
	case strings.Contains(path.Clean(file), "/") || strings.HasPrefix(file, "..") || path.Clean(file) == "matrix.html":
		return "../../" + address
	}
	return address
}

// PublicAddress returns the full address of a path from the site's root, or "" if the site's address is not known.
func (d *Document) PublicAddress(fromRoot string) string { return PublicAddress(d.Settings, fromRoot) }

// PublicAddress is Document.PublicAddress for pages that belong to no profile.
func PublicAddress(settings *profile.Settings, fromRoot string) string {
	if settings.BaseURL == "" {
		return ""
	}
	file, fragment, _ := strings.Cut(fromRoot, "#")
	return strings.ReplaceAll(strings.TrimRight(settings.BaseURL, "/"), " ", "%20") + (&url.URL{Path: "/" + file, Fragment: fragment}).String()
}

// VocabularyAnchor returns the anchor of the vocabulary with an id.
func VocabularyAnchor(id string) string { return "_vocabulary-" + id }

// VersionAnchor returns the anchor of a version's entry in the change log. "" stands for changes that have no version yet.
func VersionAnchor(version string) string {
	if version == "" {
		return "_unreleased"
	}
	return "_version-" + version
}

// anchor makes a new anchor from a heading.
func (d *Document) anchor(kind, heading string) string {
	anchor := "_" + kind + "-" + profile.Slug(heading)
	if d.anchors[anchor]++; d.anchors[anchor] > 1 {
		anchor += "_" + strconv.Itoa(d.anchors[anchor]) // no slug holds an underscore
	}
	return anchor
}

// Image returns the picture that a span names.
func (d *Document) Image(name string) profile.Image {
	if image, found := d.Profile.Images[name]; found {
		return image
	}
	return d.Settings.Images[name]
}

func (d *Document) markdown(source string) rich.Text { return d.dropDeadEnds(markdown.Parse(source)) }

// dropDeadEnds leaves the words of a link or an image that leads nowhere. Lint and the loader warn of those.
func (d *Document) dropDeadEnds(text rich.Text) rich.Text {
	for span := range text.Spans() {
		switch target := span.Link.Target; span.Link.Kind {
		case rich.ToElement:
			span.Link = rich.Link{}
			if element := d.elements[profile.FoldID(target)]; element != nil {
				span.Link = element.Link().Link
			}
		case rich.ToVocabulary:
			if d.vocabularies[target] == nil {
				span.Link = rich.Link{}
			}
		default:
		}
		if span.Image != "" && d.Image(span.Image).Data == nil {
			if span.Text == "" {
				span.Text = span.Image
			}
			span.Image = ""
		}
	}
	return text
}

func profileLink(p *profile.Profile, page string) rich.Span {
	span := rich.Span{Text: p.FullTitle(), Link: rich.Link{Kind: rich.ToSite, Target: Folder(p) + page}}
	if p.Released {
		span.Text += " " + p.Version
	}
	return span
}

// address links text that is a web address, and leaves other text alone.
func address(text string) rich.Span { return rich.Span{Text: text, Link: rich.WebLink(text)} }

// joined puts a separator between runs of spans, and skips the empty ones.
func joined(separator string, runs ...[]rich.Span) []rich.Span {
	size := 0
	for _, run := range runs {
		size += len(run) + min(len(run), 1)
	}
	spans := slices.Grow([]rich.Span(nil), max(size-1, 0))
	for _, run := range runs {
		if len(run) > 0 && len(spans) > 0 {
			spans = append(spans, rich.Span{Text: separator})
		}
		spans = append(spans, run...)
	}
	return spans
}

// plain returns no spans for "".
func plain(text string) []rich.Span {
	if text == "" {
		return nil
	}
	return []rich.Span{{Text: text}}
}

// line returns no paragraph for no spans.
func line(spans []rich.Span) rich.Text {
	if len(spans) == 0 {
		return nil
	}
	return rich.Line(spans...)
}

// bullets returns several items as a list, and one as it is.
func bullets(items []rich.Text) rich.Text {
	switch len(items) {
	case 0:
		return nil
	case 1:
		return items[0]
	}
	return rich.Text{{Kind: rich.BulletList, Items: items}}
}

// LinkList returns links to elements, in one run.
func LinkList(elements []*Element) rich.Text {
	runs := make([][]rich.Span, len(elements))
	for i, element := range elements {
		runs[i] = []rich.Span{element.Link()}
	}
	return line(joined(", ", runs...))
}
