package load

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// longestObligation is far more than any spelling needs, and spares a stray page of text the search for one.
const longestObligation = 2000

var conditionWord = regexp.MustCompile(`(?i)\b(?:if|when|whenever|where|unless|except|for|only|applicable|available|known|conditional)\b`)

func obligationAdvice(text string, levels []string) string {
	if slices.Contains(levels, text) {
		return ""
	}
	if len(text) > longestObligation {
		return `this is too long for an obligation; write one word here, and the rest under "condition" or "guidelines"`
	}
	says, known := profile.ParseObligation(text)
	word, _, _ := strings.Cut(strings.ReplaceAll(text, "[", "("), "(")
	switch alone, _ := profile.ParseObligation(word); {
	case strings.EqualFold(text, "r"):
		return `"R" means required in some profiles and recommended in others; write "required" or "recommended"`
	case !known:
		return fmt.Sprintf("unknown obligation %s%s", problem.Quote(text), problem.Suggest(text, levels))
	case alone.Obligation == profile.Required && says.Condition != "" && !conditionWord.MatchString(says.Condition):
		return fmt.Sprintf(`it is not clear whether %s is a condition; write "conditional" here and the words under "condition", or "required" and the words under "guidelines"`,
			problem.Quote(says.Condition))
	}
	return ""
}

// element canonicalises the values of an element that bear on more than their own key.
func (c conformer) element(n *tree.Node) {
	if typed := n.Get("obligation"); typed != nil && typed.Kind == tree.Text && !slices.Contains(profile.Obligations, profile.Obligation(typed.Text)) {
		says, _ := profile.ParseObligation(typed.Text)
		imply := func(key, value string) {
			switch stated := n.Get(key); {
			case value == "":
			case stated == nil:
				n.Set(key, &tree.Node{Kind: tree.Text, Text: value, Place: typed.Place, KeyPlace: typed.KeyPlace})
			case stated.Text != value:
				c.problems.Errorf(stated.KeyPlace, "invalid-value", "%q disagrees with the obligation %s; say it in one place only", key, problem.Quote(typed.Text))
			}
		}
		imply("condition", says.Condition)
		imply("automated", string(says.Automated))
		imply("repeatable", string(says.Repeatable))
		if says.Condition == "" && n.Get("condition") == nil && strings.Contains(strings.ToLower(typed.Text), "applicable") {
			n.Set("condition", &tree.Node{Kind: tree.Null, Place: typed.Place}) // "if applicable" takes the place of an inherited condition
		}
		typed.Text = string(says.Obligation)
	}
	for _, key := range []string{"vocabularies", "previous_labels"} {
		if list := n.Get(key); saysNone(list) && list.Place == list.Items[0].Place { // "vocabularies: None", with no dash
			list.Items = nil
		}
	}
	mappings := n.Get("mappings")
	for _, scheme := range mappings.Children() {
		if strings.EqualFold(scheme.Key, "dc") && (scheme.Key == "dc" || mappings.Get("dc") == nil) {
			scheme.Key = "dc"
			if saysNone(scheme) { // as CONTENTdm shows an unmapped field
				scheme.Kind, scheme.Items = tree.Null, nil
			}
			for _, term := range scheme.Items {
				term.Text = dublincore.Canonical(term.Text)
			}
		}
	}
}

func saysNone(list *tree.Node) bool {
	return len(list.Children()) == 1 && strings.EqualFold(list.Items[0].Text, "none")
}
