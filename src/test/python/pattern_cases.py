"""Random patterns, replacement texts and texts for them, with what Python's `re` makes of each."""

import re

LETTERS = "aaabbbcAB1 -_\né٣²ß😀"
LITERALS = list("aaabbbcA1-_éß😀") + [r"\n", r"\ ", r"\.", r"\x61", r"\142", "K"]
CLASSES = [
    ".",
    r"\d",
    r"\D",
    r"\w",
    r"\W",
    r"\s",
    r"\S",
    "[ab]",
    "[^a]",
    "[a-c]",
    "[^A-Z]",
    r"[\w-]",
    r"[^\W\d]",
    r"[\s\S]",
    r"[^\s1]",
    "[]a]",
    "[à-ÿ]",
    r"[\Da]",
]
ANCHORS = ["^", "$", r"\A", r"\Z", r"\b", r"\B"]
QUANTIFIERS = ["*", "*", "+", "+", "?", "?", "{2}", "{1,2}", "{,2}", "{2,}", "{0}", "{1}"]
FRAGMENTS = list("()()[][]{}{}|*+?^$.\\\\--,,ab12 #\n&é:<>=!") + [
    "(?",
    "(?:",
    "(?P<",
    "(?P<a>",
    "(?P<é_1>",
    "(?P=a)",
    "(?P=",
    "(?<a>",
    "(?=",
    "(?!",
    "(?<=",
    "(?<!",
    "(?>",
    "(?#",
    "(?(1)",
    "(?(a)",
    "(?i)",
    "(?x)",
    "(?x)",
    "(?s)",
    "(?m)",
    "(?a)",
    "(?u)",
    "(?L)",
    "(?i:",
    "(?-i:",
    "(?x:",
    "(?a-s:",
    "(?u:",
    "(?-a:",
    "(a)",
    "[^",
    "[:digit:]",
    "&&",
    "{1}",
    "{,}",
    "{1,2}",
    "{2,1}",
    "{1, 2}",
    r"\1",
    r"\2",
    r"\11",
    r"\0",
    r"\07",
    r"\141",
    r"\400",
    r"\8",
    r"\x6",
    r"\x61",
    r"\u00e9",
    r"\U0001F600",
    r"\U00110000",
    r"\N",
    r"\b",
    r"\N{DIGIT ONE}",
    r"\N{nothing}",
    r"\B",
    r"\A",
    r"\Z",
    r"\z",
    r"\d",
    r"\w",
    r"\s",
    r"\p",
    r"\h",
    r"\Q",
    r"\e",
    r"\v",
]
TEMPLATE_FRAGMENTS = [
    "_",
    "_",
    "-",
    "<",
    ">",
    "$1",
    "é",
    r"\1",
    r"\1",
    r"\g<0>",
    r"\g<0>",
    r"\g<1>",
    r"\g<n1>",
    r"\\",
    r"\n",
    r"\.",
    r"\b",
    r"\0",
    r"\101",
    "1",
    r"\é",
]
BAD_TEMPLATE_FRAGMENTS = [r"\2", r"\g<x>", r"\g<", r"\g", r"\g<-1>", r"\d", r"\x41", r"\400", r"\18", "\\"]


class Grammar:
    """Builds one pattern that is nearly always valid. Repeated parts are never empty: see docs/from-python.md."""

    def __init__(self, random):
        self.random = random
        self.opened = 0
        self.closed = []

    def pattern(self):
        flags = self.random.choice(["", "", "", "", "(?i)", "(?s)", "(?m)", "(?a)", "(?ai)", "(?x)"])
        return flags + self.choice(self.random.choice([1, 2, 2, 3]))

    def choice(self, depth, solid=False, capture=True):
        count = self.random.choice([1, 1, 1, 2, 3])
        return "|".join(self.sequence(depth, solid, capture) for _ in range(count))

    def sequence(self, depth, solid, capture):
        items = [self.item(depth, capture) for _ in range(self.random.choice([0, 1, 1, 2, 2, 3]))]
        return (self.character() if solid else "") + "".join(items)

    def character(self):
        return self.random.choice(self.random.choice([LITERALS, CLASSES]))

    def item(self, depth, capture):
        dice = self.random.random()
        if dice < 0.08:
            return self.random.choice(ANCHORS)
        if dice < 0.14 and self.closed:
            return self.reference(depth, capture)
        if dice < 0.6 or depth == 0:
            return self.character() + (self.quantifier("?+") if self.random.random() < 0.5 else "")
        if dice < 0.68:
            return self.random.choice(["(?=", "(?!", "(?>"]) + self.choice(depth - 1, capture=False) + ")"
        if dice < 0.72:
            return (
                self.random.choice(["(?<=", "(?<!"])
                + self.character()
                + self.random.choice(["", "", "{2}", "|b"])
                + ")"
            )
        if dice < 0.85:
            return self.group(depth - 1, False, capture)
        return self.group(depth - 1, True, capture) + self.quantifier("?")

    def quantifier(self, modes):
        return self.random.choice(QUANTIFIERS) + self.random.choice(["", "", *modes])

    def group(self, depth, solid, capture):
        if not capture or self.random.random() < 0.3:
            head = self.random.choice(["(?:", "(?:", "(?i:", "(?-i:", "(?s:", "(?m:"])
            return head + self.choice(depth, solid, capture) + ")"
        self.opened += 1
        number = self.opened
        body = self.choice(depth, solid, capture)
        self.closed.append(number)
        return f"(?P<n{number}>{body})"

    def reference(self, depth, capture):
        number = self.random.choice(self.closed)
        if self.random.random() < 0.5:
            return self.random.choice([f"(?P=n{number})", f"(?:\\{number})"])
        branches = [self.sequence(0, False, capture) for _ in range(self.random.choice([1, 2]))]
        return f"(?({self.random.choice(['n', ''])}{number}){'|'.join(branches)})"


def jumble(random, fragments, longest):
    return "".join(random.choice(fragments) for _ in range(random.randint(0, longest)))


def everyday_pattern(random):
    """The shapes that are matched without a regular expression, and their near neighbours."""
    body = random.choice([".*", ".*", ".+", ".*?", "a|b", "a|ab|", "b", "", "ab|a.", "😀|é", ".{2,}"])
    middle = random.choice(["(?P<v>{})", "({})", "(?:{})", "{}", "((?P<v>{}))"]).format(body)
    return random.choice(["", "^"]) + jumble(random, "ab", 2) + middle + random.choice(["", "$", "$", r"\Z", "b"])


def compiled(pattern, flags=0):
    try:
        return re.compile(pattern, flags)
    except (re.error, ValueError, OverflowError):
        return None


def matches(random):
    """[pattern, dot matches line feed, null if refused or else [text, null or its named groups]...]"""
    dice = random.random()
    if dice < 0.5:
        pattern, letters = Grammar(random).pattern(), random.choice([LETTERS, "ab", "ab1A\n"])
    elif dice < 0.6:
        pattern, letters = everyday_pattern(random), "aabb\n😀"
    else:
        pattern = jumble(random, FRAGMENTS, random.choice([3, 7]))
        letters = pattern + "a1"
    dot_all = random.random() < 0.2
    expression = compiled(pattern, re.DOTALL if dot_all else 0)
    if expression is None:
        return [pattern, dot_all, None]
    texts = sorted({jumble(random, letters, 6) for _ in range(40)})
    random.shuffle(texts)
    found = [(text, expression.match(text)) for text in texts]
    hits = [[text, list(match.groupdict().values())] for text, match in found if match]
    misses = [[text, None] for text, match in found if not match]
    return [pattern, dot_all, hits[:3] + misses[:2]]


def replacements(random):
    """[pattern, replacement, text, count or 0 for all, result or null if refused, pieces of a split]"""
    pattern = Grammar(random).pattern() if random.random() < 0.8 else random.choice(["", "|a", "a*?", r"\d*", r"\b"])
    expression = compiled(pattern)
    if expression is None:
        return None
    template = jumble(random, TEMPLATE_FRAGMENTS + (BAD_TEMPLATE_FRAGMENTS if random.random() < 0.2 else []), 3)
    text = jumble(random, random.choice([LETTERS, "ab1"]), 9)
    count = random.choice([0, 0, 0, 1, 2])
    try:
        result = expression.sub(template, text, count)
    except (re.error, IndexError):
        result = None
    return [pattern, template, text, count, result, [piece or "" for piece in expression.split(text)]]
