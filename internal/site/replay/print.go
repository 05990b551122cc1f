package replay

import (
	"bytes"
	"html/template"
	"reflect"
	"strings"
	"text/template/parse"
)

// context is a kind of place in a page. Before and after are markup that puts a value in such a place.
type context struct {
	before, after string
	untouched     func(text string) bool // whether the library would print the text as it is
}

// contexts are known by the escapers that the library adds to an action.
var contexts = map[string]context{
	"htmlescaper":                         {"<p>", "</p>", isPlainText},
	"rcdataescaper":                       {"<title>", "</title>", isPlainText},
	"attrescaper":                         {`<a title="`, `">`, isPlainText},
	"urlfilter urlnormalizer attrescaper": {`<a href="`, `">`, isPlainPath},
	"urlnormalizer attrescaper":           {`<a href="/`, `">`, isPlainPath},
	"cssvaluefilter":                      {"<style>", "</style>", func(string) bool { return false }},
}

func isPlainText(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case 0, '"', '&', '\'', '+', '<', '>':
			return false
		}
	}
	return true
}

func isPlainPath(text string) bool {
	for i := range len(text) {
		if letter := text[i] | 0x20; (letter < 'a' || letter > 'z') && (text[i] < '-' || text[i] > '9') && text[i] != '_' && text[i] != '#' {
			return false
		}
	}
	return true
}

func (c *compiler) print(pipe *parse.PipeNode, s scope) step {
	var escapers []string
	for _, command := range pipe.Cmds[1:] {
		name, isEscaper := strings.CutPrefix(command.String(), "_html_template_")
		escapers, c.failed = append(escapers, name), c.failed || !isEscaper
	}
	place, known := contexts[strings.Join(escapers, " ")]
	printed := c.command(pipe.Cmds[0], s)
	alone, err := template.New("").Parse(place.before + "{{.}}" + place.after)
	if c.failed = c.failed || !known || err != nil; c.failed {
		return nil
	}
	if printed.typ == reflect.TypeFor[template.HTML]() && escapers[0] == "htmlescaper" {
		return func(r *run, dot reflect.Value) { r.out.WriteString(printed.get(r, dot).String()) }
	}
	isText := printed.typ == reflect.TypeFor[string]()
	return func(r *run, dot reflect.Value) {
		v := printed.get(r, dot)
		if isText && place.untouched(v.String()) {
			r.out.WriteString(v.String())
			return
		}
		var escaped bytes.Buffer
		if alone.Execute(&escaped, v.Interface()) != nil {
			r.failed = true
			return
		}
		r.out.Write(escaped.Bytes()[len(place.before) : escaped.Len()-len(place.after)])
	}
}
