// Package replay runs an html/template many times over, several times as fast as the library does, with the same output.
//
// The library looks up each field by name and calls each escaper by reflection. Here the library runs a template
// once, which decides how each value is escaped; its tree is then turned into steps whose fields are already found.
// No escaping is done here: a value that needs any goes back to the library, and so does a template that uses
// more than fields, variables, if, with, range, template, eq, not and or.
package replay

import (
	"bytes"
	"html/template"
	"reflect"
	"sync"
)

// Template runs one template on data of one type. It is safe for concurrent use.
type Template struct {
	set  *template.Template
	name string

	once  sync.Once
	typ   reflect.Type
	steps *body // nil if only the library can run it
}

// New prepares the template of that name in set.
func New(set *template.Template, name string) *Template { return &Template{set: set, name: name} }

// Execute appends the template's output. Its errors are the library's.
func (t *Template) Execute(out *bytes.Buffer, data any) error {
	t.once.Do(func() {
		if t.set.ExecuteTemplate(&bytes.Buffer{}, t.name, data) == nil {
			c := compiler{set: t.set, bodies: map[call]*body{}}
			if steps := c.template(t.name, reflect.TypeOf(data)); !c.failed {
				t.typ, t.steps = reflect.TypeOf(data), steps
			}
		}
	})
	if start := out.Len(); t.typ == reflect.TypeOf(data) && t.steps != nil {
		r := run{out: out}
		if t.steps.run(&r, reflect.ValueOf(data)); !r.failed {
			return nil
		}
		out.Truncate(start)
	}
	return t.set.ExecuteTemplate(out, t.name, data)
}

// Replays reports whether Execute has found that it can do without the library.
func (t *Template) Replays() bool { return t.steps != nil }

// run is the state of one execution.
type run struct {
	out       *bytes.Buffer
	variables []reflect.Value // a stack; the current template's start at base, with $
	base      int
	depth     int
	failed    bool // the library must run it again, to say what is wrong
}

type step func(r *run, dot reflect.Value)

// body is a template's steps.
type body struct {
	steps     step
	variables int
}

func (b *body) run(r *run, dot reflect.Value) {
	const deepest = 1000
	if r.failed = r.failed || r.depth > deepest; r.failed {
		return
	}
	outer := r.base
	r.base, r.depth = len(r.variables), r.depth+1
	for range b.variables {
		r.variables = append(r.variables, dot)
	}
	b.steps(r, dot)
	r.variables, r.base, r.depth = r.variables[:r.base], outer, r.depth-1
}
