// Package picture turns the pictures that browsers show into what an archival PDF can hold.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/gif" // a format that image.Decode reads
	"image/jpeg"
	_ "image/png" // likewise

	_ "golang.org/x/image/webp" // likewise

	"mapdoc/internal/pdf/deflate"
)

// MaxPixels is the size of the largest picture that is read. Decoding takes up to eight bytes a pixel.
const MaxPixels = 50_000_000

// Picture is the samples of a picture, compressed.
type Picture struct {
	Width, Height int // in pixels, as stored
	Orientation   int // how it is to be turned, from 1 to 8 as in Exif
	Grey          bool
	JPEG          bool // otherwise Data is deflated
	Data          []byte
	Alpha         []byte // deflated; nil if the picture is opaque
}

// Size returns the size in pixels of the picture as it is shown.
func (p *Picture) Size() (width, height float64) {
	if p.Orientation >= 5 {
		return float64(p.Height), float64(p.Width)
	}
	return float64(p.Width), float64(p.Height)
}

// Check returns the error that Read would, for less work.
func Check(data []byte) error {
	_, _, err := decode(data)
	return err
}

// Read reads a PNG, JPEG, GIF or WebP file. Its error says why a PDF cannot hold the picture, and what to do.
func Read(data []byte) (*Picture, error) {
	decoded, format, err := decode(data)
	if err != nil {
		return nil, err
	}
	picture := &Picture{Width: decoded.Bounds().Dx(), Height: decoded.Bounds().Dy(), Orientation: 1}
	if format != "jpeg" {
		picture.Data, picture.Alpha = samples(decoded)
		return picture, nil
	}
	picture.JPEG, picture.Data, picture.Orientation = true, data, orientation(data)
	switch decoded.(type) {
	case *image.Gray:
		picture.Grey = true
	case *image.CMYK: // PDF/A allows only the colours of the output intent, which is RGB
		var converted bytes.Buffer
		err = jpeg.Encode(&converted, decoded, &jpeg.Options{Quality: 92})
		picture.Data = converted.Bytes()
	}
	return picture, err
}

func decode(data []byte) (decoded image.Image, format string, err error) {
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	switch {
	case errors.Is(err, image.ErrFormat) && bytes.Contains(data[:min(len(data), 1<<16)], []byte("<svg")):
		return nil, "", errors.New("it is an SVG drawing; save it as a PNG picture")
	case errors.Is(err, image.ErrFormat):
		return nil, "", errors.New("it is not a PNG, JPEG, GIF or WebP picture, whatever its name says; save it as one of those")
	case err == nil && int64(config.Width)*int64(config.Height) > MaxPixels:
		return nil, "", fmt.Errorf("it is %d by %d pixels, and the limit is %d million in all; save a smaller copy", config.Width, config.Height, MaxPixels/1_000_000)
	case err == nil:
		decoded, format, err = image.Decode(bytes.NewReader(data))
	}
	if err != nil || decoded.Bounds().Empty() {
		return nil, "", errors.New("it is damaged, or of a rare kind; open it in a picture editor and save it again as PNG or JPEG")
	}
	return decoded, format, nil
}

func samples(decoded image.Image) (colours, alpha []byte) {
	bounds := decoded.Bounds()
	row := image.NewNRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	colours, alpha = make([]byte, 0, 3*bounds.Dx()*bounds.Dy()), make([]byte, 0, bounds.Dx()*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		draw.Draw(row, row.Rect, decoded, image.Pt(bounds.Min.X, y), draw.Src)
		for pixel := row.Pix; len(pixel) > 0; pixel = pixel[4:] {
			colours, alpha = append(colours, pixel[:3]...), append(alpha, pixel[3])
		}
	}
	if bytes.Count(alpha, []byte{0xFF}) == len(alpha) {
		return deflate.Bytes(colours), nil
	}
	return deflate.Bytes(colours), deflate.Bytes(alpha)
}
