package profile

import "mapdoc/internal/keys"

// The layouts of a profile's elements.
const (
	LayoutTables = "tables"
	LayoutGrid   = "grid"
)

// Display says how the site and the PDF show a profile.
type Display struct {
	Layout   string   `key:"layout" of:"tables|grid" help:"A table for each element (the default), or one wide table with a row for each."`
	Order    string   `key:"order" of:"listed|obligation|alphabetical" help:"The order of the elements. The default is as listed."`
	Numbered Flag     `key:"numbered" is:"flag" help:"Whether to number the elements."`
	Legend   Flag     `key:"legend" is:"flag" help:"Whether a first table explains each row."`
	Rows     []string `key:"rows" help:"The order of the rows. Rows that are not named here follow."`
	HideRows []string `key:"hide_rows" help:"Rows to leave out of the site and the PDF."`
	Wording  Wording  `key:"wording" help:"Your own words for the fixed words of the site and the PDF."`
	PDF      PDF      `key:"pdf" help:"What this profile's PDF holds."`
}

// PDF chooses what a PDF holds.
type PDF struct {
	Parts        []string `key:"parts" of:"cover|title|contents|overview|quick-look|legend|elements|vocabularies|crosswalk|changes" help:"The parts that appear. The default is all that have something to show."`
	AttachSource Flag     `key:"attach_source" is:"flag" help:"Whether the resolved profile is attached as YAML (PDF/A-3a, the default) or not (PDF/A-2a)."`
}

// Wording replaces fixed words, by kind. Package wording has the keys and their defaults.
type Wording struct {
	Rows        keys.Map[string] `key:"rows" help:"Row headings in element tables."`
	Obligations keys.Map[string] `key:"obligations" help:"The names of the obligation levels."`
	Values      keys.Map[string] `key:"values" help:"Fixed values, such as yes, no and none."`
	Legend      keys.Map[string] `key:"legend" is:"markdown" help:"What the legend says of each row."`
	Pages       keys.Map[string] `key:"pages" help:"The titles of pages and parts."`
	Intros      keys.Map[string] `key:"intros" is:"markdown" help:"The text that opens each page."`
	Interface   keys.Map[string] `key:"interface" help:"Labels, buttons and notices."`
	Changes     keys.Map[string] `key:"changes" help:"The sentences of computed change logs."`
}
