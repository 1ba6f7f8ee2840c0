"""Tells from its code whether a converter could remember anything. One that cannot may take elements in any order.

Whatever leaves room for doubt counts as memory, which only costs speed.
"""

from __future__ import annotations

import dis
import logging
import os
import re
import sys
import types
from typing import Any

from grazer_traits import Traits, code_in
from grazer_wire import SCALARS, user_packages

LIBRARIES = tuple(os.path.join(prefix, "lib") for prefix in (sys.prefix, sys.base_prefix))
CONSTANT = (*SCALARS, bytes, re.Pattern, logging.Logger)
WAYS_AROUND = {"setattr", "delattr", "getattr", "globals", "vars", "type", "eval", "exec", "__dict__", "__class__"}
CHANGING = {"update", "pop", "setdefault", "append", "extend", "insert", "remove", "clear"}


def is_library(thing: Any) -> bool:
    name = thing.__name__ if isinstance(thing, types.ModuleType) else str(getattr(thing, "__module__", ""))
    file = getattr(sys.modules.get(name), "__file__", None)
    return name.partition(".")[0] not in user_packages and (file is None or file.startswith(LIBRARIES))


class Search:
    """One walk through all the code that an instance can reach."""

    def __init__(self, traits: Traits, converter: object) -> None:
        self.members = {name: member for base in reversed(traits.own) for name, member in vars(base).items()}
        self.members.update(vars(converter))
        self.seen: set[int] = set()

    def finds_memory(self) -> bool:
        methods = [it for name, it in self.members.items() if callable(it) and name not in ("__init__", "setup")]
        return any(map(self.can_remember, methods))

    def can_remember(self, thing: Any) -> bool:
        if isinstance(thing, CONSTANT) or id(thing) in self.seen:
            return False
        self.seen.add(id(thing))
        if isinstance(thing, (tuple, frozenset)):
            return any(map(self.can_remember, thing))
        if isinstance(thing, (types.MethodType, staticmethod, classmethod)):
            return self.can_remember(thing.__func__)
        if isinstance(thing, types.BuiltinFunctionType):
            return not isinstance(thing.__self__, (types.ModuleType, type(None)))
        if isinstance(thing, types.FunctionType):
            return self.function_can_remember(thing)
        return not (isinstance(thing, (types.ModuleType, type)) and is_library(thing))

    def function_can_remember(self, function: types.FunctionType) -> bool:
        cells = dict(zip(function.__code__.co_freevars, function.__closure__ or ()))
        held = [cell.cell_contents for name, cell in cells.items() if name != "__class__"]
        if is_library(function):
            # It may be a decorator around the user's code.
            return any(self.can_remember(it) for it in held if isinstance(it, types.FunctionType))
        held += [*(function.__defaults__ or ()), *(function.__kwdefaults__ or {}).values()]
        return any(map(self.can_remember, held)) or any(
            self.code_can_remember(it, function) for it in code_in(function)
        )

    def code_can_remember(self, code: types.CodeType, function: types.FunctionType) -> bool:
        steps = list(dis.get_instructions(code))
        names = set(code.co_names)
        if names & WAYS_AROUND or ("definition" in names and (names & CHANGING or stores_items(steps))):
            return True
        owners = {"self", "cls", *function.__code__.co_varnames[:1]}
        for before, step in zip([steps[0], *steps], steps):
            if step.opname in ("STORE_GLOBAL", "DELETE_GLOBAL") or is_own_import(step):
                return True
            if step.opname == "STORE_DEREF" and step.argval in function.__code__.co_freevars:
                return True
            if step.opname in ("STORE_ATTR", "DELETE_ATTR") and not is_on_local(before, owners):
                return True
        reached = [function.__globals__[name] for name in names if name in function.__globals__]
        reached += [self.members[name] for name in names - {"definition"} if name in self.members]
        return any(map(self.can_remember, reached))


def stores_items(steps: list[dis.Instruction]) -> bool:
    return any(step.opname in ("STORE_SUBSCR", "DELETE_SUBSCR") for step in steps)


def is_own_import(step: dis.Instruction) -> bool:
    return step.opname == "IMPORT_NAME" and not (step.argval in sys.modules and is_library(sys.modules[step.argval]))


def is_on_local(before: dis.Instruction, owners: set[str]) -> bool:
    """Whether the attribute that is set belongs to a local variable, an item or a call's result, such as a record."""
    if before.opname.startswith("LOAD_FAST"):
        return not owners.intersection(before.argval if isinstance(before.argval, tuple) else [before.argval])
    return before.opname.startswith(("BINARY_SUBSCR", "CALL"))


def can_remember(traits: Traits, converter: object) -> bool:
    return traits.differs_from_root("cleanup") or Search(traits, converter).finds_memory()
