"""Finds out what a converter class does itself, so that Grazer need not call Python for the rest."""

from __future__ import annotations

import dis
import inspect
import types
from typing import Any, Iterator

# The methods that a scan calls. Any other that a class overrides may change what these do.
STEPS = set("setup typecheck match create_values apply_transformers create_records create_children cleanup".split())


def is_standard(kind: type) -> bool:
    return kind.__module__.partition(".")[0] == "caoscrawler"


def code_in(member: object) -> Iterator[types.CodeType]:
    """The code of a method, with that of the functions inside it and behind its decorators."""
    waiting, seen = [member], set()
    while waiting:
        thing = waiting.pop()
        if id(thing) in seen:
            continue
        seen.add(id(thing))
        if isinstance(thing, types.CodeType):
            yield thing
            waiting.extend(thing.co_consts)
        elif isinstance(thing, types.FunctionType):
            waiting.append(thing.__code__)
            waiting.extend(inspect.getclosurevars(thing).nonlocals.values())
        elif isinstance(thing, property):
            waiting.append(thing.fget)
        elif isinstance(thing, (staticmethod, classmethod)):
            waiting.append(thing.__func__)


class Traits:
    def __init__(self, kind: type) -> None:
        self.kind: Any = kind
        self.own = [
            base for base in kind.__mro__ if not is_standard(base) and base.__module__ not in ("builtins", "abc")
        ]
        standard = [base for base in kind.__mro__ if is_standard(base)]
        self.base: Any = standard[0] if standard else object
        self.root: Any = standard[-1] if standard else object
        inherited = {name for name in dir(self.base) if not name.startswith(("__", "_abc"))}
        self.overrides = {name for base in self.own for name in vars(base) if name in inherited}
        self.acts_like_base = self.overrides <= STEPS and all(issubclass(self.base, other) for other in standard)

    def differs_from_root(self, method: str) -> bool:
        """Whether the method does more than that of the class Converter."""
        return getattr(self.kind, method, None) is not getattr(self.root, method, None)

    def base_cleans_up(self) -> bool:
        return getattr(self.base, "cleanup", None) is not getattr(self.root, "cleanup", None)

    def handles_subtree(self) -> bool:
        """Whether it looks at the converters below it, or at their definitions."""
        codes = [code for base in self.own for member in vars(base).values() for code in code_in(member)]
        return any("subtree" in code.co_consts for code in codes) or any(
            step.argval == "converters" and step.opname.endswith("_ATTR")
            for code in codes
            for step in dis.get_instructions(code)
        )

    def uses_variables(self, method: str) -> bool:
        """Whether its own method ever looks at its first argument, through which it could reach any record."""
        if method not in self.overrides:
            return False
        function = inspect.getattr_static(self.kind, method)
        if not isinstance(function, types.FunctionType) or function.__code__.co_argcount < 2:
            return True
        name = function.__code__.co_varnames[1]
        return any(
            step.argval in (name, "locals", "vars") or (isinstance(step.argval, tuple) and name in step.argval)
            for step in dis.get_instructions(function)
        )

    def takes_path_prefix(self) -> bool:
        """Old versions of the crawler gave create_records one more argument."""
        try:
            inspect.signature(self.kind.create_records).bind(None, None, None, None)
        except TypeError:
            return True
        return False
