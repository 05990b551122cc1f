package overview

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

const (
	gap       = `[\s,:;.|)\]–—-]*`
	month     = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`
	dateShape = `(\d{4}[-/.]\d\d?[-/.]\d\d?|\d{4}-\d\d|\d\d?/\d\d?/\d{4}|(?:\d\d?(?:st|nd|rd|th)? )?` + month + `(?: \d\d?(?:st|nd|rd|th)?)?,? \d{4})\b`
)

var (
	versionFirst  = regexp.MustCompile(`(?i)^[(\[]?(?:(?:version |ver\. ?|v\.? ?|release |revision )` + versionNumber + `|(\d{1,3}(?:\.\d+)+))` + gap)
	dateFirst     = regexp.MustCompile(`(?i)^[(\[]?` + dateShape + gap)
	versionColumn = regexp.MustCompile(`(?i)^(?:version|ver|rev|revision|release)\W*(?:no\.?|number)?$`)
	dateColumn    = regexp.MustCompile(`(?i)\bdate\b`)
	notesColumn   = regexp.MustCompile(`(?i)change|description|note|summary|comment|detail`)
)

type change struct {
	version, date string
	notes         []source.Block
}

// changeLog joins the entries for one version, of which a profile has only one.
type changeLog struct {
	entries   []*change
	byVersion map[string]*change
	current   *change
}

func (l *changeLog) start(version, date string) {
	if !profile.IsName(version) {
		version = ""
	}
	if l.current = l.byVersion[version]; l.current == nil || version == "" {
		l.current = &change{version: version, date: date}
		l.entries, l.byVersion[version] = append(l.entries, l.current), l.current
	} else if !once(&l.current.date, date) && date != "" {
		l.add(rich.Plain(date))
	}
}

func (l *changeLog) add(text rich.Text) {
	if l.current == nil {
		l.start("", "")
	}
	l.current.notes = append(l.current.notes, source.Blocks(text)...)
}

func (r reader) readChanges(blocks []source.Block) {
	if len(blocks) == 0 {
		return
	}
	log := &changeLog{byVersion: map[string]*change{}}
	for _, block := range blocks[1:] {
		if block.Table == nil || !log.readTable(block.Table) {
			log.read(source.Prose([]source.Block{block}))
		}
	}
	newest := profile.Change{}
	for _, entry := range log.entries {
		change := profile.Change{Version: entry.version, Date: entry.date, Notes: r.writer.Text(cells.WithLists(layout.Relevelled(source.Prose(entry.notes))))}
		if change != (profile.Change{}) {
			r.Changes = append(r.Changes, change)
		}
		if change.Version != "" && (newest.Version == "" || profile.CompareVersions(change.Version, newest.Version) > 0) {
			newest = change
		}
	}
	if once(&r.Version, newest.Version) {
		once(&r.Date, newest.Date)
	}
}

// read starts an entry at each heading, line or item that starts with a version or a date.
func (l *changeLog) read(text rich.Text) {
	for _, block := range text {
		startsEntry := func(item rich.Text) bool {
			return versionFirst.MatchString(item.String()) || dateFirst.MatchString(item.String())
		}
		switch {
		case slices.ContainsFunc(block.Items, startsEntry):
			l.read(slices.Concat(block.Items...))
		case block.Kind == rich.Paragraph || (block.Kind == rich.Heading && startsEntry(rich.Text{block})):
			var paragraph []rich.Span
			for line := range source.Lines(block.Spans) {
				version, date, length := readLead(rich.Line(line...).String())
				if length > 0 {
					l.add(source.Paragraphs(paragraph))
					l.startOrDate(version, date)
					paragraph = nil
				}
				paragraph = append(paragraph, skip(line, length)...)
			}
			l.add(source.Paragraphs(paragraph))
		default:
			l.add(rich.Text{block})
		}
	}
}

// startOrDate gives a date on a line of its own to the version above it.
func (l *changeLog) startOrDate(version, date string) {
	if version == "" && l.current.date == "" && l.current.notes == nil {
		l.current.date = date
	} else {
		l.start(version, date)
	}
}

// readLead reads a version and a date, in either order, from the start of a line.
func readLead(line string) (version, date string, length int) {
	for range 2 {
		if found := dateFirst.FindStringSubmatch(line[length:]); found != nil && date == "" && cells.Date(found[1]) != "" {
			date, length = cells.Date(found[1]), length+len(found[0])
		} else if found := versionFirst.FindStringSubmatch(line[length:]); found != nil && version == "" && profile.IsName(found[1]+found[2]) {
			version, length = found[1]+found[2], length+len(found[0])
		}
	}
	return version, date, length
}

// skip takes some bytes off the start of a line.
func skip(line []rich.Span, length int) []rich.Span {
	for i := range line {
		cut := min(length, len(line[i].Text))
		line[i].Text, length = line[i].Text[cut:], length-cut
	}
	return line
}

func flat(cell source.Cell) []rich.Span { return markdown.Flatten(cell.Rich()) }

// readTable reports whether a table has a column of versions or of dates, and so could be read.
func (l *changeLog) readTable(table *source.Table) bool {
	if len(table.Rows) == 0 {
		return true
	}
	header := table.Rows[0]
	find := func(name *regexp.Regexp) int {
		return slices.IndexFunc(header.Cells, func(cell source.Cell) bool { return name.MatchString(cell.Line()) })
	}
	versions, dates := find(versionColumn), find(dateColumn)
	if versions < 0 && dates < 0 {
		return false
	}
	for _, row := range table.Rows[1:] {
		version, date := strings.TrimLeft(row.Cell(versions).Line(), "vV. "), cells.Date(row.Cell(dates).Line())
		if lead, _, length := readLead(row.Cell(versions).Line()); length == len(row.Cell(versions).Line()) {
			version = cmp.Or(lead, version)
		}
		if version != "" || (date != "" && (l.current == nil || l.current.date != date)) {
			l.start(version, date)
		}
		for _, i := range row.Filled() {
			switch name := header.Cell(i).Line(); {
			case (i == versions && profile.IsName(version)) || (i == dates && date != ""):
			case name == "" || (notesColumn.MatchString(name) && i != dates && !strings.HasSuffix(strings.ToLower(name), " by")):
				l.add(cells.Prose(row.Cells[i]))
			default:
				l.add(rich.Line(append([]rich.Span{{Text: name + ": "}}, flat(row.Cells[i])...)...))
			}
		}
	}
	return true
}
