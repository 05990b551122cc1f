package load

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// readSettings returns the defaults when there is no settings file.
func (p *Project) readSettings() *profile.Settings {
	settings := &profile.Settings{}
	var files []string
	entries, _ := fs.ReadDir(p.Files, ".") // an unreadable project is reported when its profiles are read
	for _, entry := range entries {
		if name := entry.Name(); IsYAMLName(name) && strings.EqualFold(stem(name), stem(SettingsFile)) {
			files = append(files, name)
		} else if strings.EqualFold(name, SettingsFile+".txt") {
			p.problems.Warnf(problem.In(p.shownAs+name), "file-not-read", "this file is not read, because its name ends in .txt; rename it to %s", SettingsFile)
		}
	}
	if len(files) == 0 {
		return settings
	}
	if len(files) > 1 {
		p.problems.Errorf(problem.In(p.shownAs+files[1]), "duplicate-id", "the settings are in %s as well; keep one of the two files", files[0])
	}
	root := p.readYAML(files[0], profile.SettingsFormat, &p.problems)
	if root == nil {
		return settings
	}
	root = merge(nil, conformFile(root, profile.SettingsFormat, &p.problems))
	checkWording(root.Get("wording"), newRowNamer(nil, &p.problems))
	profile.SettingsFormat.Bind(root, settings)
	settings.Images = p.readMarkdown(root, profile.SettingsFormat, AssetsFolder, nil, &p.problems)
	if settings.Logo != "" {
		name, data := p.readSetting(root.Get("logo"), "logo", p.readPicture)
		settings.LogoImage = profile.Image{Name: path.Base(name), Data: data}
	}
	if settings.Stylesheet != "" {
		settings.Stylesheet, settings.StylesheetData = p.readSetting(root.Get("stylesheet"), "stylesheet", p.readAsset)
	}
	for _, font := range root.Get("fonts").Children() {
		settings.FontFiles = append(settings.FontFiles, profile.Font{Name: font.Text, Data: p.readFont(font), Place: font.Place})
	}
	return settings
}

// readSetting reads a file that a setting names, from assets or else from the project's folder.
func (p *Project) readSetting(value *tree.Node, noun string, read func(string) ([]byte, string)) (name string, data []byte) {
	name = markdown.AssetName(value.Text)
	if !fs.ValidPath(name) || strings.Contains(name, ":") {
		p.problems.Errorf(value.Place, "outside-project", "the %s must be a file in the project; put a copy in the %s folder, and give its name alone", noun, AssetsFolder)
		return name, nil
	}
	data, advice := read(path.Join(AssetsFolder, name))
	if advice == "" {
		return name, data
	}
	if data, second := read(name); second == "" {
		return name, data
	}
	p.problems.Errorf(value.Place, "unreadable-file", "the %s cannot be used: %s", noun, advice)
	return name, nil
}

// readFont also takes the full path of an installed font, whose licence may forbid a copy in the project.
func (p *Project) readFont(value *tree.Node) []byte {
	if !filepath.IsAbs(value.Text) {
		_, data := p.readSetting(value, "font", p.readAsset)
		return data
	}
	data, err := readLimited(os.DirFS(filepath.Dir(value.Text)), filepath.Base(value.Text), value.Text, maxAssetBytes)
	if err != nil {
		p.problems.Errorf(value.Place, "unreadable-file", "the font cannot be used: %s", problem.Of(err).Message)
	}
	return data
}
