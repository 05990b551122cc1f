package validate

import (
	"bufio"
	"fmt"
	"strings"
	"text/tabwriter"

	"mapdoc/internal/problem"
)

// textReport is for a terminal, so the verdict comes last.
type textReport struct {
	digest
	out *bufio.Writer
}

func (r *textReport) line(format string, args ...any) {
	_, _ = r.out.WriteString(problem.Printable(fmt.Sprintf(format, args...)) + "\n")
}

func (r *textReport) finish(result *Result) error {
	o := r.outline(result)
	r.line("%s against %s", o.Source(), o.Against)
	if o.Notes != nil {
		r.line("")
		r.line("The file")
	}
	for _, note := range o.Notes {
		r.line("  %s: %s", note.Level(), note.Message())
	}
	for _, s := range o.Sections {
		r.line("")
		r.line("%s", s.Title)
		for _, g := range s.Groups {
			r.group(g)
		}
	}
	if err := r.completeness(o); err != nil {
		return err
	}
	r.line("")
	if note := o.PagesNote(); note != "" {
		r.line("%s", note)
	}
	r.line("%s", result.Summary())
	return nil
}

func (r *textReport) group(g *group) {
	r.line("  %s: %s (%s)", g.Level, strings.ToLower(g.Summary[:1])+g.Summary[1:], g.Count())
	for _, e := range g.Examples {
		rows := "row " + e.Rows()
		if e.rows.count > 1 {
			rows = "rows " + e.Rows()
		}
		if g.ID == MissingValue { // the heading has said it all
			r.line("    %s", rows)
		} else {
			r.line("    %s: %s", rows, e.Message)
		}
	}
	if others := g.Others(); others != "" {
		r.line("    %s", others)
	}
}

func (r *textReport) completeness(o outline) error {
	if o.Items() == 0 {
		return nil
	}
	r.line("")
	r.line("Completeness")
	columns := tabwriter.NewWriter(r.out, 0, 0, 2, ' ', 0)
	for _, b := range o.Bars {
		_, _ = fmt.Fprintf(columns, "  %s\t%s\t%3d%%\t%s\n", problem.Printable(problem.Short(b.Label)), b.Obligation, b.Percent, b.Count)
	}
	return columns.Flush()
}
