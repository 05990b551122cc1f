package replay

import (
	"reflect"
	"strconv"
	"text/template/parse"
)

// value is an expression whose type is known. After a failure at run time, get returns that type's zero.
type value struct {
	typ reflect.Type
	get func(r *run, dot reflect.Value) reflect.Value
}

// Sayer is data with the one method that is replayed.
type Sayer interface {
	Say(key string) (string, error)
}

func (c *compiler) fail() value {
	c.failed = true
	return constant("")
}

func constant(v any) value {
	fixed := reflect.ValueOf(v)
	return value{fixed.Type(), func(*run, reflect.Value) reflect.Value { return fixed }}
}

func boolean(test func(r *run, dot reflect.Value) bool) value {
	return value{reflect.TypeFor[bool](), func(r *run, dot reflect.Value) reflect.Value { return reflect.ValueOf(test(r, dot)) }}
}

func (c *compiler) pipe(pipe *parse.PipeNode, s scope) value {
	if pipe == nil || len(pipe.Decl) > 0 || len(pipe.Cmds) != 1 {
		return c.fail()
	}
	return c.command(pipe.Cmds[0], s)
}

func (c *compiler) command(command *parse.CommandNode, s scope) value {
	var arguments []value
	for _, node := range command.Args[1:] {
		arguments = append(arguments, c.operand(node, s, nil))
	}
	function, isFunction := command.Args[0].(*parse.IdentifierNode)
	if !isFunction {
		return c.operand(command.Args[0], s, arguments)
	}
	switch {
	case function.Ident == "not" && len(arguments) == 1:
		return boolean(func(r *run, dot reflect.Value) bool { return !isTrue(arguments[0].get(r, dot)) })
	case len(arguments) != 2 || arguments[0].typ != arguments[1].typ:
	case function.Ident == "eq" && (arguments[0].typ.Kind() == reflect.String || arguments[0].typ.Kind() == reflect.Int):
		return boolean(func(r *run, dot reflect.Value) bool { return arguments[0].get(r, dot).Equal(arguments[1].get(r, dot)) })
	case function.Ident == "or":
		return value{arguments[0].typ, func(r *run, dot reflect.Value) reflect.Value {
			if first := arguments[0].get(r, dot); isTrue(first) {
				return first
			}
			return arguments[1].get(r, dot)
		}}
	}
	return c.fail()
}

func (c *compiler) operand(node parse.Node, s scope, arguments []value) value {
	start := value{s.dot, func(_ *run, dot reflect.Value) reflect.Value { return dot }}
	var names []string
	switch node := node.(type) {
	case *parse.DotNode:
	case *parse.StringNode:
		start = constant(node.Text)
	case *parse.NumberNode:
		if start = constant(int(node.Int64)); strconv.FormatInt(node.Int64, 10) != node.Text {
			return c.fail()
		}
	case *parse.FieldNode:
		names = node.Ident
	case *parse.VariableNode:
		v, declared := s.variables[node.Ident[0]]
		if !declared {
			return c.fail()
		}
		start, names = value{v.typ, func(r *run, _ reflect.Value) reflect.Value { return r.variables[r.base+v.slot] }}, node.Ident[1:]
	default:
		return c.fail()
	}
	for i, name := range names {
		if name == "Say" && i == len(names)-1 {
			return c.say(start, arguments)
		}
		start = c.field(start, name)
	}
	if len(arguments) > 0 {
		return c.fail()
	}
	return start
}

func (c *compiler) field(of value, name string) value {
	record := of.typ
	if record.Kind() == reflect.Pointer {
		record = record.Elem()
	}
	if record.Kind() != reflect.Struct {
		return c.fail()
	}
	field, found := record.FieldByName(name)
	if !found || !field.IsExported() || field.Type.Kind() == reflect.Interface {
		return c.fail()
	}
	return value{field.Type, func(r *run, dot reflect.Value) reflect.Value {
		v := of.get(r, dot)
		for _, i := range field.Index {
			if v = reflect.Indirect(v); !v.IsValid() {
				r.failed = true
				return reflect.Zero(field.Type)
			}
			v = v.Field(i)
		}
		return v
	}}
}

func (c *compiler) say(of value, arguments []value) value {
	text := reflect.TypeFor[string]()
	if !of.typ.Implements(reflect.TypeFor[Sayer]()) || len(arguments) != 1 || arguments[0].typ != text {
		return c.fail()
	}
	return value{text, func(r *run, dot reflect.Value) reflect.Value {
		sayer, _ := reflect.TypeAssert[Sayer](of.get(r, dot))
		said, err := sayer.Say(arguments[0].get(r, dot).String())
		r.failed = r.failed || err != nil
		return reflect.ValueOf(said)
	}}
}
