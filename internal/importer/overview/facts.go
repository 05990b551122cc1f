package overview

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

const (
	versionNumber = `(\d+(?:\.\d+)*(?:-?[a-z]+\d*\b)?)`
	dateLead      = `(?:date|dated|(?:last )?(?:updated|revised|modified)|last update|published|issued|released|adopted|approved|effective)`
	longestFact   = 200 // bytes
)

var (
	versionLine = regexp.MustCompile(`(?i)^(?:version|ver\.?|v\.?|release|revision|rev\.)\s*:?\s*v?` + versionNumber + `(?:[\s,;|/(–—-]+(.*?)\)?)?$`)
	dateLine    = regexp.MustCompile(`(?i)^(?:` + dateLead + `(?: on)?:?\s+)?(.+?)\.?$`)
	aboutPart   = regexp.MustCompile(`(?i)^(?:about\b.*|cover.*|title.*|document (?:info\w*|control|details|properties)|read ?me|info\w*|intro\w*|overview|notes?)$`)
	likeCaption = regexp.MustCompile(`(?i)\b(?:elements|fields|tables?)\b`)
	prefixLine  = regexp.MustCompile(`(?im)^\s*(?:@?prefix\s+|xmlns:)?([a-z][\w-]*)\s*[:=]\s*[<"]?(https?://[^\s<>"]+[/#])[>"]?\s*\.?$`)
	aboutPrefix = regexp.MustCompile(`(?i)prefix|namespace|xmlns`)

	// factKeys finds a key of the profile by heading.Fold of its usual names.
	factKeys = map[string]string{
		"title": "title", "profiletitle": "title", "profilename": "title", "documenttitle": "title",
		"version": "version", "versionnumber": "version", "currentversion": "version",
		"date": "date", "lastupdated": "date", "lastrevised": "date", "lastmodified": "date", "updated": "date", "revised": "date", "dateissued": "date",
		"organization": "organization", "organisation": "organization", "institution": "organization",
		"license": "license", "licence": "license", "status": "status",
		"author": "authors", "authors": "authors", "preparedby": "authors", "compiledby": "authors", "editor": "authors", "editors": "authors",
	}
)

// takeFacts reads the version, the date and the like from the cover, and from a part such as "About this document".
func (r reader) takeFacts(prose []layout.Block) []source.Block {
	var rest []source.Block
	onCover := true
	for i, block := range prose {
		isCaption := i+1 < len(prose) && prose[i+1].Elements && layout.IsShortLine(block.Block) && likeCaption.MatchString(lineOf(block))
		switch {
		case block.Elements || isCaption:
			onCover = false
		case block.IsHeading() && onCover && r.readLine(lineOf(block)):
		case block.IsHeading() && onCover && i+1 < len(prose) && prose[i+1].IsHeading() && prose[i+1].Level <= block.Level: // a subtitle
			rest = append(rest, source.Blocks(rich.Plain(lineOf(block)))...)
		case block.IsHeading():
			onCover, rest = aboutPart.MatchString(layout.Words(block.Block)), append(rest, block.Block)
		case !onCover:
			rest = append(rest, block.Block)
		case block.Table != nil:
			rest = append(rest, r.takeRows(block.Table)...)
		case block.Kind == rich.Paragraph:
			rest = append(rest, source.Blocks(r.takeLines(block.Spans))...)
		default:
			block.Items = slices.DeleteFunc(slices.Clone(block.Items), func(item rich.Text) bool { return r.readLine(item.String()) })
			if len(block.Items) > 0 || prose[i].Items == nil {
				rest = append(rest, block.Block)
			}
		}
	}
	return rest
}

func (r reader) takeLines(spans []rich.Span) rich.Text {
	var rest []rich.Span
	for line := range source.Lines(spans) {
		if !r.readLine(source.CellOf(rich.Line(line...)).Line()) {
			rest = append(rest, line...)
		}
	}
	return source.Paragraphs(rest)
}

func (r reader) takeRows(table *source.Table) []source.Block {
	rest := slices.DeleteFunc(slices.Clone(table.Rows), func(row source.Row) bool {
		filled := row.Filled()
		if len(filled) != 2 {
			return len(filled) == 1 && r.readLine(row.Cells[filled[0]].Line())
		}
		name, value := row.Cells[filled[0]].Line(), row.Cells[filled[1]].Line()
		return (strings.HasSuffix(name, ":") && r.Namespaces.Get(name[:len(name)-1]) == value) || r.readFact(name, value)
	})
	if len(rest) == 1 && len(rest[0].Filled()) == 2 { // alone, it would be a table's header
		name, value := rest[0].Cells[rest[0].Filled()[0]], rest[0].Cells[rest[0].Filled()[1]]
		return source.Blocks(r.takeLines(append([]rich.Span{{Text: strings.TrimRight(name.Line(), ":") + ": "}}, flat(value)...)))
	} else if len(rest) == 0 {
		return nil
	}
	return []source.Block{{Table: &source.Table{Rows: rest}}}
}

// readLine reports whether it took all that a line says, such as "Version 2.1, March 2020".
func (r reader) readLine(line string) bool {
	if len(line) > longestFact {
		return false
	}
	if found := versionLine.FindStringSubmatch(line); found != nil && profile.IsName(found[1]) {
		if date := dateIn(found[2]); found[2] == "" || date != "" {
			return once(&r.Version, found[1]) && (date == "" || once(&r.Date, date))
		}
		once(&r.Version, found[1])
		return false
	}
	if name, value, found := strings.Cut(line, ": "); found && r.readFact(name, value) {
		return true
	}
	for _, lead := range []string{"prepared by ", "compiled by "} {
		if len(line) > len(lead) && strings.EqualFold(line[:len(lead)], lead) {
			return r.readFact(lead, line[len(lead):])
		}
	}
	return dateIn(line) != "" && once(&r.Date, dateIn(line))
}

func dateIn(text string) string {
	if found := dateLine.FindStringSubmatch(text); found != nil {
		return cells.Date(found[1])
	}
	return ""
}

// once sets a value unless another is there, and reports whether it now holds.
func once(slot *string, value string) bool {
	if *slot == "" {
		*slot = value
	}
	return *slot == value
}

func (r reader) readFact(name, value string) bool {
	if value = strings.TrimSpace(value); value == "" || len(value) > longestFact {
		return false
	}
	switch factKeys[heading.Fold(name)] {
	case "title":
		return once(&r.Title, value)
	case "version":
		if found := versionLine.FindStringSubmatch("v" + value); found == nil && profile.IsName(value) {
			return once(&r.Version, value)
		}
		return !strings.Contains(value, ": ") && r.readLine("Version "+value)
	case "date":
		return cells.Date(value) != "" && once(&r.Date, cells.Date(value))
	case "organization":
		return once(&r.Organization, value)
	case "license":
		return once(&r.License, value)
	case "status":
		status := strings.ToLower(value)
		return slices.Contains(profile.Format.Key("status").Type.Choices, status) && once(&r.Status, status)
	case "authors":
		for _, author := range cells.List(source.Cell{Typed: value}) {
			r.Authors = append(r.Authors, profile.Author{Name: strings.TrimPrefix(author, "the ")})
		}
		return true
	}
	return false
}

// readNamespaces takes prefixes from a block or a table that says it has some, or whose first column is spelt as "dc:".
func (r reader) readNamespaces(prose []layout.Block) {
	const mostNamespaces = 200
	above := ""
	for _, block := range prose {
		text, plainly := source.Prose([]source.Block{block.Block}).String(), false
		if block.IsHeading() {
			above = text
		} else if block.Table != nil {
			var lines []string
			for _, row := range block.Table.Rows {
				name := row.Cell(0).Line()
				plainly = plainly || (strings.HasSuffix(name, ":") && name == strings.ToLower(name))
				lines = append(lines, strings.TrimSuffix(name, ":")+": "+row.Cell(max(1, slices.IndexFunc(row.Cells, isAddress))).Line())
			}
			text = strings.Join(lines, "\n")
		}
		if strings.Contains(text, "://") && (plainly || aboutPrefix.MatchString(above+text[:min(len(text), longestFact)])) {
			for _, found := range prefixLine.FindAllStringSubmatch(text, mostNamespaces-len(r.Namespaces)) {
				if r.Namespaces.Get(found[1]) == "" && (plainly || r.Expand(found[1]+":x") != found[2]+"x") {
					r.Namespaces.Set(found[1], found[2])
				}
			}
		}
	}
}

func isAddress(cell source.Cell) bool {
	return strings.HasPrefix(strings.TrimPrefix(cell.Text(), "<"), "http")
}
