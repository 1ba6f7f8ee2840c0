"""Shows Grazer's records to converter classes as linkahead entities, and reports what the classes change.

Between two calls every entity sleeps. The first touch wakes it and fetches what has changed meanwhile, so a call pays
only for the records that it uses. RecordMirror.java is the other side; MirroredRecord.java describes a change.
"""

from __future__ import annotations

import functools
import importlib
import itertools
import weakref
from typing import Any

from grazer_wire import INTEGER, Encoded, Encoder, Refusal, has_text, pipe, text

CONTAINERS = {list, dict, set}
BLANK_HEAD: list[object] = [None, None, None, None, None, []]


class Known:
    """A property as Grazer knows it. Of a list it holds a copy."""

    __slots__ = ("property", "attributes", "value", "items", "nested")

    def __init__(self, prop: Any, value: Any) -> None:
        self.property = prop
        self.attributes = vars(prop).copy()
        self.value = value
        self.items: list[object] | None = value[:] if type(value) is list else None
        self.nested = type(value) in CONTAINERS if self.items is None else is_nested(value)

    def extend(self, items: list[object]) -> None:
        if self.items is not None:
            self.items.extend(items)
        self.nested = self.nested or is_nested(items)

    def gained(self) -> list[object] | None:
        """The items that the property has gained: none if it is as it was, and None if it has changed otherwise."""
        value = self.property.value
        same = value is self.value or (type(value) is type(self.value) in (str, int, float) and value == self.value)
        if self.nested or not same or vars(self.property) != self.attributes:
            return None
        if self.items is None:
            return []
        count = len(self.items)
        return value[count:] if value[:count] == self.items else None


class Mirror:
    """What Grazer knows of one entity. While that sleeps, its attributes lie here."""

    def __init__(self, number: int, kind: type) -> None:
        self.number = number
        self.kind = kind
        self.attributes: dict[str, object] | None = None
        self.head: list[object] | None = None
        self.known: list[Known] = []


class Sleeping:
    """The two methods that an entity's class gets while the entity sleeps."""

    def __getattribute__(self, name: str) -> Any:
        if name == "__class__":
            return mirror_of(self).kind
        records.wake(self)
        return getattr(self, name)

    def __setattr__(self, name: str, value: object) -> None:
        records.wake(self)
        setattr(self, name, value)


@functools.lru_cache(maxsize=None)
def sleeping(kind: type) -> type:
    methods = {"__getattribute__": Sleeping.__getattribute__, "__setattr__": Sleeping.__setattr__}
    return type(kind.__name__, (kind,), methods)


def is_asleep(value: object) -> bool:
    return type(value).__getattribute__ is Sleeping.__getattribute__


def mirror_of(asleep: object) -> Mirror:
    mirror: Mirror = object.__getattribute__(asleep, "__dict__")["mirror"]
    return mirror


@functools.lru_cache(maxsize=None)
def linkahead() -> Any:
    return importlib.import_module("linkahead")


def head_of(entity: Any) -> list[object]:
    parents = [parent.id if parent.name is None else parent.name for parent in entity.parents]
    return [entity.name, entity.description, entity.path, entity.file, entity.id, parents]


def is_nested(items: list[object]) -> bool:
    return not CONTAINERS.isdisjoint(map(type, items))


class Records:
    """The entities that stand for Grazer's records. An even number is a Record's, and an odd one a File's."""

    def __init__(self) -> None:
        self.by_number: dict[int, Any] = {}
        self.forgotten: list[int] = []
        self.awake: dict[int, tuple[Any, Mirror]] = {}
        # The entities that this call has made, and their keys in the cfood.
        self.new: set[int] = set()
        self.keys: dict[int, str] = {}
        # The changes that Grazer has sent unasked, for the entities that the call will probably touch.
        self.offers: dict[int, tuple[Any, bool, Any]] = {}
        self.new_numbers = itertools.count(-2, -2)

    def entity(self, number: int) -> Any:
        reference = self.by_number.get(number)
        entity = reference() if reference else None
        if entity is None:
            kind = linkahead().File if number % 2 else linkahead().Record
            entity = object.__new__(sleeping(kind))
            object.__setattr__(entity, "__dict__", {"mirror": Mirror(number, kind)})
            self.remember(entity, number)
        return entity

    def remember(self, entity: object, number: int) -> None:
        def forget(reference: object) -> None:
            if self.by_number.get(number) is reference:
                del self.by_number[number]
                self.forgotten.append(number)

        self.by_number[number] = weakref.ref(entity, forget)

    def wake(self, entity: Any) -> None:
        mirror = mirror_of(entity)
        object.__setattr__(entity, "__class__", mirror.kind)
        entity.__dict__ = mirror.attributes or {}
        if mirror.attributes is None:
            entity.__init__()
        self.awake[id(entity)] = entity, mirror
        _, whole, news = self.offers.pop(id(entity), (None, False, None))
        if news is None or (mirror.head is None and not whole):
            news = pipe.ask([mirror.number, mirror.head is not None], self.entity)
        head, entries = news
        if head is not None:
            self.take_head(entity, BLANK_HEAD if mirror.attributes is None else head_of(entity), head)
            mirror.head = head
        if entries is not None:
            self.take_properties(entity, mirror, entries)

    @staticmethod
    def take_head(entity: Any, before: list[object], head: list[Any]) -> None:
        for attribute, old, value in zip(("name", "description", "path", "file", "id"), before, head):
            if value != old:
                setattr(entity, attribute, value)
        if head[-1] != before[-1]:
            del entity.parents[:]
            for parent in head[-1]:
                entity.add_parent(**{"name" if isinstance(parent, str) else "id": parent})

    @staticmethod
    def take_properties(entity: Any, mirror: Mirror, entries: list[Any]) -> None:
        now = []
        for entry in entries:
            if type(entry) is int:
                now.append(mirror.known[entry])
            elif len(entry) == 2:
                known = mirror.known[entry[0]]
                known.property.value.extend(entry[1])
                known.extend(entry[1])
                now.append(known)
            else:
                now.append(Known(linkahead().Property(name=entry[0], unit=entry[1], value=entry[2]), entry[2]))
        mirror.known = now
        entity.properties[:] = [known.property for known in now]

    def reference(self, entity: Any) -> bytes:
        """Writes a reference. An entity that Grazer has not seen becomes one of its records."""
        if is_asleep(entity):
            return b"r" + INTEGER.pack(mirror_of(entity).number)
        if id(entity) not in self.awake:
            if entity.role not in ("Record", "File"):
                raise Refusal("made an entity of the role %s; a scan gives only Records and Files" % entity.role)
            self.awake[id(entity)] = entity, Mirror(next(self.new_numbers) + (entity.role == "File"), type(entity))
            self.new.add(id(entity))
        number = INTEGER.pack(self.awake[id(entity)][1].number)
        if id(entity) not in self.new:
            return b"r" + number
        key = self.keys.get(id(entity)) or next((parent.name for parent in entity.parents), None) or entity.role
        return b"n" + number + text(str(key))

    def changes(self) -> list[Encoded]:
        """What has changed in the entities that are awake. Writing one may find more that are new."""
        changes = []
        done = 0
        while done < len(self.awake):
            waiting = list(self.awake.values())[done:]
            done += len(waiting)
            for entity, mirror in waiting:
                head = head_of(entity)
                change = [entity, None if head == mirror.head else head, self.changed_properties(entity, mirror)]
                mirror.head = head
                if change[1:] != [None, None]:
                    changes.append(Encoded(PropertyEncoder().encode(change)))
        return changes

    @staticmethod
    def changed_properties(entity: Any, mirror: Mirror) -> list[object] | None:
        places = {id(known.property): place for place, known in enumerate(mirror.known)}
        entries: list[object] = []
        now = []
        for prop in entity.properties:
            place = places.pop(id(prop), None)
            added = None if place is None else mirror.known[place].gained()
            if place is not None and added is not None:
                entries.append([place, added] if added else place)
                if added:
                    mirror.known[place].extend(added)
                now.append(mirror.known[place])
            elif prop.name is None:
                raise Refusal("added the property with the id %s; Grazer needs its name" % prop.id)
            else:
                now.append(Known(prop, prop.value))
                entries.append([prop.name, prop.unit, prop.value])
        unchanged = entries == list(range(len(mirror.known)))
        mirror.known = now
        return None if unchanged else entries

    def end_call(self, succeeded: bool) -> None:
        """Puts all to sleep. After a failure Grazer has heard of no change, so each entity will be fetched anew."""
        for place, (entity, mirror) in self.awake.items():
            if place in self.new:
                if not succeeded:
                    continue
                self.remember(entity, mirror.number)
            if not succeeded:
                mirror.head, mirror.known = None, []
            mirror.attributes = entity.__dict__
            entity.__dict__ = {"mirror": mirror}
            entity.__class__ = sleeping(mirror.kind)
        for entity, _, _ in self.offers.values():
            mirror_of(entity).head = None
        self.offers.clear()
        self.awake.clear()
        self.new.clear()
        self.keys.clear()

    def unused_offers(self) -> list[int]:
        return [mirror_of(entity).number for entity, _, _ in self.offers.values()]

    def take_forgotten(self) -> list[int]:
        forgotten, self.forgotten = self.forgotten, []
        return [number for number in forgotten if number not in self.by_number]


records = Records()


class VariableEncoder(Encoder):
    def other(self, value: Any) -> bytes:
        is_entity = is_asleep(value) or isinstance(value, linkahead().Entity)
        return records.reference(value) if is_entity else super().other(value)


class PropertyEncoder(VariableEncoder):
    def foreign(self, value: Any) -> bytes:
        if not has_text(value):
            raise Refusal(
                "gave a record a value of the type %s, which no property can hold; convert it to text, a number, "
                "a date or a list" % type(value).__name__
            )
        return super().foreign(value)
