"""Records what Python 3.11 and PyYAML answer to seeded random cases. The Java tests replay the answers.

    python3.11 src/test/python/record_answers.py src/test/resources/python

For a wider comparison, record more cases elsewhere and point the tests there:

    python3.11 src/test/python/record_answers.py /tmp/answers --scale 50 --seed 2
    mvn test -Dtest='*AgreesWithPython*' -Dpython.answers=/tmp/answers
"""

import argparse
import json
import pathlib
import random
import sys
import warnings

sys.dont_write_bytecode = True

import pattern_cases
import value_cases

KINDS = [
    (pattern_cases.matches, 2000),
    (pattern_cases.replacements, 600),
    (value_cases.floats, 600),
    (value_cases.texts, 400),
    (value_cases.numbers, 800),
    (value_cases.dates, 1000),
    (value_cases.yaml_scalars, 1000),
    (value_cases.yaml_documents, 1000),
]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--scale", type=int, default=1, help="how many times the usual number of cases")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    if sys.version_info[:2] != (3, 11):
        parser.error("the answers must be those of Python 3.11")
    warnings.simplefilter("ignore")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for kind, count in KINDS:
        source = random.Random(arguments.seed)
        cases = (kind(source) for _ in range(count * arguments.scale))
        lines = dict.fromkeys(json.dumps(case, separators=(",", ":")) for case in cases if case is not None)
        (arguments.folder / f"{kind.__name__}.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    main()
