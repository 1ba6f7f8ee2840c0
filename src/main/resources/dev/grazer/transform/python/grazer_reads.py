"""Notes the files that a converter class opens, so that a crawl notices when one of them changes."""

from __future__ import annotations

import os
import sys
from typing import Any

NO_DATA = (*(os.path.join(prefix, "lib") for prefix in (sys.prefix, sys.base_prefix)), "/dev/", "/proc/", "/sys/")

_opened: set[str] = set()
_temporary: set[str] = set()


def _hear(event: str, arguments: tuple[Any, ...]) -> None:
    if event in ("open", "os.listdir", "os.scandir"):
        writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if not writes and isinstance(arguments[0], (str, bytes, os.PathLike)):
            _opened.add(os.fsdecode(arguments[0]))
    elif event in ("tempfile.mkdtemp", "tempfile.mkstemp"):
        _temporary.add(os.path.abspath(os.fsdecode(arguments[0])))


_listening = False


def start() -> None:
    """Forgets what was opened so far."""
    global _listening
    if not _listening:
        _listening = True
        sys.addaudithook(_hear)
    _opened.clear()


def opened(but: object = None) -> list[str]:
    """The data files and folders that were opened since the start."""
    if _opened <= {but}:
        return []
    paths = [os.path.abspath(path) for path in _opened if path != but and not path.endswith((".py", ".pyc"))]
    return sorted(path for path in paths if not path.startswith(NO_DATA) and not is_temporary(path))


def is_temporary(path: str) -> bool:
    """Whether the module tempfile made it, or a folder above it."""
    if not _temporary:
        return False
    path = os.path.abspath(path)
    while path not in _temporary and path != os.path.dirname(path):
        path = os.path.dirname(path)
    return path in _temporary
