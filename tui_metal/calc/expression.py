"""A formula's expression tree, obtained by calling its function with symbols instead of floats."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from types import FunctionType
from typing import Any

from tui_metal.calc.formula import Formula


def _binary(operator: str, reflected: bool = False) -> Callable[[Node, Node | float], Node]:
    def apply(self: Node, other: Node | float) -> Node:
        return _node(operator, other, self) if reflected else _node(operator, self, other)

    return apply


@dataclass(frozen=True)
class Node:
    """`operator` is + - * / ^, a function's name, or a leaf: operand, number or pi."""

    operator: str
    children: tuple[Node, ...] = ()
    value: float = 0.0  # a number's value, or an operand's position

    __add__ = _binary("+")
    __radd__ = _binary("+", reflected=True)
    __sub__ = _binary("-")
    __rsub__ = _binary("-", reflected=True)
    __mul__ = _binary("*")
    __rmul__ = _binary("*", reflected=True)
    __truediv__ = _binary("/")
    __rtruediv__ = _binary("/", reflected=True)
    __pow__ = _binary("^")
    __rpow__ = _binary("^", reflected=True)

    def __bool__(self) -> bool:
        raise TypeError("a formula cannot branch; record the comparison in the check instead")


def _node(operator: str, *children: Node | float) -> Node:
    return Node(operator, tuple(c if isinstance(c, Node) else Node("number", value=c) for c in children))


def _function(name: str) -> Callable[..., Node]:
    return lambda *children: _node(name, *children)


_SYMBOLIC = {"pi": Node("pi"), "power": _function("^")} | {
    name: _function(name) for name in ("sqrt", "ceil", "abs", "min", "max")
}


@cache
def _trace(function: FunctionType) -> Node:
    # The same code, seeing symbolic pi and sqrt: checks keep the speed of the math module.
    symbolic = FunctionType(function.__code__, function.__globals__ | _SYMBOLIC)
    tree: Node = symbolic(*(Node("operand", value=i) for i in range(function.__code__.co_argcount)))
    return tree


def expression(formula: Formula[*tuple[Any, ...]]) -> tuple[Node, list[str]]:
    """The tree of `formula`, and the symbol of each operand."""
    function = formula.compute
    assert isinstance(function, FunctionType)
    names = function.__code__.co_varnames[: function.__code__.co_argcount]
    return _trace(function), [formula.renames.get(name, name) for name in names]
