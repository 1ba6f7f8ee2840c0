"""Grazer and a loop over pydicom and tifffile, in turn on the same files."""

from __future__ import annotations

import shutil
import subprocess
import sys
from pathlib import Path

from beside_python import compare
from harness import BENCH, GRAZER, WORK, measure, median_of, require_same_records

LIBRARIES = ("pydicom==3.0.2", "tifffile==2026.3.3", "numpy")
TURNS = 3


def python() -> list[str]:
    """The command of the Python side. Its libraries are installed on first use."""
    tools = WORK / "header-venv" / "bin"
    if not (tools / "tifffile").exists():
        subprocess.run([sys.executable, "-m", "venv", tools.parent], check=True)
        subprocess.run([tools / "pip", "install", "-q", *LIBRARIES], check=True)
    return [str(tools / "python"), str(BENCH / "python_headers.py")]


def files(count: int) -> Path:
    folder = WORK / f"headers-{count}"
    if not (folder / "cfood.yml").exists():
        shutil.rmtree(folder, ignore_errors=True)
        subprocess.run([*python(), "make", folder, str(count)], check=True)
    shutil.copyfile(BENCH / "headers" / "cfood.yml", folder / "cfood.yml")
    return folder


def scan(scale: float) -> None:
    count = round(10_000 * scale)
    folder = files(count)
    for formats in (["dicom", "tiff"], ["dicom"], ["tiff"]):
        loop = [*python(), "read", *formats]
        grazer = [GRAZER, "scan", "cfood.yml", *formats, "--format", "json"]
        turns = [(measure(loop, folder, "python.json"), measure(grazer, folder, "grazer.json")) for _ in range(TURNS)]
        require_same_records(folder / "python.json", folder / "grazer.json")
        costs = (median_of(list(side)) for side in zip(*turns, strict=True))
        compare(f"headers of {' and '.join(formats)} ({count} each)", *costs)
