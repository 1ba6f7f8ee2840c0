"""Runs and measures whole processes, and compares their records."""

from __future__ import annotations

import json
import os
import re
import shutil
import socket
import statistics
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent
HOME = BENCH.parent.parent
WORK = Path(os.environ.get("GRAZER_BENCH_DIR", HOME / "target" / "bench"))
GRAZER = os.environ.get("GRAZER_BENCH_COMMAND", str(HOME / "bin" / "grazer"))
SCAN = [GRAZER, "scan", "cfood.yml", "data", "--format", "json"]
LOGIN = {"GRAZER_USER": "bench", "GRAZER_PASSWORD": "only on loopback"}


@dataclass(frozen=True)
class Cost:
    started: float
    seconds: float
    megabytes: float


def measure(command: list[str], folder: Path, out: str = "out.txt", **environment: str) -> Cost:
    """Runs a process to its end. Its standard output goes to a file in the folder."""
    with (folder / out).open("wb") as output, (folder / "err.txt").open("wb") as errors:
        started = time.monotonic()
        process = subprocess.Popen(
            command, cwd=folder, stdout=output, stderr=errors, env=os.environ | LOGIN | environment
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - started
    if status != 0:
        sys.exit(f"{' '.join(command)} failed:\n{(folder / 'err.txt').read_text()[-2000:]}")
    return Cost(started, seconds, usage.ru_maxrss / 1024)


def median(run: Callable[[], Cost], times: int = 3) -> Cost:
    return median_of([run() for _ in range(times)])


def median_of(costs: list[Cost]) -> Cost:
    return Cost(
        costs[0].started,
        statistics.median(cost.seconds for cost in costs),
        statistics.median(cost.megabytes for cost in costs),
    )


def python_tools() -> Path:
    """The bin folder of an environment with the Python crawler, which is installed on first use."""
    tools = WORK / "venv" / "bin"
    if not (tools / "linkahead-crawler").exists():
        subprocess.run([sys.executable, "-m", "venv", tools.parent], check=True)
        subprocess.run([tools / "pip", "install", "-q", "caoscrawler==0.15.0"], check=True)
    return tools


def workload(name: str, count: int) -> Path:
    """A folder that `grazer crawl` takes. Its data is seeded, so it is kept between runs."""
    folder = WORK / f"{name}-{count}"
    if not (folder / "cfood.yml").exists():
        shutil.rmtree(folder, ignore_errors=True)
        subprocess.run([sys.executable, BENCH / "make_data.py", name, str(count), folder], check=True)
    for file in (BENCH / "model.yml", BENCH / "identifiables.yml", BENCH / name / "cfood.yml"):
        shutil.copyfile(file, folder / file.name)
    return folder


def fresh(folder: Path) -> str:
    shutil.rmtree(folder, ignore_errors=True)
    return str(folder)


def canonical(file: Path) -> Counter[int]:
    """The records of a JSON file as a multiset, whatever their keys and free orders."""
    records = json.loads(file.read_text(encoding="utf-8"))["records"]
    labels: dict[int, int] = {}

    def value(item: object) -> object:
        if isinstance(item, dict):
            return ("ref", labels.get(item["ref"]))
        return tuple(map(value, item)) if isinstance(item, list) else repr(item)

    for _ in range(3):
        labels = {
            record["key"]: hash(
                (
                    *(record.get(key) for key in ("role", "name", "description", "path")),
                    frozenset(record["parents"]),
                    frozenset((p["name"], value(p.get("value")), p.get("unit")) for p in record["properties"]),
                )
            )
            for record in records
        }
    return Counter(labels.values())


def require_same_records(one: Path, other: Path) -> None:
    """Compares in a process of its own: a child's peak memory starts at that of its parent."""
    if subprocess.run([sys.executable, __file__, one, other], check=False).returncode != 0:
        sys.exit(f"{one} and {other} hold different records, so no time counts")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_until(condition: Callable[[], bool], seconds: float = 600) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            sys.exit(f"gave up waiting after {seconds} s")
        time.sleep(0.05)


@contextmanager
def server(arguments: list[str], folder: Path) -> Iterator[tuple[int, int]]:
    """`grazer serve` or `grazer run` on loopback. Yields its port and its process id."""
    port = free_port()

    def listens() -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with (folder / "server.txt").open("wb") as log:
        command = [GRAZER, *arguments, "--port", str(port)]
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log, env=os.environ | LOGIN)
        try:
            wait_until(listens, 60)
            yield port, process.pid
        finally:
            process.terminate()
            process.wait()


class RequestCounter:
    """A relay on loopback that counts the HTTP requests which pass through it."""

    REQUEST_LINE = re.compile(rb"(?:GET|POST|PUT|DELETE) /\S* HTTP/1\.1\r\n")

    def __init__(self, target_port: int) -> None:
        self._requests = 0
        self._target = ("127.0.0.1", target_port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def take_count(self) -> int:
        """The requests since the last call."""
        count, self._requests = self._requests, 0
        return count

    def _accept(self) -> None:
        while True:
            client, _ = self._listener.accept()
            target = socket.create_connection(self._target)
            for ends in ((client, target, True), (target, client, False)):
                ends[1].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                threading.Thread(target=self._copy, args=ends, daemon=True).start()

    def _copy(self, source: socket.socket, sink: socket.socket, counts: bool) -> None:
        with suppress(OSError):
            while data := source.recv(1 << 18):
                if counts and self.REQUEST_LINE.match(data):
                    self._requests += 1
                sink.sendall(data)
            sink.shutdown(socket.SHUT_WR)


if __name__ == "__main__":
    first, second = (canonical(Path(name)) for name in sys.argv[1:])
    sys.exit(0 if first and first == second else 1)
