package overview

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

const (
	latestTitle  = 6  // blocks from the top, since an institution's name may stand above it
	longestTitle = 20 // words
)

var (
	likeTitle      = regexp.MustCompile(`(?i:\b(?:profile|metadata|dictionary|schema)\b)|\bMAP\b`)
	likeSection    = regexp.MustCompile(`(?i)^(?:introduction|overview|about|background|purpose|scope|summary|quick (?:look|reference)|(?:metadata )?(?:elements|fields))$`)
	versionInTitle = regexp.MustCompile(`(?i)^(.*\pL.*?)[\s,:–—-]+\(?((?:version |ver\. ?|v\.? ?)\d.*?)\)?$`)
)

func lineOf(block layout.Block) string { return source.CellOf(rich.Line(block.Spans...)).Line() }

// takeTitle looks at the top of a document for the line that is likeliest to be its title.
func (r reader) takeTitle(prose []layout.Block) []layout.Block {
	best, bestScore, underHeading := -1, 0, false
	for i, block := range prose[:min(len(prose), latestTitle)] {
		if block.Elements {
			break
		}
		if score := titleScore(prose, i); score > bestScore && (!underHeading || block.Level <= 1 && block.IsHeading() && score > 3) {
			best, bestScore = i, score
		}
		underHeading = underHeading || (block.IsHeading() && block.Level < layout.InformalLevel)
	}
	if best < 0 {
		return prose
	}
	r.Title = lineOf(prose[best])
	if parts := versionInTitle.FindStringSubmatch(r.Title); parts != nil && r.readLine(parts[2]) {
		r.Title = parts[1]
	}
	return slices.Delete(prose, best, best+1)
}

// titleScore is 0 for a block that cannot be the title.
func titleScore(prose []layout.Block, at int) int {
	block, words := prose[at], lineOf(prose[at])
	isLine := block.Table == nil && block.Kind == rich.Paragraph && strings.Count(words, " ") < longestTitle &&
		!strings.HasSuffix(words, ".") && !strings.HasSuffix(words, ":") && (!strings.Contains(rich.Line(block.Spans...).String(), "\n") || source.IsBold(rich.Line(block.Spans...)))
	if words == "" || strings.Contains(words, "=") || (strings.Contains(words, ": ") && !block.IsHeading() && !likeTitle.MatchString(words)) || (!isLine && !block.IsHeading()) || likeSection.MatchString(layout.Words(block.Block)) || (reader{Profile: &profile.Profile{}}).readLine(words) {
		return 0
	}
	isAboveAll := block.IsHeading() && !slices.ContainsFunc(prose[at+1:], func(b layout.Block) bool { return b.IsHeading() && b.Level <= block.Level })
	switch {
	case block.IsHeading() && block.Level == 0:
		return 5
	case isAboveAll && block.Level == 1 && (at == 0 || likeTitle.MatchString(words)):
		return 4
	case likeTitle.MatchString(words):
		return 3
	case isAboveAll && block.Level == 1:
		return 1
	case at == 0 && (isLine || isAboveAll || block.Level == layout.InformalLevel):
		return 2
	}
	return 0
}
