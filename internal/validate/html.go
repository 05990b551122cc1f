package validate

import (
	"bufio"
	_ "embed" // the report's template
	"html/template"
	"path"
)

//go:embed report.html
var reportTemplate string

// htmlReport is one file that needs no other, so that it can be sent by e-mail.
type htmlReport struct {
	digest
	out *bufio.Writer
}

func (r *htmlReport) finish(result *Result) error {
	page, err := template.New("report").Parse(reportTemplate)
	if err != nil {
		return err
	}
	shared := *result
	shared.File = path.Base(result.File) // the author's folders are nobody else's business
	return page.Execute(r.out, r.outline(&shared))
}
