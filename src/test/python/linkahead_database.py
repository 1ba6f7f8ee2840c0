"""Runs the stored procedures of LinkAhead's database on a MariaDB of its own, and calls them as a server would.

A server's Java layer stands between a query and these calls. That layer is not at hand, so the way in which a value is
split into the arguments is inferred from the procedures' signatures and from the tables of the demonstration data.
"""

import contextlib
import datetime
import decimal
import getpass
import pathlib
import re
import subprocess
import tempfile
import time
import uuid
import zipfile

import pymysql

DUMP = "lactl/profiles/demo/restore/caosdb.dump.sql"
# The procedures' arguments take the database's character set, which must be that of the dump's tables.
SETUP = b"""CREATE USER caosdb; GRANT ALL ON *.* TO caosdb;
CREATE DATABASE caosdb CHARACTER SET utf8mb3 COLLATE utf8mb3_unicode_ci; USE caosdb;
"""
# For each unit: a signature, that of its base unit, and the divisor that leads there.
UNITS = {"g": (1, 1, 1), "mg": (2, 1, 1000), "kg": (3, 1, decimal.Decimal("0.001")), "m": (4, 4, 1), "mm": (5, 4, 1000)}
OPERATORS = {"IN": "(", "NOT IN": "!(", "IS NULL": "0", "IS NOT NULL": "!0", "LIKE": "LIKE", "": None}
TIME = re.compile(r"(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?)?)?)?")
NUMBER = re.compile(r"(-?[\d.]+(?:e-?\d+)?) ?([a-z]+)?")


@contextlib.contextmanager
def running(wheel):
    """A database in a temporary folder, which listens only on a socket in that folder."""
    with tempfile.TemporaryDirectory() as folder:
        options = ["--no-defaults", f"--datadir={folder}/data", f"--user={getpass.getuser()}"]
        socket = f"{folder}/socket"
        install = ["mariadb-install-db", *options, "--auth-root-authentication-method=normal"]
        subprocess.run(install, check=True, capture_output=True)
        start = ["mariadbd", *options, f"--socket={socket}", "--skip-networking"]
        with subprocess.Popen(start, stderr=subprocess.DEVNULL) as server:
            try:
                while not pathlib.Path(socket).exists() and server.poll() is None:
                    time.sleep(0.1)
                client = ["mariadb", "--no-defaults", "--user=root", f"--socket={socket}"]
                subprocess.run(client, input=SETUP + zipfile.ZipFile(wheel).read(DUMP), check=True)
                yield Database(pymysql.connect(unix_socket=socket, user="root", database="caosdb", autocommit=True))
            finally:
                server.terminate()


def period(text):
    """The fields that a time gives, its start, and its end. An instant has no end."""
    *fields, fraction = TIME.fullmatch(text).groups()
    given = [int(field) for field in fields if field]
    start = datetime.datetime(*given, *[1, 1][len(given) - 1 :], tzinfo=datetime.timezone.utc)
    if fraction:
        return given, start.replace(microsecond=int(fraction.ljust(6, "0"))), None
    if len(given) == 1:
        return given, start, start.replace(year=start.year + 1)
    if len(given) == 2:
        return given, start, (start + datetime.timedelta(days=31)).replace(day=1)
    return given, start, start + datetime.timedelta(seconds=[86400, 3600, 60, 1][len(given) - 3])


def time_arguments(text):
    """A time in seconds, and as its date, clock time and nanoseconds. One without seconds is a range."""
    given, start, end = period(text)

    def forms(moment):
        nanoseconds = moment.microsecond * 1000 if end is None else ""
        date = "{:04}{:02}{:02}".format(*moment.timetuple()[: min(len(given), 3)], 0, 0)
        clock = f"{moment:%H%M%S}" if len(given) > 3 else "NULL"
        return f"{int(moment.timestamp())}UTC{nanoseconds}", f"{date}.{clock}.{nanoseconds or 'NULL'}"

    return forms(start) if len(given) == 6 else ["--".join(ends) for ends in zip(forms(start), forms(end))]


class Database:
    def __init__(self, connection):
        self.connection = connection
        self.ids = {}
        self.datatypes = {}
        self.first = self.sql("SELECT max(id) + 1 FROM entities")[0][0]
        for signature, base, divisor in UNITS.values():
            if signature != base:
                ratio = (1, divisor) if divisor >= 1 else (int(1 / divisor), 1)
                self.call("insertLinCon", signature, base, 0, *ratio, 0)

    def sql(self, statement, *parameters):
        with self.connection.cursor() as cursor:
            cursor.execute(statement, parameters or None)
            return cursor.fetchall()

    def call(self, procedure, *arguments):
        return self.sql(f"CALL {procedure}({', '.join(['%s'] * len(arguments))})", *arguments)

    def write(self, entity):
        """Inserts the entity, or replaces the one with its key."""
        request = uuid.uuid4().hex
        self.sql("SET @SRID = %s", request)
        self.call("set_transaction", request, "ada", "lab", 0, 0)
        key, role = entity["key"], entity["role"]
        name, description = entity.get("name", key), entity.get("description")
        if key in self.ids:
            self.call("deleteEntityProperties", self.ids[key])
            self.call("updateEntity", self.ids[key], name, description, role, None, None, b"")
        else:
            self.ids[key] = self.call("insertEntity", name, description, role, b"")[0][0]
        self.datatypes[key] = entity.get("datatype", "REFERENCE")
        for parent in entity.get("parents", []):
            self.call("insertIsa", self.ids[key], self.ids[parent])
        if "path" in entity:
            row = (self.ids[key], entity["path"].lstrip("/"), entity.get("size", 1))
            self.sql("INSERT INTO files (file_id, path, size) VALUES (%s, %s, %s)", *row)
        for use in entity.get("properties", []):
            unit = UNITS[use["unit"]][0] if "unit" in use else None
            for index, item in enumerate(use["value"] if isinstance(use["value"], list) else [use["value"]]):
                place = (0, self.ids[key], self.ids[use["property"]])
                stored = self.stored(item, self.datatypes[use["property"]])
                name = use.get("name") if index == 0 else None
                self.call("insertEntityProperty", *place, *stored, unit, "FIX", name, None, None, None, index)

    def stored(self, text, datatype):
        """The table of a value, and its form there."""
        datatype = re.sub(r"LIST<(.*)>", r"\1", datatype)
        if text is None:
            return "null_data", None
        if datatype == "REFERENCE":
            return "reference_data", self.ids[text]
        if datatype != "DATETIME":
            return {"BOOLEAN": "enum"}.get(datatype, datatype.lower()) + "_data", text
        given = period(text)[0]
        if len(given) <= 3:
            return "date_data", "{:04}{:02}{:02}".format(*given, 0, 0)
        return "datetime_data", time_arguments(text)[0].split("--")[0]

    def new_set(self, versioned=False):
        return self.call("initQuery", versioned)[0][0]

    def named(self, name=None, like=None, regex=None, versioned=False):
        """The entities with such a name, and their descendants."""
        found = self.new_set(versioned)
        self.call("initEntity", None, name, like, regex, found, versioned)
        return found

    def by_value(self, among, name, operator, value=None, extreme=None, versioned=False):
        """Narrows the set, and returns it."""
        properties = self.call("initPOVPropertiesTable", None, name, among)[0][0]
        targets = integer = double = signature = standard = base = seconds = dotted = None
        if operator == "LIKE":
            value = re.sub(r"([%_\\])", r"\\\1", value).replace("*", "%")
        elif value is not None:
            number = NUMBER.fullmatch(value)
            if number and number[2] in (None, *UNITS):
                double = float(number[1])
                integer = int(double) if double.is_integer() and abs(double) < 2**31 else None
                if number[2]:
                    signature, base, divisor = UNITS[number[2]]
                    standard = decimal.Decimal(number[1]) / divisor
            if TIME.fullmatch(value):
                seconds, dotted = time_arguments(value)
        if operator in ("=", "!=", "->"):
            targets = self.call("initPOVRefidsTable", None, value)[0][0]
        numbers = (integer, double, signature, standard, base)
        operator = OPERATORS.get(operator, operator)
        head = (among, None, properties, targets, operator, value)
        self.call("applyPOV", *head, *numbers, seconds, dotted, extreme, name, versioned)
        return among

    def by_referrer(self, among, referrer, through):
        found = self.new_set()
        properties, referrers = self.call("initBackReference", None, through, None, referrer)[0]
        self.call("applyBackReference", among, found, properties, referrers, False, False)
        return found

    def by_path(self, among, path):
        found = self.new_set()
        if "*" in path:
            regex = ".*".join("[^/]*".join(map(re.escape, part.split("*"))) for part in path.split("**"))
            self.call("applySAT", among, found, f"^{regex}$", "RLIKE")
        else:
            self.call("applySAT", among, found, path, "=")
        return found

    def keys(self, found, role="RECORD"):
        """The keys of a set's entities. In a set of versions, each has its number: the first is 1."""
        by_id = {number: key for key, number in self.ids.items()}
        rows = self.sql(
            f"SELECT found.* FROM `{found}` AS found JOIN entities USING (id) WHERE role = %s AND id >= %s ORDER BY 1",
            role,
            self.first,
        )
        return ["@".join([by_id[row[0]], *map(str, row[1:])]) for row in sorted(rows)]
