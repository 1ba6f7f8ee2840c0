"""Grazer and the Python crawler, in turn on the same input."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from harness import (
    BENCH,
    GRAZER,
    HOME,
    LOGIN,
    SCAN,
    WORK,
    Cost,
    RequestCounter,
    fresh,
    measure,
    median_of,
    python_tools,
    require_same_records,
    server,
    workload,
)

STANDARD_SIZES = {"tree": 20_000, "table": 100_000, "xlsx": 100_000, "xml": 20_000}
SYNC = ["cfood.yml", "data", "-i", "identifiables.yml", "-s", "update"]


def compare(title: str, python: Cost, grazer: Cost) -> None:
    print(
        f"{title}: Python {python.seconds:.2f} s, {python.megabytes:.0f} MB;"
        f" Grazer {grazer.seconds:.2f} s, {grazer.megabytes:.0f} MB;"
        f" {python.seconds / grazer.seconds:.1f} times as fast,"
        f" {grazer.megabytes / python.megabytes:.2f} of the memory"
    )


def in_turn(python: Callable[[], Cost], grazer: Callable[[], Cost]) -> tuple[Cost, Cost]:
    """Grazer runs on both sides of Python's long run, since a shared machine's speed drifts."""
    before = [grazer(), grazer()]
    baseline = python()
    return baseline, median_of([*before, grazer(), grazer()])


def python_scan(folder: Path, **environment: str) -> Cost:
    script = [str(python_tools() / "python"), str(BENCH / "python_scan.py")]
    whole = measure([*script, "cfood.yml", "data", "python.json"], folder, **environment)
    with (folder / "python.json").open(encoding="utf-8") as result:
        ended, peak = re.findall(r"[\d.]+", result.read(100))[:2]
    return Cost(whole.started, float(ended) - whole.started, int(peak) / 1024)


def scan(name: str, scale: float) -> None:
    count = round(STANDARD_SIZES[name] * scale)
    folder = workload(name, count)
    # Once unmeasured, so that both find the files in the system's cache.
    measure(SCAN, folder, "grazer.json")
    python, grazer = in_turn(lambda: python_scan(folder), lambda: measure(SCAN, folder, "grazer.json"))
    require_same_records(folder / "python.json", folder / "grazer.json")
    compare(f"scan {name} ({count})", python, grazer)


def start_up(_: float) -> None:
    """Grazer scans the whole example; the Python crawler only a folder with one file."""
    folder = WORK / "one-file"
    (folder / "data").mkdir(parents=True, exist_ok=True)
    (folder / "data" / "note.txt").touch()
    (folder / "cfood.yml").write_text(
        "root: {type: Directory, match: data, subtree:"
        " {note: {type: SimpleFile, match: note, records: {Note: {name: $note}}}}}"
    )
    lab = HOME / "examples" / "lab"
    command = [GRAZER, "scan", str(lab / "cfood.yml"), str(lab / "data"), "--format", "json"]
    turns = [(python_scan(folder), measure(command, folder)) for _ in range(9)]
    compare("start-up", *(median_of(list(costs)) for costs in zip(*turns, strict=True)))


@contextmanager
def empty_server(folder: Path, export: str) -> Iterator[RequestCounter]:
    """A new server that has only the data model. Its records are exported in the end."""
    store = fresh(folder / "served")
    measure([GRAZER, "model", "sync", "model.yml", "--yes", "--store", store], folder)
    with server(["serve", "--store", store], folder) as (port, _):
        yield RequestCounter(port)
    measure([GRAZER, "export", "--store", store, "--format", "json"], folder, export)


def python_sync(folder: Path) -> Cost:
    with empty_server(folder, "python.json") as relay:
        settings = folder / "client.ini"
        settings.write_text(
            f"[Connection]\nurl={relay.url}\npassword_method=plain\n"
            f"username={LOGIN['GRAZER_USER']}\npassword={LOGIN['GRAZER_PASSWORD']}\n"
        )
        cost = measure([str(python_tools() / "linkahead-crawler"), *SYNC], folder, PYLINKAHEADINI=str(settings))
        print(f"  Python made {relay.take_count()} requests")
        return cost


def grazer_sync(folder: Path) -> Cost:
    with empty_server(folder, "grazer.json") as relay:
        command = [GRAZER, "crawl", *SYNC, "--url", relay.url, "--state", fresh(folder / "state")]
        cost = measure(command, folder)
        first = relay.take_count()
        measure(command, folder)
        again = relay.take_count()
        measure([*command, "--full"], folder)
        print(f"  Grazer made {first} requests; with every row unchanged {again}, or {relay.take_count()} with --full")
        return cost


def sync(scale: float) -> None:
    count = round(10_000 * scale)
    folder = workload("table", count)
    print(f"sync table ({count}) into grazer serve")
    python, grazer = in_turn(lambda: python_sync(folder), lambda: grazer_sync(folder))
    require_same_records(folder / "python.json", folder / "grazer.json")
    compare(f"sync table ({count})", python, grazer)
