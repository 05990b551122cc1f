package diffreport

import (
	"fmt"
	"strings"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/review"
	"mapdoc/internal/rich"
)

// A terminal's codes for styles.
const (
	normal = ""
	bold   = "1"
	faint  = "2"
	red    = "31"
	green  = "32"
	yellow = "33"
)

var levelColours = map[diff.Level]string{diff.Breaking: bold + ";" + red, diff.Notable: yellow, diff.Editorial: faint}

// painter makes text safe for a terminal, and colours it if it is true.
type painter bool

func (p painter) paint(style, text string) string {
	if text = problem.Printable(text); !p || style == normal {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

// Text returns the report for a terminal. Colour adds to it, and is never the only sign of anything.
func Text(r *review.Review, colour bool) string {
	var out strings.Builder
	p := painter(colour)
	for _, changed := range r.Profiles {
		fmt.Fprintln(&out, p.paint(bold, heading(changed)))
		withReach := reachedByAll(changed) == nil
		for _, c := range changed.Told() {
			level := fmt.Sprintf("%-9s", c.Gravest.Level())
			fmt.Fprintf(&out, "  %s  %s  %s\n", p.paint(levelColours[c.Gravest.Level()], level), p.message(c.Gravest), p.paint(faint, "["+string(c.Gravest.Rule)+"]"))
			for _, line := range details(changed, c, withReach) {
				fmt.Fprintf(&out, "  %*s  %s\n", len(level), "", p.paint(normal, line))
			}
		}
		for _, line := range remarks(changed) {
			fmt.Fprintln(&out, "  "+p.paint(normal, line))
		}
		fmt.Fprintln(&out)
	}
	for _, line := range append(notes(r), tally(r)) {
		fmt.Fprintln(&out, p.paint(normal, line))
	}
	return out.String()
}

func (p painter) message(c *diff.Change) string {
	var out strings.Builder
	styles := map[rich.Style]string{rich.Bold: bold, rich.Deleted: red, rich.Inserted: green}
	for _, span := range c.Message(words) {
		out.WriteString(p.paint(styles[span.Style], diff.Plain([]rich.Span{span})))
	}
	return out.String()
}
