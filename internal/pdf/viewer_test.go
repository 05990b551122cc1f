//go:build external

package pdf_test

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// viewer reads a PDF with poppler and qpdf, which share no code with mapdoc.
type viewer struct {
	t    *testing.T
	file string
}

func view(t *testing.T, data []byte) viewer {
	t.Helper()
	file := filepath.Join(t.TempDir(), "profile.pdf")
	must(t, os.WriteFile(file, data, 0o666))
	return viewer{t, file}
}

// run fails the test on a complaint too, since poppler mends what it can and carries on.
func (v viewer) run(program string, args ...string) string {
	v.t.Helper()
	var complaints bytes.Buffer
	command := exec.Command(program, args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		v.t.Fatalf("%s: %v\n%s%s", command, err, out, &complaints)
	}
	return string(out)
}

// pages returns each page's text in the order in which it is drawn.
func (v viewer) pages() []string {
	return strings.Split(strings.TrimSuffix(v.run("pdftotext", "-raw", v.file, "-"), "\f"), "\f")
}

// word is placed as in a PDF, from the bottom left corner.
type word struct {
	text        string
	left, right float64
	top         float64
}

// words returns the words of each page, by its number.
func (v viewer) words() map[int][]word {
	words, height := map[int][]word{}, 0.0
	for line := range strings.Lines(v.run("pdftotext", "-tsv", v.file, "-")) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		number := func(i int) float64 {
			value, err := strconv.ParseFloat(fields[i], 64)
			must(v.t, err)
			return value
		}
		switch fields[0] {
		case "1":
			height = number(9)
		case "5":
			words[int(number(1))] = append(words[int(number(1))], word{fields[11], number(6), number(6) + number(8), height - number(7)})
		}
	}
	return words
}

// lineBelow returns the first line of words that starts below a height.
func lineBelow(words []word, y float64) (line []string) {
	const headroom, sameLine = 10, 4
	top := math.Inf(-1)
	for _, w := range words {
		if w.top < y-headroom {
			top = max(top, w.top)
		}
	}
	for _, w := range words {
		if math.Abs(w.top-top) < sameLine {
			line = append(line, w.text)
		}
	}
	return line
}

// destination is [page /XYZ left top zoom].
type destination [5]json.RawMessage

func (d destination) top() float64 {
	top, _ := strconv.ParseFloat(string(d[3]), 64) // anything else leads to the foot of the page, where no test expects it
	return top
}

type bookmark struct {
	Title string
	Dest  destination
	Page  int `json:"destpageposfrom1"`
	Kids  []bookmark
}

func flattened(bookmarks []bookmark) (all []bookmark) {
	for _, b := range bookmarks {
		all = append(append(all, b), flattened(b.Kids)...)
	}
	return all
}

type annotation struct {
	Subtype  string      `json:"/Subtype"`
	Contents string      `json:"/Contents"`
	Rect     [4]float64  `json:"/Rect"`
	Dest     destination `json:"/Dest"`
	Action   struct {
		URI string `json:"/URI"`
	} `json:"/A"`

	page, leadsTo int
}

type navigation struct {
	Outlines   []bookmark
	PageLabels []struct {
		Index int
		Label struct {
			Style string `json:"/S"`
			Start int    `json:"/St"`
		}
	}
	links []annotation
}

func (v viewer) navigation() navigation {
	var file struct {
		navigation
		Pages   []struct{ Object string }
		Objects [2]map[string]json.RawMessage `json:"qpdf"`
	}
	must(v.t, json.Unmarshal([]byte(v.run("qpdf", "--json", "--json-key=outlines", "--json-key=pagelabels", "--json-key=pages", "--json-key=qpdf", v.file)), &file))
	numbers := map[string]int{}
	for i, page := range file.Pages {
		numbers[strconv.Quote(page.Object)] = i + 1
	}
	for i, page := range file.Pages {
		var dictionary struct {
			Value struct {
				Annotations []string `json:"/Annots"`
			}
		}
		must(v.t, json.Unmarshal(file.Objects[1]["obj:"+page.Object], &dictionary))
		for _, reference := range dictionary.Value.Annotations {
			var link struct{ Value annotation }
			must(v.t, json.Unmarshal(file.Objects[1]["obj:"+reference], &link))
			link.Value.page, link.Value.leadsTo = i+1, numbers[string(link.Value.Dest[0])]
			link.Value.Contents, link.Value.Action.URI = strings.TrimPrefix(link.Value.Contents, "u:"), strings.TrimPrefix(link.Value.Action.URI, "u:")
			file.links = append(file.links, link.Value)
		}
	}
	return file.navigation
}
