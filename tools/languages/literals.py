"""Follows a Python expression back to the texts that it can stand for, without running it."""

import ast
from collections.abc import Iterator, Mapping
from functools import cached_property

_Function = ast.FunctionDef | ast.Lambda


class Unresolved(Exception):
    """An expression leads to something that is not written out in the source."""


class Sources:
    """The modules' syntax trees, by their paths."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self.trees = {path: ast.parse(text) for path, text in texts.items()}
        self._parents = {
            child: node
            for tree in self.trees.values()
            for node in ast.walk(tree)
            for child in ast.iter_child_nodes(node)
        }

    def around(self, node: ast.AST) -> Iterator[ast.AST]:
        """What holds a node, from the inside out. The last is its module."""
        while node in self._parents:
            node = self._parents[node]
            yield node

    def texts(self, node: ast.expr) -> list[str]:
        found = []
        for each in self.values(node):
            if not (isinstance(each, ast.Constant) and isinstance(each.value, str | None)):
                raise Unresolved(ast.unparse(each))
            found += [] if each.value is None else [each.value]
        return found

    def values(self, node: ast.expr) -> Iterator[ast.expr]:
        """The constants, tuples, lists and dicts that an expression can give."""
        match node:
            case ast.Constant() | ast.Tuple() | ast.List() | ast.Dict():
                yield node
            case ast.IfExp(body=one, orelse=other) | ast.BoolOp(values=[one, other]):
                yield from self.values(one)
                yield from self.values(other)
            case ast.DictComp(key=key, value=value):
                yield ast.Dict([key], [value])
            case (
                ast.NamedExpr(value=value)
                | ast.Call(func=ast.Attribute(attr="fromkeys"), args=[value])
            ):
                yield from self.values(value)
            case ast.Name(id=name):
                yield from self._named(name, node)
            case ast.Subscript(value=whole, slice=index):
                place = index.value if isinstance(index, ast.Constant) else None
                yield from self.parts(whole, place if isinstance(place, int) else None)
            case ast.Call(func=ast.Attribute(value=whole, attr="get"), args=[_, *default]):
                yield from self.parts(whole)
                yield from (each for given in default for each in self.values(given))
            case ast.Call(func=ast.Attribute(value=whole, attr="items" | "values" as view)):
                for table in self.values(whole):
                    if not isinstance(table, ast.Dict) or None in table.keys:
                        raise Unresolved(ast.unparse(node))
                    pairs = zip(filter(None, table.keys), table.values, strict=True)
                    yield ast.List([ast.Tuple([k, v]) if view == "items" else v for k, v in pairs])
            case _:
                yield from self._elsewhere(node)

    def parts(self, whole: ast.expr, place: int | None = None) -> Iterator[ast.expr]:
        """The values in a dict, tuple or list: all of them, or that at one place."""
        for each in self.values(whole):
            if isinstance(each, ast.Dict):
                inner = each.values
            elif isinstance(each, ast.Tuple | ast.List):
                inner = each.elts if place is None else [each.elts[place]]
            elif isinstance(each, ast.Constant) and each.value is None:
                continue
            else:
                raise Unresolved(ast.unparse(whole))
            yield from (value for part in inner for value in self.values(part))

    def _elsewhere(self, node: ast.expr) -> Iterator[ast.expr]:
        """What the module gives to a record's field by keyword, or returns from a function."""
        *_, module = self.around(node)
        given: list[ast.expr] = []
        for each in ast.walk(module):
            match node, each:
                case ast.Attribute(attr=name), ast.keyword(arg=arg) if arg == name:
                    given.append(each.value)
                case ast.Call(func=ast.Name(id=name)), ast.FunctionDef() if each.name == name:
                    returns = (r for r in ast.walk(each) if isinstance(r, ast.Return))
                    given += (r.value for r in returns if r.value)
        if not given:
            raise Unresolved(ast.unparse(node))
        return (value for each in given for value in self.values(each))

    def _named(self, name: str, use: ast.AST) -> list[ast.expr]:
        for scope in self.around(use):
            if isinstance(scope, _Function | ast.Module) and (found := self._bound(name, scope)):
                return found
        raise Unresolved(name)

    def _bound(self, name: str, scope: _Function | ast.Module) -> list[ast.expr]:
        """Every value that a name is given in a function or a module."""
        found: list[ast.expr] = []
        for node in _own_nodes(scope):
            match node:
                case ast.Name(ctx=ast.Store()) if node.id == name:
                    found += self._assigned(node)
                case ast.arg() if node.arg == name and isinstance(scope, ast.FunctionDef):
                    found += self._passed(name, scope)
                case ast.ImportFrom(module=str(module)) if name in (n.name for n in node.names):
                    tree = self.trees.get(f"{module.replace('.', '/')}.py")
                    found += self._bound(name, tree) if tree else []
        return found

    def _assigned(self, target: ast.expr) -> Iterator[ast.expr]:
        match self._parents[target]:
            case ast.Assign(value=value) | ast.NamedExpr(value=value):
                yield from self.values(value)
            case ast.AnnAssign(value=given):
                yield from self.values(given) if given else ()
            case ast.For(iter=whole) | ast.comprehension(iter=whole):
                for each in self.values(whole):
                    is_table = isinstance(each, ast.Dict)
                    keys = [key for key in getattr(each, "keys", ()) if key]
                    yield from self.parts(ast.List(keys) if is_table else each)
            case ast.Tuple(elts=targets) as several:
                for each in self._assigned(several):
                    yield from self.parts(each, targets.index(target))
            case _:
                raise Unresolved(ast.unparse(target))

    def _passed(self, name: str, function: ast.FunctionDef) -> Iterator[ast.expr]:
        """What a function's callers give for one parameter, and its default."""
        *_, home = self.around(function)
        positional = (*function.args.posonlyargs, *function.args.args)
        names = [each.arg for each in positional if each.arg != "self"]
        given = [
            default
            for each, default in zip(names[::-1], function.args.defaults[::-1], strict=False)
            if each == name
        ]
        for call in self._calls.get(function.name, ()):
            if not function.name.startswith("_") or home in self.around(call):
                given += (each.value for each in call.keywords if each.arg == name)
                given += (arg for each, arg in zip(names, call.args, strict=False) if each == name)
        if not given:
            raise Unresolved(name)
        return (value for each in given for value in self.values(each))

    @cached_property
    def _calls(self) -> dict[str, list[ast.Call]]:
        calls: dict[str, list[ast.Call]] = {}
        for node in self._parents:
            if isinstance(node, ast.Call):
                calls.setdefault(called(node), []).append(node)
        return calls


def called(call: ast.Call) -> str:
    """The last name of what is called."""
    return str(getattr(call.func, "id", None) or getattr(call.func, "attr", ""))


def _own_nodes(scope: ast.AST) -> Iterator[ast.AST]:
    """A scope's nodes, without those of the functions inside it."""
    for child in ast.iter_child_nodes(scope):
        if not isinstance(child, _Function):
            yield child
            yield from _own_nodes(child)
