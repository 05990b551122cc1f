package webpage

import (
	"regexp"
	"strings"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
)

var (
	frontMatter = regexp.MustCompile(`(?s)^---[ \t]*\n(\w+:.*?)\n(?:---|\.\.\.)[ \t]*\n`)
	frontFact   = regexp.MustCompile(`(?m)^(title|version|date):[ \t]*["']?(.*?)["']?[ \t]*$`)
	// siteMarkup is how Jekyll and MkDocs style a block, name a heading, or ask for a table of contents.
	siteMarkup = regexp.MustCompile(`^(?:\{:.*\}|\[TOC\]|(?:1\.|[-*]) TOC|\{%.*%\})\s*$|[ \t]*\{:? ?#[\w-]+ ?\}|\{:(?::nomarkdown|/|/nomarkdown| ?target=[^{}]*)\}`)
	// emptyItem would underline the line above it, and so make that a heading.
	emptyItem       = regexp.MustCompile(`^[ \t]+-[ \t]*$`)
	unbrokenMarker  = regexp.MustCompile(`^([ \t]*(?:[-*+]|\d+\.|#{1,6}))\x{a0}`)
	unspacedHeading = regexp.MustCompile(`^(#{2,6})(\pL)`)
	headerRule      = regexp.MustCompile(`^[\s|:]*-[\s|:-]*$`)
)

// ReadMarkdown returns a Markdown document's content. Its error is a problem.Problem.
func ReadMarkdown(name, text string) (*source.Document, error) {
	switch {
	case strings.Count(text, "\n") > source.MaxRows:
		return nil, source.TooMany(name, source.MaxRows, "lines")
	case strings.Count(text, "[") > source.MaxRows:
		return nil, source.TooMany(name, source.MaxRows, "links and brackets")
	case strings.Count(text, "*")+strings.Count(text, "_") > source.MaxTags:
		return nil, source.TooMany(name, source.MaxTags, "marks of emphasis")
	}
	title := ""
	var facts rich.Text
	if front := frontMatter.FindStringSubmatch(text); front != nil {
		text = text[len(front[0]):]
		for _, fact := range frontFact.FindAllStringSubmatch(front[1], -1) {
			if fact[1] == "title" {
				title = fact[2]
			} else if fact[2] != "" {
				facts = append(facts, rich.Plain(fact[1]+": "+fact[2])...)
			}
		}
	}
	page, err := markdown.ForeignHTML(mended(text))
	if err != nil {
		return nil, problem.Errorf(problem.In(name), "too-large", "%v", err)
	}
	document, err := Read(name, page)
	if err != nil {
		return nil, err
	}
	// The first heading is likelier to be the whole title, and the front matter's to be a menu's word for it.
	if title != "" && (len(document.Blocks) == 0 || !document.Blocks[0].IsHeading() || document.Blocks[0].Level > 1) {
		facts = append(rich.Text{{Kind: rich.Heading, Spans: []rich.Span{{Text: title}}}}, facts...)
	}
	document.Title, document.Blocks = title, append(source.Blocks(facts), document.Blocks...)
	return document, nil
}

// mended forgives what other programs forgive: "##Heading", a no-break space after a marker,
// and a table whose rule under its header is missing or has another width.
func mended(text string) string {
	var out strings.Builder
	lines, inCode, inTable := strings.Split(text, "\n"), false, false
	for i := 0; i < len(lines); i++ {
		line, next := lines[i], ""
		if i+1 < len(lines) {
			next = strings.TrimSpace(lines[i+1])
		}
		if strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~") {
			inCode = !inCode
		}
		if !inCode && strings.ContainsAny(line, "{T") {
			line = siteMarkup.ReplaceAllString(line, "")
		}
		if !inCode && strings.HasPrefix(line, "##") {
			line = unspacedHeading.ReplaceAllString(line, "$1 $2")
		}
		if !inCode && emptyItem.MatchString(line) {
			continue
		} else if !inCode && strings.Contains(line, "\u00a0") {
			line = unbrokenMarker.ReplaceAllString(line, "$1 ")
		}
		hasBar, hasRule := strings.Contains(line, "|"), strings.Contains(next, "|") && headerRule.MatchString(next)
		if !inCode && !inTable && hasBar && !strings.HasPrefix(line, "  ") && !strings.HasPrefix(line, ">") && (hasRule || (isRow(line) && isRow(next))) {
			line, inTable = "\n"+line+"\n|"+strings.Repeat("-|", width(line)), true
			if hasRule {
				i++
			}
		}
		inTable = (inTable || hasRule) && hasBar
		out.WriteString(line + "\n")
	}
	return out.String()
}

func isRow(line string) bool { return strings.HasPrefix(line, "|") && width(line) > 1 }

func width(row string) int {
	row = strings.TrimSpace(strings.ReplaceAll(row, `\|`, "x"))
	return strings.Count(strings.TrimSuffix(strings.TrimPrefix(row, "|"), "|"), "|") + 1
}
