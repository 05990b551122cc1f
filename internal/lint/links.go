package lint

import (
	"fmt"
	"regexp"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

var (
	// linkStart is what any link to an element has just before its "#". Other text is not worth parsing.
	linkStart = regexp.MustCompile(`\][(:]\s*<?(?:\S*elements\.html)?#`)

	// elementsPage matches a link to this profile's page of elements, or to another's.
	elementsPage = regexp.MustCompile(`^(?:\./|\.\./([^/]+)/)?elements\.html(#.+)$`)
)

// link leads to an element.
type link struct {
	profile string // the id of its profile; "" for the one that the text is in
	element string
}

func checkLinks(s *survey) {
	var own map[string]*profile.Element
	for text := range s.linkingTexts {
		if own == nil {
			own = s.profile.ElementsByID()
		}
		for _, to := range s.linksIn(text.Text) {
			target, elements := s.profile, own
			if to.profile != "" {
				target, elements = s.profileByID(to.profile)
			}
			if target != nil && elements[profile.FoldID(to.element)] == nil {
				s.warnOfLink(text, to, target)
			}
		}
	}
}

// linkingTexts yields the profile's Markdown values that may link to an element.
func (s *survey) linkingTexts(yield func(*tree.Node) bool) {
	past := map[*tree.Node]bool{} // the notes on earlier versions may well name elements that have gone
	for _, change := range s.profile.Source.Get("changes").Children() {
		version := change.Get("version").Value()
		past[change.Get("notes")] = version != "" && version != s.profile.Version
	}
	for n, t := range profile.Format.Walk(s.profile.Source) {
		if t.Is == keys.Markdown && strings.Contains(n.Text, "#") && !past[n] && !yield(n) {
			return
		}
	}
}

// linksIn returns each of a text's links to elements once.
func (l *linter) linksIn(text string) []link {
	links, known := l.links[text]
	if known {
		return links
	}
	if linkStart.MatchString(text) {
		seen := map[link]bool{}
		for span := range markdown.Parse(text).Spans() {
			if to, found := elementLink(span.Link); found && !seen[to] {
				seen[to], links = true, append(links, to)
			}
		}
	}
	l.links[text] = links
	return links
}

func elementLink(to rich.Link) (link, bool) {
	if parts := elementsPage.FindStringSubmatch(to.Target); parts != nil && to.Kind == rich.ToRelative {
		id := rich.ParseLink(parts[2]).Target
		return link{parts[1], id}, !strings.HasPrefix(id, "_") // the page's other anchors
	}
	return link{element: to.Target}, to.Kind == rich.ToElement
}

// profileByID returns one of the project's profiles, with its elements, or nil.
func (l *linter) profileByID(id string) (*profile.Profile, map[string]*profile.Element) {
	for _, p := range l.profiles {
		if p.Ref() == id {
			if l.elementsOf[p] == nil {
				l.elementsOf[p] = p.ElementsByID()
			}
			return p, l.elementsOf[p]
		}
	}
	return nil, nil
}

func (s *survey) warnOfLink(text *tree.Node, to link, target *profile.Profile) {
	f := fault{at: text.Place, part: to.profile + "#" + to.element}
	shown := "#" + problem.Short(to.element)
	advice := fmt.Sprintf("; link to an element by its id, such as %q", "#"+target.Elements[0].ID)
	if s.maySearch() {
		f.needle, f.causes = spelling(text.Text, to), []problem.Place{s.omitLine()}
		if meant := nearestID(to.element, target); meant != "" {
			advice = problem.DidYouMean("#" + meant)
		}
	}
	switch {
	case to.profile != "":
		s.warn(f, "the link to %q leads to no element of %q%s", shown, to.profile, advice)
	case s.owns(text.Place):
		s.warn(f, "the link to %q leads to no element%s", shown, advice)
	default:
		s.warn(f, "a text links to %q, which this profile leaves out; keep that element, or give the text anew here", shown)
	}
}

// spelling returns the link's end as the text has it, so that #date is not found inside #date-digital.
func spelling(text string, to link) string {
	for _, end := range []string{")", ">", " ", "\n", ""} {
		if typed := "#" + to.element + end; strings.Contains(text, typed) {
			return typed
		}
	}
	return ""
}

func nearestID(typed string, p *profile.Profile) string {
	slug := profile.Slug(typed)
	ids := make([]string, len(p.Elements))
	for i := range p.Elements {
		if ids[i] = p.Elements[i].ID; profile.Slug(p.Elements[i].Label) == slug {
			return ids[i]
		}
	}
	return problem.Nearest(typed, ids)
}

// omitLine returns the place of "omit", which the resolved profile does not keep, or no place.
func (s *survey) omitLine() problem.Place {
	start := s.profile.Source.At()
	if strings.HasPrefix(start.Rest(), "omit:") {
		return start
	}
	if end := start.Find("\nomit:"); end != start {
		return problem.Place{File: end.File, Line: end.Line + 1, Column: 1}
	}
	return problem.Place{}
}
