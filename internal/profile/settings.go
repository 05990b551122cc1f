package profile

import (
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// SettingsFormat describes the keys of mapdoc.yaml.
var SettingsFormat = keys.Of[Settings]()

// Settings is what all the profiles of a project share.
type Settings struct {
	Title         string           `key:"title" help:"The site's title."`
	Description   string           `key:"description" is:"markdown" help:"The text that opens the site's first page."`
	Language      string           `key:"language" is:"language" help:"The language of the site, and of profiles that state none. The default is en."`
	BaseURL       string           `key:"base_url" is:"address" help:"The site's public address, for citations, the sitemap and links out of PDFs."`
	RepositoryURL string           `key:"repository_url" is:"address" help:"The address of the project's repository, for edit and feedback links."`
	Logo          string           `key:"logo" help:"An image in assets/, shown on the site and in PDFs."`
	Colour        string           `key:"colour" is:"colour" help:"The institution's colour, in quotes, such as \"#003366\"."`
	Stylesheet    string           `key:"stylesheet" help:"A CSS file in assets/, loaded after the built-in one."`
	Paper         string           `key:"paper" of:"letter|a4" help:"The paper size of PDFs. The default is letter."`
	Fonts         []string         `key:"fonts" help:"TrueType files for characters that the built-in fonts lack."`
	PDF           PDF              `key:"pdf" help:"What PDFs hold, unless a profile says otherwise."`
	Wording       Wording          `key:"wording" help:"Your own words for the fixed words of the site and its PDFs."`
	Lint          Lint             `key:"lint" help:"Which warnings mapdoc gives."`
	Records       keys.Map[string] `key:"records" help:"For each profile id, a file of its records. Diffs then count the records that a change affects."`

	LogoImage      Image            // no Data when there is no logo
	Images         map[string]Image // those that its Markdown shows
	StylesheetData []byte
	FontFiles      []Font
	Source         *tree.Node
}

// Font is a font file that the settings name. It has not been inspected.
type Font struct {
	Name  string
	Data  []byte
	Place problem.Place
}

// Lint chooses among the warnings.
type Lint struct {
	Off []string `key:"off" help:"The ids of rules to turn off."`
}
