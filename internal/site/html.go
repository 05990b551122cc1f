package site

import (
	"html/template"
	"net/url"
	"strconv"

	"mapdoc/internal/rich"
)

// writer turns rich text into HTML. Everything that came from a user passes through escape.
type writer struct {
	out     []byte
	address func(rich.Link) string // "" for a link that leads nowhere from this page
	image   func(name string) string
}

var styleTags = []struct {
	style rich.Style
	tag   string
}{{rich.Inserted, "ins"}, {rich.Deleted, "del"}, {rich.Bold, "strong"}, {rich.Italic, "em"}, {rich.Mono, "code"}}

var alignClasses = map[rich.Align]string{rich.Centre: ` class="centre"`, rich.Right: ` class="right"`}

// prose renders text that stands under a heading of the given level.
func (w *writer) prose(text rich.Text, level int) template.HTML {
	w.blocks(text, level)
	return w.take()
}

// cell is prose for a place where a single paragraph needs no tag.
func (w *writer) cell(text rich.Text, level int) template.HTML {
	w.item(text, level)
	return w.take()
}

// dataTable renders a table whose first column heads its rows.
func (w *writer) dataTable(table rich.Block) template.HTML {
	w.table(&table, true)
	return w.take()
}

func (w *writer) take() template.HTML {
	html := template.HTML(w.out)
	w.out = w.out[:0]
	return html
}

func (w *writer) raw(parts ...string) {
	for _, part := range parts {
		w.out = append(w.out, part...)
	}
}

func (w *writer) escape(text, lineBreak string) {
	start := 0
	for i := range len(text) {
		switch text[i] {
		case '\n':
			w.raw(text[start:i], lineBreak)
			start = i + 1
		case '&', '<', '>', '"', 0:
			w.raw(text[start:i], template.HTMLEscapeString(text[i:i+1]))
			start = i + 1
		}
	}
	w.raw(text[start:])
}

func (w *writer) item(text rich.Text, level int) {
	isList := func(block *rich.Block) bool { return block.Kind == rich.BulletList || block.Kind == rich.OrderedList }
	if len(text) > 0 && text[0].Kind == rich.Paragraph && (len(text) == 1 || len(text) == 2 && isList(&text[1])) {
		w.spans(text[0].Spans)
		text = text[1:]
	}
	w.blocks(text, level)
}

func (w *writer) blocks(text rich.Text, level int) {
	for i := range text {
		switch block := &text[i]; block.Kind {
		case rich.Paragraph:
			w.raw("<p>")
			w.spans(block.Spans)
			w.raw("</p>")
		case rich.Heading:
			tag := "h" + strconv.Itoa(min(level+block.Level, 6))
			w.raw("<", tag, ">")
			w.spans(block.Spans)
			w.raw("</", tag, ">")
		case rich.Code:
			w.raw("<pre><code>")
			w.escape(block.Spans[0].Text, "\n")
			w.raw("</code></pre>")
		case rich.Quote:
			w.raw("<blockquote>")
			w.blocks(block.Items[0], level)
			w.raw("</blockquote>")
		case rich.BulletList, rich.OrderedList:
			w.list(block, level)
		case rich.Table:
			w.table(block, false)
		case rich.Rule:
			w.raw("<hr>")
		}
	}
}

func (w *writer) list(list *rich.Block, level int) {
	tag, start := "ul", ""
	if list.Kind == rich.OrderedList {
		if tag = "ol"; list.Start != 1 {
			start = ` start="` + strconv.Itoa(list.Start) + `"`
		}
	}
	w.raw("<", tag, start, ">")
	for _, item := range list.Items {
		w.raw("<li>")
		w.item(item, level)
		w.raw("</li>")
	}
	w.raw("</", tag, ">")
}

func (w *writer) table(table *rich.Block, rowHeaders bool) {
	w.raw(`<div class="scroll" tabindex="0"><table class="data"><thead>`)
	for i, row := range table.Rows {
		w.raw("<tr>")
		for j, cell := range row {
			tag, scope := "td", ""
			switch {
			case len(cell) == 0: // an empty header names nothing
			case i == 0:
				tag, scope = "th", ` scope="col"`
			case j == 0 && rowHeaders:
				tag, scope = "th", ` scope="row"`
			}
			w.raw("<", tag, scope, alignClasses[table.Align[min(j, len(table.Align)-1)]], ">")
			w.spans(cell)
			w.raw("</", tag, ">")
		}
		if w.raw("</tr>\n"); i == 0 {
			w.raw("</thead><tbody>")
		}
	}
	w.raw("</tbody></table></div>")
}

func (w *writer) spans(spans []rich.Span) {
	for len(spans) > 0 {
		run, address := 1, ""
		for run < len(spans) && spans[run].Link == spans[0].Link {
			run++
		}
		if spans[0].Link.Kind != rich.NoLink {
			address = w.address(spans[0].Link)
		}
		if address != "" {
			w.raw(`<a href="`)
			w.escape(address, "")
			w.raw(`">`)
		}
		for i := range run {
			w.span(&spans[i])
		}
		if address != "" {
			w.raw("</a>")
		}
		spans = spans[run:]
	}
}

func (w *writer) span(span *rich.Span) {
	if span.Image != "" {
		w.raw(`<img src="`)
		w.escape(w.image(span.Image), "")
		w.raw(`" alt="`)
		w.escape(span.Text, " ")
		w.raw(`">`)
		return
	}
	for _, mark := range styleTags {
		if span.Style&mark.style != 0 {
			w.raw("<", mark.tag, ">")
		}
	}
	w.escape(span.Text, "<br>\n")
	for i := len(styleTags) - 1; i >= 0; i-- {
		if span.Style&styleTags[i].style != 0 {
			w.raw("</", styleTags[i].tag, ">")
		}
	}
}

// escapePath makes a file's path into an address.
func escapePath(file string) string { return (&url.URL{Path: file}).EscapedPath() }
