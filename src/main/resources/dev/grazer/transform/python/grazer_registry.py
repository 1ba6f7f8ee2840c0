"""Finds the classes and functions that a cfood names, in the user's own Python and caoscrawler."""

from __future__ import annotations

import functools
import importlib
import importlib.util
from typing import Any, Dict

from grazer_wire import Refusal, user_packages

STANDARD_MODULES = ("converters", "converters.hdf5_converter", "converters.rocrate", "hdf5_converter")


@functools.lru_cache(maxsize=None)
def caoscrawler(module: str) -> Any:
    try:
        return importlib.import_module("caoscrawler." + module)
    except ModuleNotFoundError as missing:
        if missing.name != "caoscrawler":
            raise
        raise Refusal("needs caoscrawler, which this Python lacks; install it, or set GRAZER_PYTHON") from None


def is_installed(package: str) -> bytes:
    """Looks for a package without importing it."""
    return b"T" if importlib.util.find_spec(package.partition(".")[0]) else b"F"


def load_class(package: str, name: str) -> Any:
    if package.partition(".")[0] == "caoscrawler":
        return standard_class(name)
    caoscrawler("converters")
    user_packages.add(package.partition(".")[0])
    module = importlib.import_module(package)
    if not isinstance(getattr(module, name, None), type):
        raise Refusal("found no such class in %s" % (getattr(module, "__file__", None) or package))
    return getattr(module, name)


def standard_class(name: str) -> Any:
    """Like Grazer, this takes a type's name for its class, and does not mind in which module that has been."""
    caoscrawler("converters")
    for module in STANDARD_MODULES:
        if importlib.util.find_spec("caoscrawler." + module):
            for spelling in (name + "Converter", name):
                found = getattr(caoscrawler(module), spelling, None)
                if isinstance(found, type) and found.__name__.endswith("Converter"):
                    return found
    raise Refusal("found no converter %s in caoscrawler, which scans this part of the cfood" % name)


class ConverterRegistry(Dict[str, Any]):
    """caoscrawler's registry of converters, which imports a registered class only when it is asked for."""

    def __init__(self, registrations: dict[str, list[str]]) -> None:
        standard = caoscrawler("scanner").create_converter_registry({})
        super().__init__((name, entry) for name, entry in standard.items() if name not in registrations)
        self.registrations = registrations

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self[name] is not None

    def __missing__(self, name: str) -> dict[str, object]:
        package, member = self.registrations.get(name, ("caoscrawler.converters", name))
        self[name] = entry = {"package": package, "converter": member, "class": load_class(package, member)}
        return entry


def transformer_registry(registrations: dict[str, list[str]]) -> dict[str, object]:
    functions: dict[str, object] = caoscrawler("scanner").create_transformer_registry({})
    for name, (package, member) in registrations.items():
        if package.partition(".")[0] == "caoscrawler":
            package = "caoscrawler.transformer_functions"
        # One that is not there may come from a Java plug-in, for another part of the cfood.
        if importlib.util.find_spec(package.partition(".")[0]):
            functions[name] = getattr(importlib.import_module(package), member)
    return functions
