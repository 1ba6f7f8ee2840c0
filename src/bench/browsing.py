"""Searching, sorting and facets on the web page, beside a plain first page, and the cost of the search index."""

from __future__ import annotations

import statistics
import sys
import time
from pathlib import Path

from by_itself import Client, cpu_seconds, first_crawl
from harness import GRAZER, measure, server, workload

# The parameters of each page, and a text that it must show.
PLAIN = ({"query": "FIND Sample"}, "core section")
PAGES = {
    "a search for one sample": ({"query": "S0000777"}, "S0000777"),
    "a search that all samples match": ({"query": "core section"}, "core section"),
    "sorted by a number": ({"query": "FIND Sample", "sort": "-depth"}, 'aria-sort="descending"'),
    "sorted by a reference": ({"query": "FIND Sample", "sort": "Site"}, 'aria-sort="ascending"'),
    "sorted by label": ({"query": "FIND Sample", "sort": "-label"}, 'aria-sort="descending"'),
    "with all facets": ({"query": "FIND Sample", "facets": "on"}, "Histogram of depth"),
}


def first_page(folder: Path, parameters: dict[str, str], expected: str) -> tuple[float, float]:
    """Milliseconds, and those of the processor, on a new server: nothing comes from the cache of the last result."""
    with server(["serve", "--store", "store"], folder) as (port, process):
        client = Client(port)
        # This loads the page's code, and reads nothing of the samples.
        client.get("", query="FIND Site")
        started, used = time.monotonic(), cpu_seconds(process)
        page = client.get("", **parameters)
        cost = 1000 * (time.monotonic() - started), 1000 * (cpu_seconds(process) - used)
    if expected not in page:
        sys.exit(f"the page for {parameters} lacks {expected}")
    return cost


def browse(scale: float) -> None:
    count = round(1_000_000 * scale)
    folder = workload("table", count)
    crawl = first_crawl(folder, "2g")
    if (folder / "store" / "search.sqlite").exists():
        sys.exit("the crawl has written the search index, so this does not measure what the index costs")
    search = [GRAZER, "search", "S0000777", "--store", "store"]
    first, again = measure(search, folder), measure(search, folder)
    index = first.seconds - again.seconds
    print(
        f"search index ({count}): no part of the crawl's {crawl.seconds:.1f} s; the first search builds it in"
        f" {index:.1f} s, {index / crawl.seconds:.2f} of that; `grazer search` then takes {again.seconds:.2f} s"
    )
    rounds = [[first_page(folder, *page) for page in (PLAIN, *PAGES.values())] for _ in range(3)]
    (plain, plain_cpu), *others = (
        [statistics.median(times) for times in zip(*costs, strict=True)] for costs in zip(*rounds, strict=True)
    )
    print(f"first pages from a new server ({count}): FIND Sample {plain:.0f} ms, {plain_cpu:.0f} ms of the processor")
    for name, (wall, cpu) in zip(PAGES, others, strict=True):
        print(f"  {name}: {wall:.0f} ms, {wall / plain:.1f} times that; processor {cpu / plain_cpu:.1f} times")
