package problem

import (
	"fmt"
	"path"
	"strings"
)

var (
	annotationMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	annotationProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// GitHub renders the problems as workflow annotations. Folder is the project's path in its repository.
func (l List) GitHub(folder string) string {
	var out strings.Builder
	for _, p := range l {
		out.WriteString(Annotation(string(p.Level), folder, p.Place, p.Rule, p.Message))
	}
	return out.String()
}

// Annotation renders one GitHub workflow command. Level is "error", "warning" or "notice".
func Annotation(level, folder string, at Place, title, message string) string {
	var properties []string
	if name := at.FileName(); name != "" {
		if !path.IsAbs(name) {
			name = path.Join(folder, name)
		}
		properties = append(properties, "file="+annotationProperty.Replace(name))
	}
	if at.Line > 0 {
		properties = append(properties, fmt.Sprintf("line=%d", at.Line))
	}
	if at.Column > 0 {
		properties = append(properties, fmt.Sprintf("col=%d", at.Column))
	}
	properties = append(properties, "title="+annotationProperty.Replace(title))
	return fmt.Sprintf("::%s %s::%s\n", level, strings.Join(properties, ","), annotationMessage.Replace(message))
}
