package diffreport

import (
	"fmt"
	"regexp"
	"strings"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/review"
	"mapdoc/internal/rich"
)

const (
	markdownTitle = "## Changes to metadata profiles\n\n"

	// unseen is a space of no width. GitHub looks for mentions and references after it has read the Markdown,
	// so a backslash does not stop them.
	unseen = "&#8203;"
)

var (
	markup = strings.NewReplacer(
		"&", "&amp;", "<", "&lt;", "->", "->", ">", "&gt;", "@", "@"+unseen, "#", `\#`+unseen, "://", `\://`, "www.", `www\.`, "GH-", "GH-"+unseen, "gh-", "gh-"+unseen,
		`\`, `\\`, "|", `\|`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`,
	)
	emojiName = regexp.MustCompile(`:([\w\\+-]+):`)
	htmlTags  = map[rich.Style]string{rich.Deleted: "del", rich.Inserted: "ins"}
)

// inert writes users' text so that GitHub shows it as typed, links none of it and notifies no one.
func inert(text string) string {
	return emojiName.ReplaceAllString(markup.Replace(problem.Printable(text)), ":"+unseen+"$1:"+unseen)
}

// Markdown returns the report for a pull request. It can be cut after any line.
// Preview is the address of the site as the change would leave it, or "".
func Markdown(r *review.Review, preview string) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s**%s**\n", markdownTitle, tally(r))
	if preview != "" {
		fmt.Fprintf(&out, "\n[Download the site and PDFs](<%s>) to see the result.\n", preview)
	}
	for _, line := range notes(r) {
		fmt.Fprintf(&out, "\n%s\n", inert(line))
	}
	for _, p := range r.Profiles {
		fmt.Fprintf(&out, "\n### %s\n", inert(heading(p)))
		withReach := reachedByAll(p) == nil
		for i, c := range p.Told() {
			if i == 0 {
				out.WriteString("\n| Level | Change | Rule |\n|---|---|---|\n")
			}
			fmt.Fprintf(&out, "| %s | %s | `%s` |\n", markdownLevel(c.Gravest.Level()), markdownChange(p, c, withReach), c.Gravest.Rule)
		}
		for _, line := range remarks(p) {
			fmt.Fprintf(&out, "\n%s\n", inert(line))
		}
	}
	return out.String()
}

func markdownLevel(level diff.Level) string {
	if level == diff.Breaking {
		return "**" + level.String() + "**"
	}
	return level.String()
}

// markdownChange uses HTML tags, which unlike ** and ~~ work whatever characters stand beside them.
// The subject stays plain, so that the sentence can be searched for.
func markdownChange(p *review.Profile, c *review.Change, withReach bool) string {
	var out, run strings.Builder // a run of plain spans is escaped whole, since it may spell markup only together
	for _, span := range c.Gravest.Message(words) {
		if tag := htmlTags[span.Style]; tag == "" {
			run.WriteString(span.Text)
		} else {
			fmt.Fprintf(&out, "%s<%s>%s</%s>", inert(run.String()), tag, inert(span.Text), tag)
			run.Reset()
		}
	}
	out.WriteString(inert(run.String()))
	for _, line := range details(p, c, withReach) {
		out.WriteString("<br>" + inert(line))
	}
	return out.String()
}

// MarkdownOfErrors takes the report's place when the profiles under review do not load.
func MarkdownOfErrors(problems problem.List) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s**The profiles have %s.** The changes will be listed here when there are none.\n\n| Place | Error |\n|---|---|\n",
		markdownTitle, problem.Counted(problems.Count(problem.Error), "error"))
	for _, p := range problems {
		if p.Level == problem.Error {
			fmt.Fprintf(&out, "| %s | %s |\n", inert(p.Place.String()), inert(p.Message))
		}
	}
	return out.String()
}
