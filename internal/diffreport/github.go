package diffreport

import (
	"strings"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/review"
)

// GitHub returns the report as annotations, the gravest first, since GitHub shows only ten of each kind.
// Folder is the project's path in its repository. Changes of the level failOn and above are errors; 0 makes none one.
func GitHub(r *review.Review, folder string, failOn diff.Level) string {
	var out strings.Builder
	annotate := func(kind string, at problem.Place, title string, sentences ...string) {
		if strings.Contains(at.FileName(), ":") { // a file of another revision, or outside the project
			at = problem.Place{}
		}
		out.WriteString(problem.Annotation(kind, folder, at, title, problem.Printable(strings.Join(sentences, " "))))
	}
	for _, level := range diff.Levels {
		for _, p := range r.Profiles {
			for i := range p.Changes {
				if c := &p.Changes[i]; c.Gravest.Level() == level && !c.ToldAbove {
					told := sentence(c.Gravest)
					if more := details(p, c, true); more != nil {
						told += ". " + strings.Join(more, " ")
					}
					annotate(annotationKind(level, failOn), placeOf(p, c), p.ID+": "+level.String()+" change ("+string(c.Gravest.Rule)+")", told)
				}
			}
		}
	}
	for _, p := range r.Profiles {
		if p.Advice != "" {
			var at problem.Place
			if p.New != nil {
				at = p.New.Source.At("version")
			}
			annotate("warning", at, p.ID+": version", p.Advice)
		}
	}
	if lines := notes(r); lines != nil {
		annotate("notice", problem.Place{}, "mapdoc", lines...)
	}
	return out.String()
}

func annotationKind(level, failOn diff.Level) string {
	switch {
	case failOn != 0 && level >= failOn:
		return "error"
	case level == diff.Breaking:
		return "warning"
	}
	return "notice"
}

// placeOf keeps an annotation in the file that was edited. A value that now comes from another file does so
// because the element's own value was deleted, or because "extends" names another profile.
func placeOf(p *review.Profile, c *review.Change) problem.Place {
	if p.New == nil {
		return problem.Place{}
	}
	owner := p.New.Owner(c.Place)
	if owner == p.New || (c.InheritedFrom != "" && !owner.Released) {
		return c.Place
	}
	if at := c.ElementPlace(); c.InheritedFrom == "" && at.File == p.New.Source.At().File {
		return at
	}
	return p.New.Source.At("based_on")
}
