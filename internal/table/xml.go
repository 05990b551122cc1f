package table

import (
	"encoding/xml"
	"errors"
	"io"

	"mapdoc/internal/zipfile"
)

// errStop ends a walk early, with no error.
var errStop = errors.New("stopped")

// walker reads XML a tag at a time, and keeps nothing but its depth.
type walker struct {
	decoder *xml.Decoder
	depth   int
}

// walk calls visit for each element of a part. Those that visit reads itself are not visited again.
func (w *workbook) walk(part string, visit func(*walker, xml.StartElement) error) error {
	reader, err := w.archive.Open(part)
	if err != nil {
		return w.archive.Damaged(err)
	}
	defer func() { _ = reader.Close() }() // it was only read
	x := &walker{decoder: zipfile.NewDecoder(reader)}
	for x.depth == 0 && err == nil {
		_, err = x.next()
	}
	if err == nil {
		err = x.inside(func(start xml.StartElement) error { return visit(x, start) })
	}
	if err == nil {
		_, err = io.Copy(io.Discard, reader) // the checksum comes last
	}
	if err != nil && !errors.Is(err, errStop) {
		return w.archive.Damaged(err)
	}
	return nil
}

func (x *walker) next() (xml.Token, error) {
	token, err := x.decoder.RawToken()
	switch token.(type) {
	case xml.StartElement:
		x.depth++
	case xml.EndElement:
		x.depth--
	}
	if errors.Is(err, io.EOF) {
		err = errors.New("a part of it is cut short")
	}
	return token, err
}

// inside calls visit for each element, at any depth, until the one that was last opened ends.
func (x *walker) inside(visit func(xml.StartElement) error) error {
	for depth := x.depth; x.depth >= depth; {
		token, err := x.next()
		if start, ok := token.(xml.StartElement); ok {
			err = visit(start)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// text reads the rest of the element that was last opened, and returns its text.
func (x *walker) text() (string, error) {
	var text []byte
	for depth := x.depth; x.depth >= depth; {
		token, err := x.next()
		if err != nil {
			return "", err
		}
		if characters, ok := token.(xml.CharData); ok {
			text = append(text, characters...)
		}
	}
	return string(text), nil
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isOn(flag string) bool { return flag == "1" || flag == "true" }
