"""Answers Grazer's requests, and sees to it that no process outlives Grazer."""

from __future__ import annotations

import os
import select
import signal
import sys
import time
import traceback
from typing import Callable, NoReturn

import grazer_classes
import grazer_functions
import grazer_registry
from grazer_records import records
from grazer_wire import Decoder, Refusal, kept, pipe, text, user_packages

READY = b"\0grazer\n"
GRACE_SECONDS = 0.5

# Each request's name, what answers it, and what the records in it become.
REQUESTS: dict[int, tuple[Callable[..., bytes], Callable[[int], object]]] = {
    ord("s"): (grazer_functions.sources, grazer_functions.Record),
    ord("c"): (grazer_functions.call, grazer_functions.Record),
    ord("i"): (grazer_registry.is_installed, records.entity),
    ord("p"): (grazer_classes.takes_plain_elements, records.entity),
    ord("d"): (grazer_classes.define, records.entity),
    ord("r"): (grazer_classes.run, records.entity),
}


def describe(failure: BaseException) -> str:
    if isinstance(failure, Refusal):
        return str(failure)
    if isinstance(failure, SystemExit):
        what = "called sys.exit(%r)" % (failure.code,)
    else:
        what = "raised " + ": ".join(filter(None, (type(failure).__name__, str(failure)[:500])))
    return what + place_of(failure)


def place_of(failure: BaseException) -> str:
    """The innermost line of the user's own code, and the node if that lies in a subtree that Python scans."""
    place, own_place, nodes = "", "", []
    for frame, line in traceback.walk_tb(failure.__traceback__):
        file = frame.f_code.co_filename
        package = str(frame.f_globals.get("__name__")).partition(".")[0]
        if not file.startswith("<") and ("-packages" in file or not file.startswith(os.path.dirname(os.__file__))):
            place = " at %s:%s" % (os.path.basename(file), line)
            own_place = place if "-packages" not in file or package in user_packages else own_place
        attributes = getattr(frame.f_locals.get("self"), "__dict__", {}) if package != "linkahead" else {}
        if "definition" in attributes and attributes.get("name") not in nodes:
            nodes.append(attributes.get("name"))
    return (own_place or place) + (", in its node %s" % nodes[-1] if scans_subtree(failure) and nodes else "")


def scans_subtree(failure: BaseException) -> bool:
    return any(frame.f_code.co_name == "scan_subtree" for frame, _ in traceback.walk_tb(failure.__traceback__))


def answer(request: bytes) -> bytes:
    try:
        answering, record = REQUESTS[request[0]]
        released, arguments = Decoder(request, record).load()
        for number in released or ():
            del kept[number]
        return b"+" + answering(*arguments)
    except BaseException as failure:
        return b"-" + text(describe(failure))


def serve() -> None:
    """Takes the two pipes out of the user's reach: their code reads nothing, and prints to standard error."""
    pipe.requests, pipe.replies = ends = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: [os.dup2(nothing, end.fileno()) for end in ends])
    pipe.replies.write(READY)
    pipe.replies.flush()
    for request in iter(pipe.receive, b""):
        pipe.send(answer(request))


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
