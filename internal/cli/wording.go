package cli

import (
	"github.com/spf13/cobra"

	"mapdoc/internal/tree"
	"mapdoc/internal/wording"
	"mapdoc/internal/yamlfile"
)

func wordingCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "wording",
		Short: "Print every fixed word of the site and the PDFs, to reword or translate",
		Long: `Wording prints the built-in words as a "wording" setting. Copy the ones that you
want to change, or all of them for another language, into mapdoc.yaml.`,
		Example: "  mapdoc wording >> mapdoc.yaml",
		Args:    takes(),
		RunE: func(*cobra.Command, []string) error {
			kinds := &tree.Node{Kind: tree.Map, Key: "wording"}
			for _, kind := range wording.Kinds {
				phrases := &tree.Node{Kind: tree.Map}
				for _, key := range wording.Keys(kind) {
					phrases.Set(key, &tree.Node{Kind: tree.Text, Text: wording.Default(kind, key)})
				}
				kinds.Set(string(kind), phrases)
			}
			data, err := yamlfile.Encode(&tree.Node{Kind: tree.Map, Items: []*tree.Node{kinds}})
			if err != nil {
				return err
			}
			return a.output("", data)
		},
	}
}
