package importer_test

import (
	"testing"

	"mapdoc/internal/importer"
	"mapdoc/internal/profiletest"
)

func BenchmarkImport(b *testing.B) {
	p := profiletest.Must(b, profiletest.Examples(), "carnegie-hall")
	for _, format := range []string{"csv", "xlsx", "dctap", "markdown"} {
		data := exported(b, p, format)
		b.Run(format, func(b *testing.B) {
			for b.Loop() {
				_, err := importer.Import("profile", data, importer.Options{})
				must(b, err)
			}
		})
	}
}
