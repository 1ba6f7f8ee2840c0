"""What the Python crawler has no counterpart to, or cannot do at this size."""

from __future__ import annotations

import json
import os
import re
import shutil
import statistics
import sys
import time
import urllib.parse
import urllib.request
from pathlib import Path

from harness import GRAZER, LOGIN, Cost, fresh, measure, median, server, wait_until, workload

IDLE_SECONDS = 60


class Client:
    """A logged-in user of a server on loopback."""

    def __init__(self, port: int) -> None:
        self._url = f"http://127.0.0.1:{port}/"
        self._opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
        )
        form = {"username": LOGIN["GRAZER_USER"], "password": LOGIN["GRAZER_PASSWORD"]}
        self._opener.open(self._url + "login", urllib.parse.urlencode(form).encode()).close()

    def get(self, path: str, **parameters: str) -> str:
        query = urllib.parse.urlencode(parameters, quote_via=urllib.parse.quote)
        with self._opener.open(f"{self._url}{path}?{query}") as answer:
            return str(answer.read().decode())

    def count(self, what: str) -> int:
        return int(re.findall(r'results="(\d+)"', self.get("Entity", query=f"COUNT {what}"))[0])


def crawl(folder: Path, heap: str, *options: str) -> tuple[Cost, int]:
    """The cost of a crawl into the folder's store, and how many entities it wrote."""
    command = [GRAZER, "crawl", ".", "--store", "store", "--format", "json", *options]
    cost = measure(command, folder, JAVA_OPTS=f"-Xmx{heap}")
    report = json.loads((folder / "out.txt").read_text())
    return cost, report["inserted"] + report["updated"]


def first_crawl(folder: Path, heap: str) -> Cost:
    fresh(folder / "store")
    return crawl(folder, heap)[0]


def idle_crawl(folder: Path, heap: str, *options: str) -> Cost:
    cost, written = crawl(folder, heap, *options)
    if written:
        sys.exit(f"a repeated crawl of {folder} wrote {written} entities")
    return cost


def recrawl(scale: float) -> None:
    count = round(20_000 * scale)
    folder = workload("tree", count)
    first = median(lambda: first_crawl(folder, "1g"))
    again = median(lambda: idle_crawl(folder, "1g"))
    full = idle_crawl(folder, "1g", "--full")
    print(
        f"crawl tree ({count}) in a 1 GB heap: {first.seconds:.2f} s, {first.megabytes:.0f} MB;"
        f" unchanged {again.seconds:.2f} s, {again.seconds / first.seconds:.2f} of the first;"
        f" with --full {full.seconds:.2f} s"
    )


def cpu_seconds(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def seconds_until_found(client: Client, project: Path, run: int) -> float:
    """Copies an experiment folder into the project, under a new number."""
    started = time.monotonic()
    shutil.copytree(min(project.iterdir()), project / f"2030-01-01_run{run}")
    wait_until(lambda: client.count(f"Experiment WITH run = {run} AND comment") == 1, 120)
    return time.monotonic() - started


def watch(scale: float) -> None:
    count = round(20_000 * scale)
    folder = workload("tree", count)
    project = min((folder / "data").iterdir())
    try:
        with server(["run", ".", "--store", fresh(folder / "store")], folder) as (port, process):
            client = Client(port)
            wait_until(lambda: client.count("Experiment") == count)
            time.sleep(15)
            before = cpu_seconds(process)
            time.sleep(IDLE_SECONDS)
            idle = (cpu_seconds(process) - before) / IDLE_SECONDS
            delays = [seconds_until_found(client, project, count + n) for n in range(5)]
    finally:
        for dropped in project.glob("2030-*"):
            shutil.rmtree(dropped)
    print(
        f"watch tree ({count}): idle {idle:.1%} of a core; a dropped folder is found after"
        f" {statistics.median(delays):.2f} s, at worst {max(delays):.2f} s of {len(delays)}"
    )


def first_pages(folder: Path, conditions: list[str]) -> list[float]:
    """Milliseconds for each, on a new server. None is asked twice, so none comes from the cache of the last result."""
    times = []
    with server(["serve", "--store", "store"], folder) as (port, _):
        client = Client(port)
        # This loads the page's code, and reads nothing of the samples.
        client.get("", query="FIND Site")
        for condition in conditions:
            started = time.monotonic()
            page = client.get("", query=f"FIND Sample{condition}")
            times.append(1000 * (time.monotonic() - started))
            if "core section" not in page:
                sys.exit(f"the page of FIND Sample{condition} shows no sample")
    return times


def queries(scale: float) -> None:
    count = round(1_000_000 * scale)
    folder = workload("table", count)
    if not (folder / "store").exists():
        first_crawl(folder, "2g")
    broad = " WITH depth > 5"
    for conditions in (
        ["", " WITH sample_id = 'S0000777'", " WITH Site = site-7", " WITH depth > 800", broad],
        [broad],
    ):
        print(f"first pages from a new server ({count})")
        runs = [first_pages(folder, conditions) for _ in range(3)]
        for condition, *times in zip(conditions, *runs, strict=True):
            print(f"  FIND Sample{condition}: {statistics.median(times):.0f} ms")


def functions(scale: float) -> None:
    count = round(100_000 * scale)
    folder = workload("table", count)
    (folder / "trivial.py").write_text("def same(value, parameters):\n    return value\n")
    costs = []
    for registration, calls in (("", "[]"), ("{same: {package: trivial, function: same}}", "[same: ]")):
        (folder / "functions.yml").write_text(
            f"Transformers: {registration}\n"
            "root: {type: Directory, match: data, subtree: {table: {type: CSVTableConverter,"
            " match: samples, subtree: {row: {type: DictElement, records: {Row: {name: $v}},"
            f" transform: {{step: {{in: $row, out: $v, functions: {calls}}}}}}}}}}}}}}}\n"
        )
        command = [GRAZER, "scan", "functions.yml", "data", "--format", "json"]
        costs.append(median(lambda: measure(command, folder, PYTHONPATH=str(folder))))  # noqa: B023
    print(f"{count} calls of a Python function add {costs[1].seconds - costs[0].seconds:.2f} s")
