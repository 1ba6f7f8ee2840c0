"""Turns Grazer's elements into caoscrawler's structure elements, and back. PythonElements.java is the other side."""

from __future__ import annotations

import functools
import importlib
import os
from typing import Any

import grazer_reads
from grazer_wire import Encoded, Encoder, keeping

KINDS = "Directory File DictElement ListElement BooleanElement IntegerElement FloatElement TextElement NoneElement"
CONTENT: dict[str, Any] = {"DictElement": dict, "ListElement": (list, tuple)}


class Live(Exception):
    """An element is or holds an object that only Python can work with."""


class ContentEncoder(Encoder):
    def foreign(self, value: Any) -> bytes:
        raise Live


@functools.lru_cache(maxsize=None)
def standard_classes() -> dict[str, Any]:
    module = importlib.import_module("caoscrawler.structure_elements")
    return {name: getattr(module, name) for name in KINDS.split() if hasattr(module, name)}


@functools.lru_cache(maxsize=None)
def kind_of(element_class: type) -> str | None:
    return next((name for name, standard in standard_classes().items() if issubclass(element_class, standard)), None)


def from_grazer(sent: Any) -> Any:
    """An element that a class has made comes back as the same object."""
    if not isinstance(sent, list):
        return sent
    kind, name, content = sent[:3]
    return standard_classes()[kind](name) if kind == "NoneElement" else standard_classes()[kind](name, content)


def for_grazer(element: Any, keeps: bool) -> Encoded:
    element_class: type = type(element)
    kind = kind_of(element_class)
    if kind is None:
        raise Live
    temporary = False
    content: Any
    if kind in ("Directory", "File"):
        content = os.fsdecode(element.path)
        temporary = grazer_reads.is_temporary(content)
    else:
        content = getattr(element, "value", None)
        holds = isinstance(content, CONTENT[kind]) if kind in CONTENT else not isinstance(content, (dict, list, tuple))
        if not holds:
            raise Live
    plain = ContentEncoder().encode([kind, str(element.name), content, temporary])
    return keeping(element, plain) if keeps else Encoded(plain)
