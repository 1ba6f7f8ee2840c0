"""Values and messages as bytes. Wire.java describes them."""

from __future__ import annotations

import collections.abc
import datetime
import itertools
import struct
from typing import Any, BinaryIO, Callable

INTEGER = struct.Struct(">i")
FLOAT = struct.Struct(">d")
DATE = struct.Struct(">3i")
TIME = struct.Struct(">7i")
CONSTANTS = {ord("N"): None, ord("T"): True, ord("F"): False}
TEXT, WHOLE, REAL, LIST, DAY, MOMENT, ZONED, RECORD, OBJECT = b"sifldtzro"
PLAIN_BASES: tuple[Any, ...] = (int, float, dict)
SCALARS = {str, int, float, bool, type(None), datetime.date, datetime.datetime}

# The objects that Grazer knows only by a plain form, until it lets go of that.
kept: dict[int, object] = {}
_numbers = itertools.count()

# The packages that a cfood names. A failure is reported at their line, and not inside the libraries that they call.
user_packages: set[str] = set()


class Refusal(Exception):
    """A failure that is worded for the user."""


class Encoded(bytes):
    """A part of a message that is encoded already."""


class Pipe:
    """The two ends that lead to Grazer."""

    requests: BinaryIO
    replies: BinaryIO

    def send(self, message: bytes) -> None:
        self.replies.write(INTEGER.pack(len(message)) + message)
        self.replies.flush()

    def receive(self) -> bytes:
        """Empty once Grazer has closed the pipe."""
        length = self.requests.read(INTEGER.size)
        return self.requests.read(INTEGER.unpack(length)[0]) if length else b""

    def ask(self, question: object) -> bytes:
        """Asks back in the middle of a request."""
        self.send(b"?" + Encoder().encode(question))
        return self.receive()


pipe = Pipe()


def decode(data: bytes, at: int, record: Callable[[int], object]) -> tuple[Any, int]:
    """Returns the value that starts at this offset, and the offset after it."""
    tag = data[at]
    at += 1
    if tag in CONSTANTS:
        return CONSTANTS[tag], at
    number = INTEGER.unpack_from(data, at)[0]
    start = at + 4
    if tag == TEXT:
        return data[start : start + number].decode("utf-8", "surrogatepass"), start + number
    if tag == WHOLE:
        return int.from_bytes(data[start : start + number], "big", signed=True), start + number
    if tag == RECORD:
        return record(number), start
    if tag == REAL:
        return FLOAT.unpack_from(data, at)[0], at + FLOAT.size
    if tag == OBJECT:
        return kept[number], start
    if tag == DAY:
        return datetime.date(*DATE.unpack_from(data, at)), at + DATE.size
    if tag == MOMENT:
        return datetime.datetime(*TIME.unpack_from(data, at)), at + TIME.size
    if tag == ZONED:
        moment, at = decode(data, start, record)
        return moment.replace(tzinfo=datetime.timezone(datetime.timedelta(seconds=number))), at
    items = []
    for _ in range(number if tag == LIST else 2 * number):
        item, start = decode(data, start, record)
        items.append(item)
    return items if tag == LIST else dict(zip(map(hashable, items[::2]), items[1::2])), start


def hashable(key: object) -> object:
    return tuple(map(hashable, key)) if isinstance(key, list) else key


class Encoder:
    """Writes values in their plain form. An object that has none becomes its text."""

    # Whether all that was written comes back from its plain form as it was.
    exact = True

    def encode(self, value: Any) -> bytes:
        kind = type(value)
        if kind is str:
            return text(value)
        if value is None or kind is bool:
            return b"N" if value is None else b"T" if value else b"F"
        if kind is int:
            return sized(b"i", value.to_bytes(value.bit_length() // 8 + 1, "big", signed=True))
        if kind is list:
            return b"l" + INTEGER.pack(len(value)) + b"".join(list(map(self.encode, value)))
        if kind is Encoded:
            return bytes(value)
        if kind is float:
            return b"f" + FLOAT.pack(value)
        if kind is dict:
            parts = [part for entry in value.items() for part in entry]
            return b"m" + INTEGER.pack(len(value)) + b"".join(list(map(self.encode, parts)))
        if kind is datetime.datetime:
            return encode_moment(value)
        if kind is datetime.date:
            return b"d" + DATE.pack(value.year, value.month, value.day)
        return self.other(value)

    def other(self, value: Any) -> bytes:
        """Writes what is of none of the plain types."""
        self.exact = False
        if isinstance(value, datetime.datetime) and value == value:  # pandas' NaT is one, but equals nothing
            return encode_moment(value)
        if isinstance(value, str):
            return text(value)
        if isinstance(value, (list, tuple)):
            return self.encode(list(value))
        for kind in PLAIN_BASES:
            if isinstance(value, kind):
                return self.encode(kind(value))
        if is_numeric_numpy(value) and value.ndim == 0:
            return self.encode(value.tolist())
        return self.foreign(value)

    def foreign(self, value: Any) -> bytes:
        if is_numeric_numpy(value):
            return self.encode(value.tolist())
        if isinstance(value, collections.abc.Mapping) and type(value).__module__ in ("builtins", "collections"):
            return self.encode(dict(value))
        # The standard text holds an address, which would differ on every run.
        return text(str(value) if has_text(value) else "<%s object>" % type(value).__name__)


def has_text(value: object) -> bool:
    kind: Any = type(value)
    return kind.__str__ is not object.__str__ or kind.__repr__ is not object.__repr__


def is_numeric_numpy(value: Any) -> bool:
    return type(value).__module__ == "numpy" and hasattr(value, "dtype") and value.dtype.kind in "biufU"


def keeping(value: object, plain: bytes) -> Encoded:
    """Grazer works with the plain form, and hands back the object itself wherever that form goes unchanged."""
    if plain[0] in CONSTANTS:
        return Encoded(plain)
    number = next(_numbers) % (1 << 31)
    kept[number] = value
    return Encoded(b"o" + INTEGER.pack(number) + plain)


def text(value: str) -> bytes:
    content = value.encode("utf-8", "surrogatepass")
    return b"s" + INTEGER.pack(len(content)) + content


def sized(tag: bytes, content: bytes) -> bytes:
    return tag + INTEGER.pack(len(content)) + content


def encode_moment(moment: datetime.datetime) -> bytes:
    clock = b"t" + TIME.pack(
        moment.year, moment.month, moment.day, moment.hour, moment.minute, moment.second, moment.microsecond
    )
    offset = moment.utcoffset()
    if offset is None:
        return clock
    if offset.microseconds or abs(offset) > datetime.timedelta(hours=18):
        raise Refusal("returned the time %s, whose offset from UTC no zone has" % moment)
    return b"z" + INTEGER.pack(int(offset.total_seconds())) + clock
