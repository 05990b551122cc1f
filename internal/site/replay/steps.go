package replay

import (
	"html/template"
	"maps"
	"reflect"
	"text/template/parse"
)

// compiler turns escaped parse trees into steps. When it meets what it does not know, it fails, and its steps are not used.
type compiler struct {
	set    *template.Template
	bodies map[call]*body
	failed bool
}

type call struct {
	name string
	dot  reflect.Type
}

// scope is what a node can see.
type scope struct {
	body      *body
	dot       reflect.Type
	variables map[string]variable
}

type variable struct {
	slot int
	typ  reflect.Type
}

func (c *compiler) template(name string, dot reflect.Type) *body {
	if known := c.bodies[call{name, dot}]; known != nil {
		return known
	}
	b := &body{variables: 1}
	c.bodies[call{name, dot}] = b
	if t := c.set.Lookup(name); t != nil && t.Tree != nil {
		b.steps = c.list(t.Tree.Root, scope{b, dot, map[string]variable{"$": {0, dot}}})
	} else {
		c.failed = true
	}
	return b
}

func (c *compiler) list(list *parse.ListNode, s scope) step {
	var steps []step
	if list != nil {
		s.variables = maps.Clone(s.variables)
		for _, node := range list.Nodes {
			if !c.failed {
				steps = append(steps, c.node(node, s))
			}
		}
	}
	return func(r *run, dot reflect.Value) {
		for _, step := range steps {
			step(r, dot)
		}
	}
}

func (c *compiler) node(node parse.Node, s scope) step {
	switch node := node.(type) {
	case *parse.TextNode:
		return func(r *run, _ reflect.Value) { r.out.Write(node.Text) }
	case *parse.ActionNode:
		if len(node.Pipe.Decl) == 0 {
			return c.print(node.Pipe, s)
		}
		return c.declare(node.Pipe, s)
	case *parse.IfNode:
		return c.branch(&node.BranchNode, s, false)
	case *parse.WithNode:
		return c.branch(&node.BranchNode, s, true)
	case *parse.RangeNode:
		return c.loop(&node.BranchNode, s)
	case *parse.TemplateNode:
		if argument := c.pipe(node.Pipe, s); !c.failed {
			called := c.template(node.Name, argument.typ)
			return func(r *run, dot reflect.Value) { called.run(r, argument.get(r, dot)) }
		}
	}
	c.failed = true
	return nil
}

func (c *compiler) declare(pipe *parse.PipeNode, s scope) step {
	c.failed = c.failed || pipe.IsAssign || len(pipe.Cmds) != 1
	v, slot := c.command(pipe.Cmds[0], s), s.body.variables
	s.body.variables++
	s.variables[pipe.Decl[0].Ident[0]] = variable{slot, v.typ}
	return func(r *run, dot reflect.Value) { r.variables[r.base+slot] = v.get(r, dot) }
}

func (c *compiler) branch(node *parse.BranchNode, s scope, setsDot bool) step {
	condition, inner := c.pipe(node.Pipe, s), s
	if setsDot {
		inner.dot = condition.typ
	}
	then, otherwise := c.list(node.List, inner), c.list(node.ElseList, s)
	return func(r *run, dot reflect.Value) {
		switch v := condition.get(r, dot); {
		case !isTrue(v):
			otherwise(r, dot)
		case setsDot:
			then(r, v)
		default:
			then(r, dot)
		}
	}
}

func (c *compiler) loop(node *parse.BranchNode, s scope) step {
	items, inner := c.pipe(node.Pipe, s), s
	if c.failed = c.failed || items.typ.Kind() != reflect.Slice; c.failed {
		return nil
	}
	inner.dot = items.typ.Elem()
	each, otherwise := c.list(node.List, inner), c.list(node.ElseList, s)
	return func(r *run, dot reflect.Value) {
		list := items.get(r, dot)
		for i := range list.Len() {
			each(r, list.Index(i))
		}
		if list.Len() == 0 {
			otherwise(r, dot)
		}
	}
}

func isTrue(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Slice, reflect.Map:
		return v.Len() > 0
	case reflect.Struct:
		return true
	default:
		return !v.IsZero()
	}
}
