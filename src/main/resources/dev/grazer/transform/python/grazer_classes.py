"""Runs a user's converter classes. PythonClassConverter.java decides which steps come here."""

from __future__ import annotations

import copy
import functools
import gc
import os
from typing import Any

import grazer_elements
import grazer_reads
import grazer_state
from grazer_functions import source_files
from grazer_records import VariableEncoder, records
from grazer_registry import ConverterRegistry, caoscrawler, load_class, transformer_registry
from grazer_traits import Traits
from grazer_wire import SCALARS, Encoded, Encoder, Refusal, keeping, pipe

ABSENT = object()


class Stores:
    """The variables and records of one node at one element, and what a class does to them."""

    def __init__(self, scope: list[dict[str, Any]]) -> None:
        outer_variables, variables, outer_records, own_records = scope
        self.values = self.filled("GeneralStore", outer_variables, variables)
        self.records = self.filled("RecordStore", outer_records, own_records)
        self.variables_before = {**outer_variables, **variables}
        self.records_before = {**outer_records, **own_records}
        self.contents_before = {
            name: value.copy() for name, value in self.variables_before.items() if type(value) in (list, dict)
        }

    @staticmethod
    def filled(kind: str, outer: dict[str, object], own: dict[str, object]) -> Any:
        store = getattr(caoscrawler("stores"), kind)()
        store.update(outer)
        store = store.create_scoped_copy()
        if own:
            store.update(own)
        return store

    def changed_variables(self) -> dict[str, object]:
        before, contents = self.variables_before, self.contents_before
        return {
            name: value
            for name, value in self.values.get_storage().items()
            if before.get(name, ABSENT) is not value or (name in contents and contents[name] != value)
        }

    def changed_records(self) -> dict[str, object]:
        """A key that was deleted stands for None."""
        now = self.records.get_storage()
        if now == self.records_before:
            return {}
        changed = {key: record for key, record in now.items() if self.records_before.get(key) is not record}
        changed.update((key, None) for key in self.records_before if key not in now)
        return changed


def as_variables(variables: dict[str, object]) -> dict[str, Encoded]:
    encoded = {}
    for name, value in variables.items():
        plain = VariableEncoder().encode(value)
        stands_alone = type(value) in SCALARS or plain[:1] in (b"r", b"n")
        encoded[str(name)] = Encoded(plain) if stands_alone else keeping(value, plain)
    return encoded


def prepared(definition: dict[str, Any], folder: str) -> dict[str, Any]:
    """A schema's path is relative to the cfood."""
    if isinstance(definition.get("validate"), str):
        definition["validate"] = os.path.join(folder, definition["validate"])
    for node in definition.get("subtree", {}).values():
        prepared(node, folder)
    return definition


class Node:
    """One node of the cfood, with the instance of its class."""

    def __init__(self, name: str, definition: dict[str, Any], cfood: dict[str, Any]) -> None:
        self.cfood = cfood
        self.registry = ConverterRegistry(cfood["converters"])
        entry = self.registry[definition["type"]]
        self.package = entry["package"]
        self.traits = Traits(entry["class"])
        self.owns_subtree = self.traits.handles_subtree()
        self.more_arguments = [""] if self.traits.takes_path_prefix() else []
        prepared(definition, cfood["folder"])
        # Grazer's own converters take the subtree, so its Python converters are only made if they are needed.
        self.unbuilt_subtree = {} if self.owns_subtree else definition.pop("subtree", {})
        self.written = copy.deepcopy(definition)
        grazer_reads.start()
        self.converter = entry["class"](definition, name, self.registry)
        self.first_state = self.state()
        self.can_remember = grazer_state.can_remember(self.traits, self.converter)
        self.keeps_state = False
        # The element that each of Grazer's threads is at, and that of the current call.
        self.elements: dict[int, Any] = {}
        self.element: Any = None
        self.stores: Stores | None = None

    def describe(self) -> dict[str, object]:
        traits = self.traits
        acts_like_base = traits.acts_like_base and not self.is_redefined() and not self.holds_methods()
        own_children = "create_children" in traits.overrides or traits.base_cleans_up() or self.owns_subtree
        steps = {
            "typecheck": "typecheck" in traits.overrides,
            "match": "match" in traits.overrides,
            "values": "create_values" in traits.overrides,
            "transform": "apply_transformers" in traits.overrides,
            "records": traits.differs_from_root("create_records") or not acts_like_base,
            "children": own_children,
            "cleanup": traits.differs_from_root("cleanup"),
        }
        return {
            "base": traits.base.__name__ if acts_like_base else None,
            "steps": [step for step, own in steps.items() if own],
            "childrenUseScope": traits.uses_variables("create_children") or self.owns_subtree,
            "canRemember": self.can_remember,
            "yieldsRows": any(base.__name__ == "TableConverter" for base in traits.kind.__mro__),
            "files": grazer_reads.opened() + source_files(self.package, traits.kind),
        }

    def holds_methods(self) -> bool:
        return any(callable(getattr(self.traits.kind, name, None)) for name in vars(self.converter))

    def is_redefined(self) -> bool:
        return bool(self.converter.definition != self.written)

    def state(self) -> list[tuple[object, int]]:
        return [
            (value, len(value) if isinstance(value, (list, dict, set)) else 0)
            for value in vars(self.converter).values()
        ]

    def has_kept_state(self) -> bool:
        """Whether the instance has ever changed, so that an element's result may depend on those before it."""
        if not self.keeps_state:
            now = self.state()
            self.keeps_state = len(now) != len(self.first_state) or any(
                value is not old or size != old_size for (value, size), (old, old_size) in zip(now, self.first_state)
            )
        return self.keeps_state

    def scope(self) -> Stores:
        if self.stores is None:
            self.stores = Stores(pipe.ask(None, records.entity))
        return self.stores

    def match(self) -> object:
        found = self.converter.match(self.element) if self.converter.typecheck(self.element) else None
        if found is not None and not isinstance(found, dict):
            raise Refusal("returned %r from match, which must be a dict or None" % (found,))
        return None if found is None else as_variables(found)

    def values(self) -> None:
        self.converter.create_values(self.scope().values, self.element)

    def transform(self) -> None:
        self.converter.apply_transformers(self.scope().values, self.functions)

    def records(self) -> None:
        self.converter.create_records(self.scope().values, self.scope().records, self.element, *self.more_arguments)

    def children(self) -> object:
        values = self.stores.values if self.stores else caoscrawler("stores").GeneralStore()
        children = list(self.converter.create_children(values, self.element) or ())
        if not self.converter.converters:
            try:
                return {
                    "elements": [grazer_elements.for_grazer(child, self.cfood["keepsElements"]) for child in children]
                }
            except grazer_elements.Live:
                pass
        return {"records": self.scan_subtree(children)}

    def scan_subtree(self, children: list[object]) -> list[object]:
        scanner = caoscrawler("scanner")
        factory = caoscrawler("converters").Converter.converter_factory
        self.converter.converters[:0] = [
            factory(node, name, self.registry) for name, node in self.unbuilt_subtree.items()
        ]
        self.unbuilt_subtree = {}
        made: list[object] = []
        if self.converter.converters:
            stores = self.scope()
            scanner.scanner(
                children,
                self.converter.converters,
                general_store=stores.values,
                record_store=stores.records,
                structure_elements_path=[pipe.ask("path", records.entity)],
                converters_path=[self.converter.name],
                crawled_data=made,
                registered_transformer_functions=self.functions,
            )
        return made

    def cleanup(self) -> None:
        self.converter.cleanup()

    @functools.cached_property
    def functions(self) -> dict[str, object]:
        return transformer_registry(self.cfood["functions"])


nodes: dict[int, Node] = {}

# The records that each thread had in scope last. They are held on to, so that its next call need not fetch them anew.
in_scope: dict[int, object] = {}


def takes_plain_elements(package: str, name: str, bases: list[str]) -> bytes:
    """Whether the class leaves it to one of these bases which elements it takes."""
    traits = Traits(load_class(package, name))
    derives = any(base.__name__ in bases for base in traits.kind.__mro__)
    return b"T" if derives and "typecheck" not in traits.overrides else b"F"


def define(number: int, name: str, definition: dict[str, Any], cfood: dict[str, Any]) -> bytes:
    if not nodes:
        # Or else the collector would go through all of pandas again and again.
        caoscrawler("scanner")
        gc.freeze()
    nodes[number] = Node(name, definition, cfood)
    return Encoder().encode(nodes[number].describe())


def run(
    number: int,
    steps: list[str],
    thread: int,
    element: object,
    scope: list[dict[str, object]] | None,
    offers: list[Any],
) -> bytes:
    """Runs steps of a node. Without an element, it is the one of the thread's last call."""
    node = nodes[number]
    if element is not None:
        node.elements[thread] = grazer_elements.from_grazer(element)
    node.element = node.elements[thread]
    node.stores = Stores(scope) if scope else None
    records.offers = {id(entity): (entity, whole, news) for entity, whole, news in offers}
    grazer_reads.start()
    succeeded = False
    try:
        results = [getattr(node, step)() for step in steps]
        reply = outcome(node, thread, [result for result in results if result is not None])
        succeeded = True
        return reply
    except RecursionError:
        raise Refusal("made a value that holds itself, or called itself without end") from None
    finally:
        node.stores = None
        records.end_call(succeeded)


def outcome(node: Node, thread: int, results: list[object]) -> bytes:
    """Only what is not empty is sent."""
    reply: dict[str, object] = {}
    if node.stores:
        bound, variables = node.stores.changed_records(), node.stores.changed_variables()
        if bound:
            records.keys.update((id(record), key) for key, record in bound.items())
            reply["bound"] = Encoded(VariableEncoder().encode(bound))
            variables = {name: value for name, value in variables.items() if bound.get(name, ABSENT) is not value}
        if variables:
            reply["variables"] = as_variables(variables)
        in_scope[thread] = node.stores.records
    if results:
        reply["results"] = Encoded(VariableEncoder().encode(results))
    for part, content in (
        ("changes", records.changes()),
        ("unused", records.unused_offers()),
        ("forgotten", records.take_forgotten()),
        ("opened", grazer_reads.opened(but=getattr(node.element, "path", None))),
        ("keepsState", node.can_remember and node.has_kept_state()),
        ("redefined", node.can_remember and node.is_redefined()),
    ):
        if content:
            reply[part] = content
    return Encoder().encode(reply)
