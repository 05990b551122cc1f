package pdf

import (
	"sync"

	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/profile"
)

// perImage does some work once for each image. The loader shares one copy of a file among all that use it.
type perImage[T any] struct{ results sync.Map }

func (p *perImage[T]) get(data []byte, work func([]byte) T) T {
	if len(data) == 0 {
		return work(data)
	}
	result, _ := p.results.LoadOrStore(&data[0], sync.OnceValue(func() T { return work(data) }))
	return result.(func() T)()
}

// picture returns nil for an image that a PDF cannot hold. Check warns of those.
func (p *Printer) picture(image profile.Image) *picture.Picture {
	return p.pictures.get(image.Data, func(data []byte) *picture.Picture {
		read, _ := picture.Read(data)
		return read
	})
}
