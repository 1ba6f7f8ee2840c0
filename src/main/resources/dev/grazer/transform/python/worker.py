"""Runs a user's transformer functions for Grazer. Wire.java describes the messages.

The arguments are further folders to import from.
"""

from __future__ import annotations

import sys

# "python -c" searches the working directory, where any file could hide a module of the standard library.
if sys.path[:1] == [""]:
    del sys.path[0]

import collections.abc
import datetime
import functools
import importlib
import inspect
import os
import select
import signal
import struct
import time
import traceback
from typing import Any, Callable, NoReturn

READY = b"\0grazer\n"
GRACE_SECONDS = 0.5
INTEGER = struct.Struct(">i")
FLOAT = struct.Struct(">d")
DATE = struct.Struct(">3i")
TIME = struct.Struct(">7i")
CONSTANTS = {"N": None, "T": True, "F": False}


class Refusal(Exception):
    """A failure that is worded for the user."""


class Record:
    """Stands for a record, which a function can pass on but not look into."""

    def __init__(self, index: int) -> None:
        self.index = index


def decode(data: bytes, at: int) -> tuple[Any, int]:
    """Returns the value that starts at this offset, and the offset after it."""
    tag = chr(data[at])
    at += 1
    if tag in CONSTANTS:
        return CONSTANTS[tag], at
    if tag == "f":
        return FLOAT.unpack_from(data, at)[0], at + FLOAT.size
    if tag == "d":
        return datetime.date(*DATE.unpack_from(data, at)), at + DATE.size
    if tag == "t":
        return datetime.datetime(*TIME.unpack_from(data, at)), at + TIME.size
    number = INTEGER.unpack_from(data, at)[0]
    at += INTEGER.size
    if tag == "s":
        return data[at : at + number].decode("utf-16-be", "surrogatepass"), at + number
    if tag == "i":
        return int.from_bytes(data[at : at + number], "big", signed=True), at + number
    if tag == "r":
        return Record(number), at
    if tag == "z":
        moment, at = decode(data, at)
        return moment.replace(tzinfo=datetime.timezone(datetime.timedelta(seconds=number))), at
    items = []
    for _ in range(number if tag == "l" else 2 * number):
        item, at = decode(data, at)
        items.append(item)
    return items if tag == "l" else dict(zip(map(hashable, items[::2]), items[1::2])), at


def hashable(key: object) -> object:
    return tuple(map(hashable, key)) if isinstance(key, list) else key


def encode(value: Any) -> bytes:
    if isinstance(value, str):
        return sized(b"s", value.encode("utf-16-be", "surrogatepass"))
    if value is None or isinstance(value, bool):
        return b"N" if value is None else b"T" if value else b"F"
    if isinstance(value, int):
        return sized(b"i", value.to_bytes(value.bit_length() // 8 + 1, "big", signed=True))
    if isinstance(value, float):
        return b"f" + FLOAT.pack(value)
    if isinstance(value, (list, tuple)):
        return b"l" + INTEGER.pack(len(value)) + b"".join(list(map(encode, value)))
    if isinstance(value, collections.abc.Mapping):
        parts = [part for entry in value.items() for part in entry]
        return b"m" + INTEGER.pack(len(parts) // 2) + b"".join(list(map(encode, parts)))
    if isinstance(value, datetime.datetime):
        return encode_moment(value)
    if isinstance(value, datetime.date):
        return b"d" + DATE.pack(value.year, value.month, value.day)
    if isinstance(value, Record):
        return b"r" + INTEGER.pack(value.index)
    if type(value).__module__ == "numpy" and hasattr(value, "dtype") and value.dtype.kind in "biufU":
        return encode(value.tolist())
    raise Refusal(
        "returned a value of the type %s, which no property can hold; convert it to text, a number, "
        "a date, a list or a dict" % type(value).__name__
    )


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


@functools.lru_cache(maxsize=None)
def find(package: str, name: str) -> tuple[Callable[..., object], bool]:
    """Returns the function, and whether it takes parameters."""
    module = importlib.import_module(package)
    function = getattr(module, name, None)
    if not callable(function):
        raise Refusal("found no such function in %s" % (getattr(module, "__file__", None) or package))
    try:
        inspect.signature(function).bind(None, None)
    except (TypeError, ValueError):
        return function, False
    return function, True


def sources(package: str, name: str) -> list[str]:
    """The files of the function's package, and of the imported modules that are not installed with Python."""
    function, _ = find(package, name)
    own = {package.partition(".")[0], str(getattr(function, "__module__", package)).partition(".")[0]}
    installed = tuple(os.path.join(prefix, "lib") for prefix in (sys.prefix, sys.base_prefix))
    files = set()
    for module_name, module in list(sys.modules.items()):
        file = getattr(module, "__dict__", {}).get("__file__")
        if isinstance(file, str) and (module_name.partition(".")[0] in own or not file.startswith(installed)):
            files.add(os.path.abspath(file))
    return sorted(files)


def call(package: str, name: str, value: object, parameters: object) -> object:
    function, takes_parameters = find(package, name)
    return function(value, parameters) if takes_parameters or parameters else function(value)


def describe(failure: BaseException) -> str:
    if isinstance(failure, Refusal):
        return str(failure)
    if isinstance(failure, SystemExit):
        what = "called sys.exit(%r)" % (failure.code,)
    else:
        what = "raised " + ": ".join(filter(None, (type(failure).__name__, str(failure)[:500])))
    frames = [
        frame
        for frame in traceback.extract_tb(failure.__traceback__)
        if not frame.filename.startswith(("<", os.path.dirname(os.__file__)))
    ]
    return what + (" at %s:%s" % (os.path.basename(frames[-1].filename), frames[-1].lineno) if frames else "")


def answer(request: bytes) -> bytes:
    try:
        arguments, _ = decode(request, 0)
        result = call(*arguments) if len(arguments) == 4 else sources(*arguments)
        try:
            return b"+" + encode(result)
        except RecursionError:
            raise Refusal("returned a value that holds itself or is nested too deeply") from None
    except BaseException as failure:
        return b"-" + encode(describe(failure))


def serve() -> None:
    """Takes the two pipes out of the functions' reach: those read nothing, and print to standard error."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: [os.dup2(nothing, pipe.fileno()) for pipe in (requests, replies)])
    replies.write(READY)
    replies.flush()
    for length in iter(lambda: requests.read(INTEGER.size), b""):
        reply = answer(requests.read(INTEGER.unpack(length)[0]))
        replies.write(INTEGER.pack(len(reply)) + reply)
        replies.flush()


def supervise(worker: int) -> NoReturn:
    """Ends the worker and all that it started once Grazer is gone. No thread could, while C code holds the lock."""
    deadline = float("inf")

    def end_within(seconds: float) -> None:
        nonlocal deadline
        deadline = min(deadline, time.monotonic() + seconds)

    signal.signal(signal.SIGTERM, lambda *_: end_within(0))
    grazer = select.poll()
    grazer.register(0, select.POLLHUP)
    ended, status = 0, 0
    while not ended and time.monotonic() < deadline:
        if grazer.poll(100):
            end_within(GRACE_SECONDS)
            time.sleep(0.005)
        ended, status = os.waitpid(worker, os.WNOHANG)
    try:
        os.killpg(worker, signal.SIGKILL)
    except OSError:
        pass  # Nothing of the group is left.
    if not ended:
        os.kill(worker, signal.SIGKILL)
        _, status = os.waitpid(worker, 0)
    os._exit(128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status))


def main() -> None:
    sys.path.extend(sys.argv[1:])
    del sys.argv[1:]
    sys.dont_write_bytecode = True
    if hasattr(os, "fork"):
        # A signal to Grazer's whole process group must leave the supervisor alive to do its job.
        if os.getpgrp() != os.getpid():
            os.setsid()
        worker = os.fork()
        if worker:
            supervise(worker)
        os.setpgid(0, 0)
    serve()


main()
