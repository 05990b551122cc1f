package page

// Role is a standard structure type of PDF, such as "P" or "TD".
type Role string

// Content is the role of a tag that only holds runs. It keeps their place among its parent's other children.
const Content Role = ""

// Tag is a part of the structure that a screen reader follows.
type Tag struct {
	Role   Role
	Number int // from 0, and less than Book.Tags
	Parent *Tag
	Kids   []*Tag
	Detail *Detail // nil for most
}

// Detail is what some roles need besides.
type Detail struct {
	Alt              string // said in place of the content
	Scope            string // of a header cell: "Row" or "Column"
	ColSpan, RowSpan int
	Numbering        string // of a list: "Disc" or "Decimal"

	// A link has a Label, and an Anchor or an Address.
	Label, Anchor, Address string
}

// Within returns the nearest tag around t that has a role, or nil.
func (t *Tag) Within(role Role) *Tag {
	for t != nil && t.Role != role {
		t = t.Parent
	}
	return t
}
