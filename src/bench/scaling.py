"""How a crawl's time grows with its size, in a fixed heap, and beside a database's load of the same rows."""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from by_itself import crawl, first_crawl
from harness import BENCH, SCAN, Cost, fresh, measure, python_tools, workload

HEAP = "512m"


def duckdb_load(folder: Path) -> Cost:
    python = python_tools() / "python"
    subprocess.run([python, "-m", "pip", "install", "-q", "duckdb==2.0.0"], check=True)
    place = Path(fresh(folder / "duckdb"))
    place.mkdir()
    cost = measure([str(python), str(BENCH / "duckdb_load.py"), "data", str(place / "store.duckdb")], folder)
    shutil.rmtree(place)
    return cost


def with_one_more_row(folder: Path) -> Cost:
    table = next((folder / "data").glob("*.csv"))
    size = table.stat().st_size
    with table.open("r+b") as rows:
        try:
            rows.seek(size)
            rows.write(b"S-last,site-1,op1,2024-01-01,1.5,2.5,3,one more\n")
            rows.flush()
            cost, written = crawl(folder, HEAP)
        finally:
            rows.truncate(size)
    if written != 1:
        sys.exit(f"one more row wrote {written} entities")
    return cost


def million(scale: float) -> None:
    count = round(1_000_000 * scale)
    folder = workload("table", count)
    scan = measure(SCAN, folder, JAVA_OPTS=f"-Xmx{HEAP}")
    print(f"scan table ({count}) in a 512 MB heap: {scan.seconds:.1f} s, {scan.megabytes:.0f} MB")
    peer = duckdb_load(folder)
    first = first_crawl(folder, HEAP)
    print(
        f"crawl table ({count}) in a 512 MB heap: {first.seconds:.1f} s;"
        f" {first.seconds / peer.seconds:.1f} times DuckDB's {peer.seconds:.1f} s"
    )
    again = with_one_more_row(folder)
    print(f"  with one more row: {again.seconds:.1f} s, {again.seconds / first.seconds:.2f} of the first")
    print(f"  in a 256 MB heap: {first_crawl(folder, '256m').seconds:.1f} s")


def tenfold(name: str, count: int, scale: float) -> None:
    count = round(count * scale)
    tenth = first_crawl(workload(name, count // 10), HEAP)
    folder = workload(name, count)
    whole = first_crawl(folder, HEAP)
    fresh(folder / "store")
    print(
        f"crawl {name} ({count}) in a 512 MB heap: {whole.seconds:.1f} s;"
        f" {whole.seconds / tenth.seconds:.1f} times the {tenth.seconds:.1f} s of a tenth"
    )
