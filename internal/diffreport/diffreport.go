// Package diffreport writes a review as text, Markdown, JSON or GitHub annotations. Reports are in English,
// like all of mapdoc's messages; change logs are in the profile's own words.
package diffreport

import (
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/diff"
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/review"
	"mapdoc/internal/wording"
)

// mostNamed is how many profiles one sentence names.
const mostNamed = 10

// words keeps the sentences to characters that every terminal has.
var words = wording.For(&profile.Settings{Wording: profile.Wording{Changes: keys.Map[string]{
	{Name: "from_to", Value: "{old} -> {new}"}, {Name: "quoted", Value: `"{text}"`},
}}}, nil)

func sentence(c *diff.Change) string { return diff.Plain(c.Message(words)) }

// heading names a profile, and says what became of its version.
func heading(p *review.Profile) string {
	name := p.ID
	if p.Status() == review.Changed && p.Old.ID != p.New.ID {
		name = p.Old.Ref() + " -> " + p.New.Ref()
	}
	switch before, after := p.Versions(); {
	case p.Status() != review.Changed:
		return fmt.Sprintf("%s (%s)", name, p.Status())
	case before != "" && after != "" && before != after:
		return fmt.Sprintf("%s: %s (version %s -> %s)", name, p.New.FullTitle(), before, after)
	case after != "":
		return fmt.Sprintf("%s: %s (version %s)", name, p.New.FullTitle(), after)
	}
	return name + ": " + p.New.FullTitle()
}

// tally sums a review up in a sentence.
func tally(r *review.Review) string {
	var counts []string
	total := 0
	for _, level := range diff.Levels {
		if count := r.Count(level); count > 0 {
			counts, total = append(counts, fmt.Sprintf("%s %s", problem.Grouped(count), level)), total+count
		}
	}
	switch {
	case total > 0:
		return fmt.Sprintf("%s in %s: %s.", problem.Counted(total, "change"), problem.Counted(len(r.Profiles), "profile"), strings.Join(counts, ", "))
	case r.NotCompared != nil:
		return "No changes in the profiles that could be compared."
	}
	return "No changes."
}

// reached returns the ids of the profiles that inherit a change.
func reached(c *review.Change) []string {
	var ids []string
	for _, reach := range c.Reaches {
		ids = append(ids, reach.Profile.ID)
	}
	return ids
}

// reachedByAll returns the profiles that inherit a profile's changes, if it has several and all reach the same ones.
// A report then names them once. Changes to the version itself are never inherited, and do not count.
func reachedByAll(p *review.Profile) []string {
	var common []string
	count := 0
	for _, c := range p.Told() {
		if !c.IsContent() {
			continue
		}
		if count++; count > 1 && !slices.Equal(common, reached(c)) {
			return nil
		}
		common = reached(c)
	}
	if count < 2 {
		return nil
	}
	return common
}

// details says where a change was made, what it does to records and, if asked, how far it reaches, in a sentence each.
func details(p *review.Profile, c *review.Change, withReach bool) []string {
	var lines, gravely []string
	if c.InheritedFrom != "" {
		lines = append(lines, "Inherited from "+c.InheritedFrom+".")
	}
	if c.Affected != nil {
		lines = append(lines, impact(p, c, ""))
	}
	for _, reach := range c.Reaches {
		if reach.Change.Level() == c.Gravest.Level() {
			gravely = append(gravely, reach.Profile.ID)
		}
	}
	if withReach && c.Reaches != nil {
		lines = append(lines, "Also reaches "+names(reached(c))+".")
	}
	if c.Gravest.Level() > c.Level() {
		lines = append(lines, fmt.Sprintf("It is %s only in %s.", c.Gravest.Level(), names(gravely)))
	}
	for _, reach := range c.Reaches {
		if reach.Change.Affected != nil {
			lines = append(lines, impact(reach.Profile, reach.Change, " of "+reach.Profile.ID))
		}
	}
	return lines
}

func impact(p *review.Profile, c *review.Change, whose string) string {
	records := problem.Counted(p.Records.Total, "record") + whose
	verb := "Would invalidate"
	switch c.Rule {
	case diff.ElementRemoved, diff.LabelChanged, diff.SystemNameChanged, diff.ColumnRematched, diff.SeparatorChanged, diff.ShapeChanged:
		verb = "Affects" // their values are lost or misread, which validating may not notice
	case diff.MappingChanged, diff.NamespaceChanged:
		return fmt.Sprintf("Would invalidate 0 of %s, but changes what harvesters get.", records)
	default:
	}
	text := fmt.Sprintf("%s %s of %s", verb, problem.Grouped(c.Affected.Fitted), records)
	if c.Affected.AlreadyInvalid > 0 {
		text += fmt.Sprintf(", besides %s already invalid", problem.Grouped(c.Affected.AlreadyInvalid))
	}
	return text + "."
}

// remarks are the sentences that follow a profile's changes.
func remarks(p *review.Profile) []string {
	var lines, parents []string
	inherited := 0
	for i := range p.Changes {
		if c := &p.Changes[i]; c.ToldAbove {
			if inherited++; !slices.Contains(parents, c.InheritedFrom) {
				parents = append(parents, c.InheritedFrom)
			}
		}
	}
	if inherited > 0 {
		lines = append(lines, fmt.Sprintf("Inherits %s from %s, told above.", problem.Counted(inherited, "change"), names(parents)))
	}
	if ids := reachedByAll(p); ids != nil {
		lines = append(lines, "Every change to the content also reaches "+names(ids)+".")
	}
	if p.Records != nil {
		lines = append(lines, fmt.Sprintf("In all, %s of %s in %s would become invalid.", problem.Grouped(p.Records.NewlyInvalid), problem.Counted(p.Records.Total, "record"), p.Records.File))
	}
	if p.Advice != "" {
		lines = append(lines, p.Advice)
	}
	return lines
}

// notes are the sentences about the whole review.
func notes(r *review.Review) []string {
	var lines []string
	if r.NotCompared != nil {
		lines = append(lines, fmt.Sprintf("Could not compare %s, because the base does not load. That needs no mending here: the files as they are now do load.", names(r.NotCompared)))
	}
	for _, fault := range r.BaseErrors.Shortened(mostNamed) {
		lines = append(lines, fmt.Sprintf("In the base, at %s: %s", fault.Place, fault.Message))
	}
	return append(lines, r.Notes...)
}

func names(ids []string) string {
	if len(ids) > mostNamed {
		ids = append(ids[:mostNamed-1:mostNamed-1], problem.Grouped(len(ids)-mostNamed+1)+" more")
	}
	if last := len(ids) - 1; last > 0 {
		return strings.Join(ids[:last], ", ") + " and " + ids[last]
	}
	return ids[0]
}
