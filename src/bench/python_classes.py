"""The tree workload with a converter class in Python in each folder, for Grazer and the Python crawler alike."""

import shutil

from beside_python import STANDARD_SIZES, compare, in_turn, python_scan
from harness import BENCH, SCAN, measure, python_tools, require_same_records, workload


def scan(scale: float) -> None:
    count = round(STANDARD_SIZES["tree"] * scale)
    for name in ("Reader", "Writer"):
        folder = workload("tree", count)
        shutil.copyfile(BENCH / "tree" / "readme_classes.py", folder / "readme_classes.py")
        cfood = folder / "cfood.yml"
        registration = f"Converters: {{Readme: {{package: readme_classes, converter: {name}}}}}\n"
        cfood.write_text(registration + cfood.read_text().replace("type: MarkdownFile", "type: Readme"))
        python = {"GRAZER_PYTHON": str(python_tools() / "python"), "PYTHONPATH": str(folder)}
        costs = in_turn(
            lambda: python_scan(folder, **python),  # noqa: B023
            lambda: measure(SCAN, folder, "grazer.json", **python),  # noqa: B023
        )
        require_same_records(folder / "python.json", folder / "grazer.json")
        compare(f"scan tree ({count}) with the class {name}", *costs)
