package cli

import (
	"github.com/spf13/cobra"

	"mapdoc/internal/tree"
	"mapdoc/internal/wording"
	"mapdoc/internal/yamlfile"
)

func wordingCommand(a *app) *cobra.Command {
	language := "en"
	command := &cobra.Command{
		Use:   "wording",
		Short: "Print every fixed word of the site and the PDFs, to reword or translate",
		Long: `Wording prints the fixed words as a "wording" setting. Copy the ones that you
want to change, or all of them for another language, into mapdoc.yaml.`,
		Example: `  mapdoc wording
  mapdoc wording --language fr >> mapdoc.yaml`,
		Args: takes(),
		RunE: func(*cobra.Command, []string) (err error) {
			data := wording.Translation(language)
			if data == nil {
				if data, err = builtInWording(); err != nil {
					return err
				}
			}
			return a.output("", append([]byte("\n"), data...)) // the file that it is added to may lack a last line end
		},
	}
	choiceFlag(command, &language, "language", "the language of the words", append([]string{"en"}, wording.Translations()...)...)
	return command
}

func builtInWording() ([]byte, error) {
	kinds := &tree.Node{Kind: tree.Map, Key: "wording"}
	for _, kind := range wording.Kinds {
		phrases := &tree.Node{Kind: tree.Map}
		for _, key := range wording.Keys(kind) {
			phrases.Set(key, &tree.Node{Kind: tree.Text, Text: wording.Default(kind, key)})
		}
		kinds.Set(string(kind), phrases)
	}
	return yamlfile.Encode(&tree.Node{Kind: tree.Map, Items: []*tree.Node{kinds}})
}
