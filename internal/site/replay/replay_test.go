package replay_test

import (
	"bytes"
	"errors"
	"fmt"
	"html/template"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/profiletest"
	"mapdoc/internal/site/replay"
)

type node struct {
	Text     string
	HTML     template.HTML
	Number   int
	Flag     bool
	Next     *node
	Children []node
}

func (n node) Say(key string) (string, error) {
	if n.Number == 2 {
		return "", errors.New("no such phrase")
	}
	return key + n.Text, nil
}

func randomNode(t *rapid.T, depth int) node {
	pieces := rapid.SampledFrom([]string{"a", "Z9", "/", "#", "-._", " ", "<", ">", `"`, "'", "&", "+", "\x00", "é", "\xff", "javascript:", "%", "?", "@", "[", "`", "\n", "\ufffe"})
	text := func() string { return fmt.Sprint(rapid.SliceOfN(pieces.AsAny(), 0, 3).Draw(t, "text")...) }
	n := node{Text: text(), HTML: template.HTML(text()), Number: rapid.IntRange(0, 2).Draw(t, "number"), Flag: rapid.Bool().Draw(t, "flag")}
	for range rapid.IntRange(0, depth).Draw(t, "children") {
		n.Children = append(n.Children, randomNode(t, depth-1))
		n.Next = &n.Children[0]
	}
	return n
}

func TestOutputAndErrorsAreTheLibrarys(t *testing.T) {
	for source, replayed := range map[string]bool{
		`<p title="{{.Text}}" lang='{{.HTML}}'>{{.Text}}{{.HTML}}{{.Number}}{{.Flag}}</p><title>{{.Text}}{{.HTML}}</title>`:       true,
		`<a href="{{.Text}}"></a><img src="x/{{.Text}}"><a href="{{.Text}}y"></a><style>{{.Text}}</style>`:                        true,
		`{{if .Flag}}a{{else if eq .Number 1}}b{{else}}c{{end}}{{with .Next}}{{.Text}}{{$.Text}}{{else}}{{not .Text}}{{end}}`:     true,
		`{{$a := .Text}}{{range .Children}}{{$a}}{{$a := .HTML}}{{$a}}{{template "page" .}}{{$a}}{{else}}none{{end}}{{$a}}`:       true,
		`{{or .Text "none"}}{{if eq .Text "a"}}!{{end}}{{.Say "key"}}{{range .Children}}{{$.Say .Text}}{{end}}<!-- {{/* */}} -->`: true,
		`{{.Next.Next.Text}}`:                                          true,
		`{{printf "%q" .Text}}`:                                        false,
		`<script>var a = {{.Text}}</script>`:                           false,
		`<a href="?q={{.Text}}">`:                                      false,
		`{{.Text | html}}`:                                             false,
		`{{range $i, $c := .Children}}{{$i}}{{end}}`:                   false,
		`{{$a := 1}}{{if .Flag}}{{$a = 2}}{{end}}{{$a}}`:               false,
		`{{define "t"}}{{.}}{{end}}<a title="{{template "t" .Text}}">`: false,
	} {
		library := template.Must(template.New("page").Parse(source))
		fast := replay.New(template.Must(library.Clone()), "page")
		if err := fast.Execute(&bytes.Buffer{}, node{Next: &node{Next: &node{}}}); err != nil || fast.Replays() != replayed {
			t.Errorf("%s: replayed is %v, with error %v", source, fast.Replays(), err)
		}
		profiletest.Check(t, func(t *rapid.T) {
			data := randomNode(t, 2)
			var want, got bytes.Buffer
			wantErr, gotErr := library.Execute(&want, data), fast.Execute(&got, data)
			if got.String() != want.String() || fmt.Sprint(gotErr) != fmt.Sprint(wantErr) {
				t.Fatalf("%s\n got %q, %v\nwant %q, %v", source, got.String(), gotErr, want.String(), wantErr)
			}
		})
	}
}
