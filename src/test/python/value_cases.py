"""Random numbers, texts, dates and YAML, with what Python and PyYAML make of each. A refusal is recorded as null."""

import datetime
import re
import struct

import yaml

from pattern_cases import jumble

# Characters that Unicode 13 (Java 17) and Unicode 14 (Python 3.11) agree on.
CHARACTERS = "ab Z'\"\\\n\r\t\0\x1b\x1c\x7f\x85\xa0\xadéßİıǅﬁΣΣΑσ.:_1"
CHARACTERS += "\u0301\u0378\u200b\u2007\u2028\u3000\ue000\ufeff😀𐐀\U000e0001"
NUMBER_FRAGMENTS = list("0011279..__eE+-- ") + [
    "٣",
    "５",
    "𝟗",
    "²",
    "\xa0",
    "\n",
    ",",
    "x",
    "d",
    "f",
    "inf",
    "Infinity",
    "NaN",
    "e308",
    "e-324",
    "12345678901234567890",
]
YAML_FRAGMENTS = list("0011578_..::-+eExbo") + [
    "0x",
    "0b",
    "59",
    "60",
    "e+3",
    "E-2",
    "1F",
    ".inf",
    ".Inf",
    ".NaN",
    ".nan",
    "99999999999999999999",
]
YAML_WORDS = (
    "~ null Null NULL nULL None yes Yes YES yES no No NO y n true True TRUE tRUE false on On ON oN off OFF".split()
)
DATE_CODES = "YYYymmmdddHHMMSSIpfbBaAjzzZUWwucxX%"


def floats(random):
    """[the bits in hexadecimal, str()]"""
    number = random.choice(
        [
            struct.unpack(">d", random.randbytes(8))[0],
            float(f"{random.randint(-999, 999)}e{random.randint(-25, 25)}"),
            round(random.uniform(-1e4, 1e4), random.randint(0, 8)),
            2.0 ** random.randint(-1074, 1023),
            5e-324 * random.randint(1, 40),
        ]
    )
    return [struct.pack(">d", number).hex(), str(number)]


def texts(random):
    """[text, repr(), lower(), upper(), strip(), split(None, 1)]"""
    text = jumble(random, random.choice([CHARACTERS, "ΣΣΑa.'_1 \u0301𐐀"]), 6)
    return [text, repr(text), text.lower(), text.upper(), text.strip(), text.split(None, 1)]


def attempt(function, *arguments):
    try:
        return str(function(*arguments))
    except (ValueError, re.error):
        return None


def numbers(random):
    """[text, int(), float()]"""
    text = jumble(random, random.choice([NUMBER_FRAGMENTS, "0123456789._e-"]), 5)
    return [text, attempt(int, text), attempt(float, text)]


def dates(random):
    """[format, text, strptime()]"""
    codes = random.choice(
        [
            random.sample(DATE_CODES, random.randint(1, 5)),
            random.choice(["Ymd", "ymdHMS", "GVu", "GVa", "YUw", "YWa", "Yj", "Ip", "HMSfz", "YVu", "GV", "dbY", "Ye"]),
        ]
    )
    layout = "".join("%" + code + random.choice(["", "", "-", " ", "  ", ":", "T", ".", "(", "\\"]) for code in codes)
    zone = datetime.timezone(datetime.timedelta(seconds=random.choice([0, 3600, -19800, 45296])), "UTC")
    start = datetime.datetime(random.choice([1000, 1968, 1999, 2020, 2023, 9998]), 12, 20, tzinfo=zone)
    moment = start + datetime.timedelta(days=random.uniform(0, random.choice([20, 370])))
    text = moment.strftime(layout)
    for _ in range(random.choice([0, 0, 1, 1, 2])):
        at = random.randrange(len(text) + 1)
        edit = random.choice(["", "", "0", "1", "3", "6", "9", " ", ":", "Z", "٣"])
        text = random.choice([text[:at] + edit + text[at + 1 :], text.replace("0", "", 1), text.swapcase()])
    answer = attempt(datetime.datetime.strptime, text, layout)
    # Grazer takes offsets up to 18 hours, in whole seconds.
    if answer and re.search(r"[+-](18|19|2\d):\d\d(:\d\d)?$|[+-]\d\d:\d\d:\d\d\.\d+$", answer):
        return None
    return [layout, text, answer]


def timestamp(random):
    def pick(*options):
        return random.choice(options)

    day = pick("2024", "2023", "0001", "999") + "-" + pick("02", "2", "12", "12") + "-" + pick("29", "01", "1", "28")
    clock = pick("T", "t", " ", "  ") + pick("9", "09", "23") + pick(":05:00", ":05:59", ":05", ":5:00")
    fraction = pick("", "", ".", ".5", ".000001", ".1234567")
    return day + pick("", clock + fraction + pick("", "", "Z", " Z", "z", "+1", "-05:30", " +00:00", "+0100"))


def yaml_scalars(random):
    """[plain scalar, its repr() inside a list]"""
    scalar = random.choice(
        [jumble(random, YAML_FRAGMENTS, 5)] * 6 + [timestamp(random)] * 2 + [random.choice(YAML_WORDS)]
    )
    if scalar.endswith(":"):
        return None
    try:
        value = yaml.safe_load("- " + scalar)[0]
    except ValueError:
        value = scalar  # An impossible date, or 0x without digits: PyYAML fails, and Grazer reads text.
    except yaml.YAMLError:
        return None
    return None if isinstance(value, list) else [scalar, repr(value)]


def yaml_documents(random):
    """[document, repr() of its content]"""
    fragments = ["a", "b", "c d", "1", "é😀", ": ", ": ", ":", "\n", "\n", "\n  ", "\n- ", "- ", " ", "\t", " #", "#"]
    fragments += list("[]{},'\"") + [", ", "|\n  ", ">-\n  ", "\\/", "\\n", "? ", "?", "---\n", "&x ", "*x", "!!str "]
    document = random.choice(["", "k: ", "k: ", "- ", "k: [", 'k: "']) + jumble(random, fragments, 7)
    try:
        return [document, repr(yaml.safe_load(document))]
    except yaml.YAMLError:
        # Grazer also takes a tab after or inside a plain scalar.
        return None if "\t" in document else [document, None]
