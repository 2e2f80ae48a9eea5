package spec

import (
	"maps"
	"slices"
	"strings"

	"example.com/circ2qasm/compiler/spec/syntax"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

// builtin is a function of the language.
type builtin struct {
	usage      string
	parameters []string // beside method=
	positional int      // how many of the parameters may be given without their names; any number if there are none
	required   int      // how many of the first parameters must be given
	methods    []operator.Method
	run        func(*call) value
}

var (
	anyEncoding = []operator.Method{operator.LCU, operator.Fourier, operator.QSP}
	anySolver   = append(slices.Clone(anyEncoding), operator.HHL)
	methods     = map[string]operator.Method{
		"auto": operator.Auto, "lcu": operator.LCU, "fourier": operator.Fourier,
		"qsp": operator.QSP, "taylor": operator.Taylor, "hhl": operator.HHL,
	}
)

var builtins = map[string]builtin{
	"sqrt": scalar("sqrt", squareRoot), "log": scalar("log", naturalLog), "log2": scalar("log2", binaryLog),
	"sin": scalar("sin", sine), "cos": scalar("cos", cosine), "tan": scalar("tan", tangent),
	"abs": scalar("abs", absolute), "conj": scalar("conj", conjugate), "re": scalar("re", realPart), "im": scalar("im", imaginaryPart),
	"floor": scalar("floor", floor), "ceil": scalar("ceil", ceiling),

	"exp":  {"exp(x)", []string{"x"}, 1, 1, anyEncoding, exponential},
	"min":  {"min(a, b) or min(list)", nil, 0, 1, nil, func(c *call) value { return extreme(c, -1) }},
	"max":  {"max(a, b) or max(list)", nil, 0, 1, nil, func(c *call) value { return extreme(c, +1) }},
	"sum":  {"sum(list)", []string{"list"}, 1, 1, nil, sum},
	"len":  {"len(list)", []string{"list"}, 1, 1, nil, length},
	"load": {`load("row.csv")`, []string{"file", "column", "name", "decimal", "header", "index", "trailing"}, 1, 1, nil, load},

	"geometric": {"geometric(r)", []string{"ratio", "symmetric"}, 1, 1, nil, geometric},
	"window":    {"window(a, b)", []string{"first", "last"}, 2, 2, nil, window},
	"oracle":    {`oracle("oc.qasm")`, []string{"file"}, 1, 1, nil, oracle},

	"circulant": {"circulant(row=[2, 1, 0, 1]) or circulant(size=n, diagonals={0: 2, 1: -1})",
		[]string{unnamed, "row", "column", "diagonals", "kernel", "size", "ramp"}, 1, 0, anyEncoding, circulant},
	"toeplitz": {"toeplitz(column=c, row=r) or toeplitz(size=n, diagonals={0: 2, 1: -1})",
		[]string{"column", "row", "diagonals", "size"}, 2, 0, anyEncoding, toeplitz},
	"hankel": {"hankel(column=c, last_row=r)", []string{"column", "last_row"}, 2, 1, anyEncoding, hankel},
	"block": {"block(row=[B0, B1]) or block(size=n, diagonals={0: B0, 1: B1})",
		[]string{"row", "column", "diagonals", "size"}, 0, 0, anyEncoding, block},
	"matrix":   {"matrix([[1, 2], [3, 4]])", []string{"table"}, 1, 1, anyEncoding, matrix},
	"circuit":  {`circuit("u.qasm")`, []string{"file"}, 1, 1, nil, circuit},
	"identity": {"identity(n)", []string{"size"}, 1, 1, nil, identity},

	"adjoint": {"adjoint(A)", []string{"A"}, 1, 1, nil, adjoint},
	"kron":    {"kron(A, B)", nil, 0, 2, nil, kron},
	"evolve":  {"evolve(A, time=t)", []string{"A", "time"}, 2, 2, append(slices.Clone(anyEncoding), operator.Taylor), evolve},
	"inverse": {"inverse(A)", []string{"A", "kappa", "cutoff", "regularize"}, 1, 1, anySolver, inverse},

	"basis":   {"basis(k)", []string{"index", "size"}, 1, 1, nil, basis},
	"ones":    {"ones() or ones(size=n)", []string{"size"}, 1, 0, nil, ones},
	"wave":    {"wave(n)", []string{"number", "size"}, 1, 1, nil, wave},
	"amplify": {"amplify(A * v)", []string{"state", "rounds", "probability"}, 1, 1, nil, amplify},
	"cyclic": {"cyclic(stiffness=K, order=n, speed=w)",
		[]string{"stiffness", "order", "speed", "mass", "damping", "force", "kappa"}, 1, 3, anySolver, cyclic},
}

// unnamed is a parameter that can only be given by position.
const unnamed = "the first argument"

// call is one place where a function is called. There is no recursion, so its arguments are kept in it.
type call struct {
	*machine
	builtin *builtin
	name    string
	pos     diag.Pos
	args    []operand // in the order written
	names   []string  // the parameter of each, if the function names them
}

func (t *translator) call(e *syntax.Call) code {
	function, ok := builtins[e.Name]
	if !ok {
		panic(t.unknownFunction(e))
	}
	c := &call{machine: t.machine, builtin: &function, name: e.Name, pos: e.Pos()}
	evaluate := make([]code, len(e.Args))
	for i, arg := range e.Args {
		c.bind(e.Args, i)
		evaluate[i] = t.expr(arg.Value)
	}
	if function.parameters == nil && len(c.args) < function.required {
		panic(c.misuse(c.pos, "%s has too few arguments", c.name))
	}
	for _, name := range function.parameters[:min(function.required, len(function.parameters))] {
		if !c.has(name) {
			panic(c.misuse(c.pos, "%s needs its argument %s=", c.name, name))
		}
	}
	pinned := c.has("method")
	return func() value {
		held := c.held
		for i := range evaluate {
			c.args[i].value = evaluate[i]()
		}
		if pinned {
			c.method()
		}
		result := function.run(c)
		if c.held != held {
			c.release(held, result)
		}
		return result
	}
}

// release lets go of the arguments, and stops counting their tables if the result cannot refer to them.
func (c *call) release(held int, result value) {
	for i := range c.args {
		c.args[i].value = value{}
	}
	if result.isNumber() {
		c.held = held
	}
}

func (t *translator) unknownFunction(e *syntax.Call) *diag.Error {
	fault := diag.Errorf(e.Pos(), "unknown function %s", e.Name)
	if _, ok := t.scope[e.Name]; ok {
		return fault.Hintf("%[1]s is a value: multiply with %[1]s * (...), or index with %[1]s[...]", e.Name)
	}
	nearest := diag.Nearest(e.Name, slices.Sorted(maps.Keys(builtins)))
	if known, ok := elsewhere[e.Name]; ok {
		nearest = known
	}
	if nearest != "" {
		return fault.Hintf("did you mean %s?", nearest)
	}
	return fault.Hintf("docs/language.md lists the functions")
}

// elsewhere translates the names that NumPy and MATLAB use.
var elsewhere = map[string]string{
	"inv": "inverse", "pinv": "inverse(A, cutoff=r)", "solve": "inverse(A) * v", "expm": "exp", "eye": "identity",
	"real": "re", "imag": "im", "ln": "log", "range": "a range such as 0..n-1", "transpose": "adjoint", "loadtxt": "load",
}

// bind matches the argument at place i to its parameter.
func (c *call) bind(args []syntax.Arg, i int) {
	arg, parameters := args[i], c.builtin.parameters
	name, role, pos := "", "an argument of "+c.name, arg.Value.Pos()
	switch {
	case arg.Name != nil:
		name, role = arg.Name.Name, arg.Name.Name+"="
		if c.has(name) {
			panic(diag.Errorf(arg.Name.Pos(), "%s is given twice", role).Hintf("remove one"))
		}
		if !slices.Contains(parameters, name) && (name != "method" || parameters == nil) {
			panic(c.unknownParameter(arg.Name))
		}
	case i > 0 && args[i-1].Name != nil:
		panic(c.misuse(pos, "an argument without a name cannot follow one with a name"))
	case parameters == nil:
	case i >= c.builtin.positional:
		panic(c.misuse(pos, "%s does not take this argument without a name", c.name))
	default:
		if name = parameters[i]; c.builtin.positional == 1 {
			role = "the argument of " + c.name
		}
	}
	c.names, c.args = append(c.names, name), append(c.args, operand{pos: pos, role: role})
}

func (c *call) unknownParameter(name *syntax.Name) *diag.Error {
	fault := diag.Errorf(name.Pos(), "%s has no argument %s=", c.name, name.Name)
	known := slices.DeleteFunc(slices.Clone(c.builtin.parameters), func(name string) bool { return name == unnamed })
	if c.builtin.methods != nil {
		known = append(known, "method")
	}
	if len(known) == 0 {
		return fault.Hintf("write %s", c.builtin.usage)
	}
	return suggest(fault, name.Name, known, "it takes")
}

// misuse is a fault that the function's usage explains.
func (c *call) misuse(pos diag.Pos, format string, args ...any) *diag.Error {
	return diag.Errorf(pos, format, args...).Hintf("write %s", c.builtin.usage)
}

func (c *call) has(name string) bool { return slices.Contains(c.names, name) }

// optional returns an argument, if it was given.
func (c *call) optional(name string) (arg operand, ok bool) {
	if i := slices.Index(c.names, name); i >= 0 {
		return c.args[i], true
	}
	return operand{}, false
}

// arg returns an argument that the call cannot do without.
func (c *call) arg(name string) operand {
	arg, ok := c.optional(name)
	if !ok {
		panic(c.misuse(c.pos, "%s needs %s= here", c.name, name))
	}
	return arg
}

// oneOf returns the only one of these arguments that was given.
func (c *call) oneOf(names ...string) (name string, arg operand) {
	for i, given := range c.names {
		if !slices.Contains(names, given) {
			continue
		}
		if name != "" {
			panic(c.misuse(c.args[i].pos, "%s cannot go with %s", c.args[i].role, arg.role))
		}
		name, arg = given, c.args[i]
	}
	if name == "" {
		names = slices.DeleteFunc(names, func(name string) bool { return name == unnamed })
		panic(c.misuse(c.pos, "%s needs one of %s=", c.name, strings.Join(names, "=, ")))
	}
	return name, arg
}

// method reads method=, and refuses one that can never apply to this function.
func (c *call) method() operator.Method {
	arg, ok := c.optional("method")
	if !ok {
		return operator.Auto
	}
	method, known := methods[arg.text()]
	names := []string{"auto"}
	for _, m := range c.builtin.methods {
		names = append(names, string(m))
	}
	switch {
	case !known:
		panic(suggest(diag.Errorf(arg.pos, "unknown method %q", arg.text()), arg.text(), names, c.name+" takes"))
	case method == operator.Auto || slices.Contains(c.builtin.methods, method):
		return method
	}
	reason := "it has one construction"
	switch method {
	case operator.Taylor:
		reason = "it is a method of evolve"
	case operator.HHL:
		reason = "it is a method of inverse and cyclic"
	}
	fault := diag.Errorf(arg.pos, "method %q cannot apply to %s: %s", method, c.name, reason)
	if c.builtin.methods == nil {
		panic(fault.Hintf("pin the method on the operators themselves"))
	}
	panic(fault.Hintf("%s takes %s", c.name, strings.Join(names, ", ")))
}

// common describes the operator that the call makes.
func (c *call) common(shape operator.Shape) operator.Common {
	return operator.Common{Pos: c.pos, Shape: shape, Method: c.method()}
}
