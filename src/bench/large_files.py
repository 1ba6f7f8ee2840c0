"""Files that are very wide, or larger than the heap."""

from __future__ import annotations

import json
import resource
import shutil
import statistics
import sys
from pathlib import Path

import make_data
from harness import BENCH, GRAZER, SCAN, WORK, fresh, measure, workload

HEAP = "-Xmx512m"
ITEMS_IN_200_MB = {"json": 1_200_000, "xml": 1_000_000}
WIDE_CFOOD = """
root:
  type: Directory
  match: data
  subtree:
    table:
      type: CSVTableConverter
      match: wide.csv
      subtree:
        row:
          type: DictElement
          records: {Sample: {}}
          subtree:
            cell:
              type: TextElement
              match_name: (?P<column>.*)
              match_value: (?P<value>.*)
              records: {Sample: {$column: $value}}
"""


def crawl(folder: Path) -> list[str]:
    return [GRAZER, "crawl", ".", "--store", fresh(folder / "store")]


def processor_seconds(command: list[str], folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    measure(command, folder)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def wide_table(count: int) -> Path:
    """One row, and a model with a property for each column."""
    folder = WORK / f"width-{count}"
    (folder / "data").mkdir(parents=True, exist_ok=True)
    columns = [f"column{n}" for n in range(count)]
    (folder / "data" / "wide.csv").write_text(f"{','.join(columns)}\n{','.join(f'v{n}' for n in range(count))}\n")
    (folder / "cfood.yml").write_text(WIDE_CFOOD)
    (folder / "identifiables.yml").write_text("Sample: [column0]\n")
    properties = "".join(f"    {column}: {{datatype: TEXT}}\n" for column in columns)
    (folder / "model.yml").write_text(f"Sample:\n  recommended_properties:\n{properties}")
    return folder


def width(scale: float) -> None:
    counts = [max(1, round(count * scale)) for count in (500, 5000)]
    folders = [wide_table(count) for count in counts]
    turns = [[processor_seconds(crawl(folder), folder) for folder in folders] for _ in range(3)]
    narrow, wide = (statistics.median(times) for times in zip(*turns))
    print(
        f"width: {narrow:.1f} s of processor time for {counts[0]:,} columns, {wide:.1f} s for {counts[1]:,}; "
        f"{wide / narrow:.1f} times as much"
    )


def json_list(count: int) -> Path:
    """The rows of the table workload as one JSON list."""
    folder = WORK / f"json-{count}"
    if not (folder / "cfood.yml").exists():
        (folder / "data").mkdir(parents=True, exist_ok=True)
        with (folder / "data" / "samples.json").open("w") as out:
            for n, row in enumerate(make_data.rows(count)):
                out.write((",\n" if n else "[") + json.dumps(dict(zip(make_data.COLUMNS, row))))
            out.write("]\n")
    for file in (BENCH / "model.yml", BENCH / "identifiables.yml", BENCH / "json" / "cfood.yml"):
        shutil.copyfile(file, folder / file.name)
    return folder


def samples_in(records: Path) -> int:
    with records.open(encoding="utf-8") as lines:
        return sum(line.count('"sample_id"') for line in lines)


def large_files(scale: float) -> None:
    for kind, standard in ITEMS_IN_200_MB.items():
        count = round(standard * scale)
        folder = json_list(count) if kind == "json" else workload(kind, count)
        megabytes = (folder / "data" / f"samples.{kind}").stat().st_size / 1e6
        scanned = measure(SCAN, folder, "records.json", JAVA_OPTS=HEAP)
        if samples_in(folder / "records.json") != count:
            sys.exit(f"the scan of {folder} did not give {count} samples, so no time counts")
        (folder / "records.json").unlink()
        crawled = measure(crawl(folder), folder, JAVA_OPTS=HEAP)
        print(
            f"large-files: {megabytes:.0f} MB of {kind.upper()} with {HEAP}: "
            f"scan {scanned.seconds:.1f} s, {scanned.megabytes:.0f} MB; "
            f"crawl {crawled.seconds:.1f} s, {crawled.megabytes:.0f} MB"
        )
