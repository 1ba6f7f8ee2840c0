"""Values and messages as bytes. PythonProcess.java describes the messages, and ReplyDecoder.java the values."""

from __future__ import annotations

import collections.abc
import datetime
import functools
import io
import itertools
import pickle
import struct
from typing import Any, BinaryIO, Callable, NoReturn

INTEGER = struct.Struct(">i")
FLOAT = struct.Struct(">d")
DATE = struct.Struct(">3i")
TIME = struct.Struct(">7i")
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

    def ask(self, question: object, record: Callable[[int], object]) -> Any:
        """Asks back in the middle of a request."""
        self.send(b"?" + Encoder().encode(question))
        return Decoder(self.receive(), record).load()


pipe = Pipe()


class Decoder(pickle.Unpickler):
    """Reads what PickleWriter.java writes, after the letter that a message starts with."""

    def __init__(self, message: bytes, record: Callable[[int], object]) -> None:
        super().__init__(io.BytesIO(message[1:]))
        self.record = record

    def persistent_load(self, pid: Any) -> object:
        if type(pid) is int:
            return self.record(pid)
        if pid[0] == "o":
            return kept[pid[1]]
        if pid[0] == "d":
            return datetime.date(*pid[1:])
        zone = datetime.timezone(datetime.timedelta(seconds=pid[1])) if pid[0] == "z" else None
        return datetime.datetime(*pid[2:]).replace(tzinfo=zone)

    def find_class(self, module: str, name: str) -> NoReturn:
        raise pickle.UnpicklingError("Grazer sends only data")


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
            return integer(value)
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
    if plain in (b"N", b"T", b"F"):
        return Encoded(plain)
    number = next(_numbers) % (1 << 31)
    kept[number] = value
    return Encoded(b"o" + INTEGER.pack(number) + plain)


def text(value: str) -> bytes:
    content = value.encode("utf-8", "surrogatepass")
    return b"s" + INTEGER.pack(len(content)) + content


@functools.lru_cache(maxsize=1024)
def integer(value: int) -> bytes:
    return sized(b"i", value.to_bytes(value.bit_length() // 8 + 1, "big", signed=True))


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
