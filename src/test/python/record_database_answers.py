"""Records what the procedures of a real LinkAhead database answer. DatabaseAnswersTest asks the store the same.

    apt-get install mariadb-server
    pip install pymysql && pip download --no-deps linkahead-control==1.0.0rc5
    python3 src/test/python/record_database_answers.py linkahead_control-*.whl src/test/resources/linkahead

The procedures are under the AGPL. They are only run: nothing of them is kept but their answers.
"""

import argparse
import json
import pathlib
import sys

sys.dont_write_bytecode = True

import linkahead_database
import pymysql

COMPARISONS = ["=", "!=", "<", "<=", ">", ">="]
PERIODS = ["2019", "2019-07", "2019-07-24", "2019-07-24T09:30:00", "2019-07-24T09:30:00.5"]
OTHER_TIMES = ["2018", "2018-12-31", "2019-01-01", "2019-05-16", "2019-07-24T00:00:00", "2019-07-25", "2019-08"]
LATE_TIMES = ["2019-12-31T23:59:59", "2020-01-01", "2020-01-01T00:00:00"]
# For each type: its property, the datatype, the stored values, and the values that queries compare them with.
VALUES = {
    "Word": (
        "spelling",
        "TEXT",
        ["apple", "Apple", "äpple", "banana", "7", "007", "10", "a_b", "a%b", "Z", "", None],
        ["apple", "APPLE", "b", "7", "a_b", "zz"],
    ),
    "Tally": ("marks", "INTEGER", ["-2", "0", "3", "12", "2147483647", None], ["3", "3.0", "2.5", "-2", "1e1", "many"]),
    "Reading": (
        "level",
        "DOUBLE",
        ["-0.5", "0", "1e-05", "0.1", "3", "6.02e23", None],
        ["3", "0.1", "0.00001", "0", "6.02e23", "many"],
    ),
    "Weighing": (
        "heft",
        "DOUBLE",
        ["1.5 g", "800 mg", "0.02 kg", "1500 mg", "20 g"],
        ["1.5", "20", "1.5 g", "1500 mg", "0.02 kg", "1 m"],
    ),
    "Portion": ("dose", "INTEGER", ["2 g", "2000 mg", "900 mg", "1 kg"], ["2", "2 g", "900 mg", "0.9 g"]),
    "Mixture": ("amount", "DOUBLE", ["5 g", "7000 mg", "2 m", "900 mm", "40"], ["5 g", "1 m", "40"]),
    "Switch": ("lit", "BOOLEAN", ["TRUE", "FALSE", None], ["TRUE", "FALSE", "true", "maybe"]),
    "Event": (
        "moment",
        "DATETIME",
        [*PERIODS, *OTHER_TIMES, *LATE_TIMES, None],
        [*PERIODS, "2019-07-24T09", "2019-07-24T09:30", "2020", "soon"],
    ),
    "Basket": ("fruit", "LIST<TEXT>", [["fig", "lime"], ["fig"], ["plum", None], None], ["fig", "plum"]),
    "Series": ("steps", "LIST<INTEGER>", [["1", "9"], ["5"], ["5", "5"]], ["5", "9"]),
    "Pointer": ("aim", "REFERENCE", ["Ada", "Bo", "Oven", None], ["Ada", "ADA", "Human", "Pupil", "Nobody"]),
}
PATHS = ["/raw/a.tif", "/raw/B.tif", "/raw/é.tif", "/raw/deep/c.tif", "/raw_2/d.csv"]
# What a server may refuse, as the part of an entity, a text, and how often that is repeated.
SIZES = [
    *[(part, letter, count) for part in ("name", "path", "own name") for letter in "aä水" for count in (255, 256)],
    *[
        (part, *size)
        for part in ("text", "description")
        for size in (("a", 65535), ("a", 65536), ("水", 21845), ("水", 21846))
    ],
    *[(part, "😀", 1) for part in ("name", "path", "own name", "text", "description")],
    *[("query value", "a", count) for count in (255, 256)],
    ("query value", "😀", 1),
    *[("double", text, 1) for text in ("1.7976931348623157e308", "NaN", "Infinity")],
    *[("integer", text, 1) for text in ("2147483647", "2147483648")],
    ("file without size", "a", 1),
]


def entity(key, role="RECORD", parents=(), properties=(), **more):
    lists = {"parents": list(parents), "properties": list(properties)}
    return {"key": key, "role": role, **{name: items for name, items in lists.items() if items}, **more}


def use(name, value, /, **more):
    if isinstance(value, str) and " " in value:
        value, more["unit"] = value.split(" ")
    return {"property": name, "value": value, **more}


def writes():
    """A key that comes again is an update."""
    yield from (entity(name, "RECORDTYPE") for name in ("Human", "Tool", "Boat", "Draft", "Final"))
    yield entity("Pupil", "RECORDTYPE", ["Human"])
    yield entity("Ada", parents=["Human"], description="Keeps the oven")
    yield entity("Bo", parents=["Pupil"])
    yield entity("Oven", parents=["Tool"])
    for kind, (name, datatype, stored, _) in VALUES.items():
        yield entity(kind, "RECORDTYPE")
        yield entity(name, "PROPERTY", datatype=datatype)
        for number, value in enumerate(stored):
            yield entity(f"{kind.lower()}{number}", parents=[kind], properties=[use(name, value)])
        yield entity(f"bare{kind}", parents=[kind])
    yield entity("tick", "PROPERTY", ["marks"], datatype="INTEGER")
    yield entity("ticked", parents=["Tally"], properties=[use("tick", "3")])
    yield entity("Built", parents=["Boat"], properties=[use("Human", "Ada", name="maker")])
    yield entity("Owned", parents=["Boat"], properties=[use("Human", "Ada", name="keeper")])
    yield entity("Crewed", parents=["Boat"], properties=[use("Human", "Bo"), use("level", "4", name="draught")])
    yield from (entity(f"file{number}", "FILE", path=path) for number, path in enumerate(PATHS))
    yield entity("essay", parents=["Draft"], name="Outline", properties=[use("marks", "1"), use("aim", "Ada")])
    yield entity("essay", parents=["Draft"], properties=[use("marks", "2"), use("spelling", "rough")])
    yield entity("essay", parents=["Final"], properties=[use("marks", "3")])
    yield entity("poem", parents=["Draft"], properties=[use("marks", "2")])


def questions(db):
    """Each query in CQL, with a function that gives the set of its results."""

    def by_value(kind, name, operator, value=None, versioned=False):
        text = " ".join(filter(None, [name, operator, value and f"'{value}'"]))
        return f"FIND {'ANY VERSION OF ' * versioned}RECORD {kind} WITH {text}", lambda: db.by_value(
            db.named(kind, versioned=versioned), name, operator, value, versioned=versioned
        )

    for kind, (name, datatype, _, values) in VALUES.items():
        operators = COMPARISONS + ["IN", "NOT IN"] * (datatype == "DATETIME")
        yield from (by_value(kind, name, operator, value) for value in values for operator in operators)
        yield from (by_value(kind, name, operator) for operator in ("", "IS NULL", "IS NOT NULL"))
        yield from (by_value(kind, name, "LIKE", pattern) for pattern in ("*", "3*"))
        for word, extreme in (("GREATEST", "max"), ("SMALLEST", "min")):
            yield (
                f"FIND RECORD {kind} WITH THE {word} {name}",
                lambda k=kind, n=name, e=extreme: db.by_value(db.named(k), n, "", extreme=e),
            )
    yield from (by_value("Word", "spelling", "LIKE", text) for text in ("app*", "*AN*", "a_b", "a%*", "*7", "apple"))
    yield from (by_value("Human", "name", "=", "ada"), by_value("Human", "name", "LIKE", "*o"))
    yield from (by_value("Boat", name, "=", "Ada") for name in ("Human", "maker", "MAKER", "keeper"))
    yield from (
        by_value("Boat", "maker", ""),
        by_value("Boat", "draught", ">", "3"),
        by_value("Boat", "level", "=", "4"),
    )
    for target in ("Ada", "Human", "Pupil"):
        yield (
            f"FIND RECORD Pointer WHICH REFERENCES {target}",
            lambda t=target: db.by_value(db.named("Pointer"), None, "->", t),
        )
    for referrer, through in [
        ("Pointer", None),
        ("Built", None),
        ("Boat", "Human"),
        ("Boat", "maker"),
        ("Boat", "aim"),
    ]:
        yield (
            f"FIND RECORD Human WHICH IS REFERENCED BY {referrer}" + (f" AS {through}" if through else ""),
            lambda r=referrer, t=through: db.by_referrer(db.named("Human"), r, t),
        )
    for path in ("raw/a.tif", "RAW/b.TIF", "raw/e.tif", "raw/*", "raw/**", "**.csv"):
        yield f"FIND FILE WHICH IS STORED AT '{path}'", lambda p=path: db.by_path("entities", p)
    yield from ((f"FIND RECORD {name}", lambda n=name: db.named(n)) for name in ("Human", "pupil", "Bo", "Hüman"))
    yield from ((f"FIND RECORD {name}*", lambda n=name: db.named(like=n + "%")) for name in ("Pup", "ove"))
    for regex in ("upi", "^upi", "^Pupil$", "^PUPIL$", "^(Ada|Oven)$", "^word[0-3]$", r"^tally\d$", "^[[:alpha:]]{2}$"):
        yield f"FIND RECORD <<{regex}>>", lambda r=regex: db.named(regex=r)
    for name in ("Draft", "Final", "essay", "Outline"):
        yield f"FIND ANY VERSION OF RECORD {name}", lambda n=name: db.named(n, versioned=True)
    for test in [("marks", "=", "2"), ("marks", "<", "3"), ("spelling", "", None), ("aim", "=", "Ada")]:
        yield by_value("Draft", *test, versioned=True)
    yield by_value("Draft", "marks", "=", "1")


def answer(db, query, ask):
    try:
        return " ".join(db.keys(ask(), "FILE" if "FIND FILE" in query else "RECORD"))
    except pymysql.Error as error:
        return f"(error {error.args[0]})"


def takes(db, part, text):
    key = f"probe{len(db.ids)}"
    holder = {"text": "spelling", "double": "level", "integer": "marks"}
    try:
        if part == "query value":
            db.by_value(db.named("Word"), "spelling", "=", text)
        elif part == "path":
            db.write(entity(key, "FILE", path=text))
        elif part == "file without size":
            db.write(entity(key, "FILE", path=text, size=None))
        elif part == "own name":
            db.write(entity(key, properties=[use("spelling", "x", name=text)]))
        elif part in holder:
            db.write(entity(key, properties=[use(holder[part], text)]))
        else:
            db.write(entity(key, **{part: text}))
    except pymysql.Error:
        return False
    return True


def save(path, rows):
    path.write_text("".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows), encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("wheel", type=pathlib.Path)
    parser.add_argument("folder", type=pathlib.Path)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    with linkahead_database.running(arguments.wheel) as db:
        for written in writes():
            db.write(written)
        save(arguments.folder / "writes.jsonl", writes())
        save(arguments.folder / "answers.jsonl", ([query, answer(db, query, ask)] for query, ask in questions(db)))
        save(arguments.folder / "limits.jsonl", ([*size, takes(db, size[0], size[1] * size[2])] for size in SIZES))


if __name__ == "__main__":
    main()
