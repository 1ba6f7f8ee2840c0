"""Runs a user's transformer functions."""

from __future__ import annotations

import functools
import importlib
import inspect
import os
import sys
from typing import Any, Callable

from grazer_wire import INTEGER, Encoder, Refusal, keeping, user_packages


class Record:
    """Stands for a record, which a function can pass on but not look into."""

    def __init__(self, index: int) -> None:
        self.index = index


class ResultEncoder(Encoder):
    has_records = False

    def other(self, value: Any) -> bytes:
        if not isinstance(value, Record):
            return super().other(value)
        self.has_records = True
        return b"r" + INTEGER.pack(value.index)


@functools.lru_cache(maxsize=None)
def find(package: str, name: str) -> tuple[Callable[..., object], bool]:
    """Returns the function, and whether it takes parameters."""
    user_packages.add(package.partition(".")[0])
    module = importlib.import_module(package)
    function = getattr(module, name, None)
    if not callable(function):
        raise Refusal("found no such function in %s" % (getattr(module, "__file__", None) or package))
    try:
        inspect.signature(function).bind(None, None)
    except (TypeError, ValueError):
        return function, False
    return function, True


def sources(package: str, name: str) -> bytes:
    return Encoder().encode(source_files(package, find(package, name)[0]))


def source_files(package: str, member: object) -> list[str]:
    """The files of the member's package, and of the imported modules that are not installed with Python."""
    own = {package.partition(".")[0], str(getattr(member, "__module__", package)).partition(".")[0]}
    installed = tuple(os.path.join(prefix, "lib") for prefix in (sys.prefix, sys.base_prefix))
    files = set()
    for module_name, module in list(sys.modules.items()):
        file = getattr(module, "__dict__", {}).get("__file__")
        if isinstance(file, str) and (module_name.partition(".")[0] in own or not file.startswith(installed)):
            files.add(os.path.abspath(file))
    return sorted(files)


def call(package: str, name: str, value: object, parameters: object) -> bytes:
    function, takes_parameters = find(package, name)
    result = function(value, parameters) if takes_parameters or parameters else function(value)
    encoder = ResultEncoder()
    try:
        plain = encoder.encode(result)
    except RecursionError:
        raise Refusal("returned a value that holds itself or is nested too deeply") from None
    # A record's number means nothing in a later call.
    return plain if encoder.exact or encoder.has_records else keeping(result, plain)
