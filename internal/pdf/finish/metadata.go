package finish

import (
	"cmp"
	"fmt"
	"html"
	"strings"
)

const producer = "mapdoc"

// Metadata describes the document to repositories and viewers. Only Title and Language are needed.
type Metadata struct {
	Title, Language    string
	Authors            []string
	Date               string // 2026-03-02, 2026-03 or 2026
	Description        string
	Publisher, Licence string
	Address            string
	Source             *Attachment // with one the file is PDF/A-3, and without it PDF/A-2
}

// Attachment is the YAML file that a document was made from.
type Attachment struct {
	Name, Description string
	Data              []byte
}

// moment returns the date as a full time, which some readers insist on. Noon falls on the same day nearly everywhere.
func (m Metadata) moment() string {
	return m.Date + "-01-01"[min(max(len(m.Date)-4, 0), 6):] + "T12:00:00Z"
}

func (m Metadata) pdfDate() string {
	return "(D:" + strings.NewReplacer("-", "", ":", "", "T", "").Replace(m.moment()) + ")"
}

// information returns the dictionary that older programs read. It agrees with the XMP.
func (m Metadata) information() string {
	entries := "/Title" + text(m.Title) + "/Creator" + text(producer) + "/Producer" + text(producer)
	if len(m.Authors) > 0 {
		entries += "/Author" + text(strings.Join(m.Authors, "; "))
	}
	if m.Description != "" {
		entries += "/Subject" + text(m.Description)
	}
	if m.Date != "" {
		entries += "/CreationDate" + m.pdfDate() + "/ModDate" + m.pdfDate()
	}
	return "<<" + entries + ">>"
}

func (m Metadata) xmp() []byte {
	var properties strings.Builder
	property := func(name, container string, values ...string) {
		if cmp.Or(values...) == "" {
			return
		}
		opening, closing := "", ""
		switch container {
		case "Alt":
			opening, closing = `<rdf:li xml:lang="x-default">`, "</rdf:li>"
		case "Seq", "Bag":
			opening, closing = "<rdf:li>", "</rdf:li>"
		}
		var content strings.Builder
		for _, value := range values {
			content.WriteString(opening + html.EscapeString(oneLine(value)) + closing)
		}
		if container == "" {
			fmt.Fprintf(&properties, "<%s>%s</%[1]s>\n", name, &content)
		} else {
			fmt.Fprintf(&properties, "<%s><rdf:%s>%s</rdf:%[2]s></%[1]s>\n", name, container, &content)
		}
	}
	part := "2"
	if m.Source != nil {
		part = "3"
	}
	property("pdfaid:part", "", part)
	property("pdfaid:conformance", "", "A")
	property("pdfuaid:part", "", "1")
	property("dc:format", "", "application/pdf")
	property("dc:title", "Alt", m.Title)
	property("dc:creator", "Seq", m.Authors...)
	property("dc:description", "Alt", m.Description)
	property("dc:publisher", "Bag", m.Publisher)
	property("dc:rights", "Alt", m.Licence)
	property("dc:language", "Bag", m.Language)
	property("dc:date", "Seq", m.Date)
	property("dc:identifier", "", m.Address)
	property("pdf:Producer", "", producer)
	property("xmp:CreatorTool", "", producer)
	if m.Date != "" {
		property("xmp:CreateDate", "", m.moment())
		property("xmp:ModifyDate", "", m.moment())
	}
	return fmt.Appendf(nil, xmpPacket, &properties)
}

// xmpPacket declares the PDF/UA schema, since PDF/A refuses any that it does not know.
const xmpPacket = "<?xpacket begin=\"\uFEFF\"" + ` id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
%s</rdf:Description>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="r"?>`

// addAttachment returns the number of the file's specification.
func (f *finisher) addAttachment(about Metadata) int {
	source := about.Source
	parameters := fmt.Sprintf("/Size %d", len(source.Data))
	if about.Date != "" {
		parameters += "/ModDate" + about.pdfDate()
	}
	content := f.add(compressed("/Type/EmbeddedFile/Subtype/application#2Fyaml/Params<<"+parameters+">>", source.Data))
	return f.addf("<</Type/Filespec/F%s/UF%[1]s/Desc%s/AFRelationship/Source/EF<</F %d 0 R/UF %[3]d 0 R>>>>", text(source.Name), text(source.Description), content)
}
