package validate

import (
	"bytes"
	"encoding/json"
	"errors"
	"testing"

	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
)

// FuzzRecords takes any bytes through the reader, the checks and every report.
func FuzzRecords(f *testing.F) {
	for _, seed := range []string{
		"Title,Year,Medium (Local)\nQuad,1975-13,Postcard; Slide\n,,\n\"a\nb\",,x,y\n",
		"Export\n\nTitle;When;Title\n=1;2;3\nTitle;When;Title\n",
		"Title\tCONTENTdm number\tCONTENTdm file name\r\"Side 1\t1\t2.jpg\r\t2\t3.jpg\rBook\t3\t4.cpd\r",
		"\xff\xfeT\x00i\x00t\x00l\x00e\x00\n\x00<\x00",
	} {
		f.Add([]byte(seed))
	}
	p := profiletest.Load(f, photographs)
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, format := range Formats {
			var out bytes.Buffer
			result, err := Report(&out, format, p, File{Name: "records", Reader: bytes.NewReader(data)})
			if _, explained := errors.AsType[problem.Problem](err); explained {
				return
			}
			switch {
			case err != nil:
				t.Fatal(err)
			case result.Invalid > result.Records || (result.Invalid > 0 && !result.Failed()):
				t.Fatal(result.Summary())
			case format == "json" && !json.Valid(out.Bytes()):
				t.Fatal(out.String())
			}
		}
		if impact, err := Compare(p, p, "records", bytes.NewReader(data)); err != nil || impact.NewlyInvalid > 0 {
			t.Fatalf("a profile compared with itself: %+v, %v", impact, err)
		}
	})
}
