import os
import tempfile
from fractions import Fraction

from caoscrawler.converters import CSVTableConverter, SimpleFileConverter, TextElementConverter, create_records
from caoscrawler.structure_elements import File, TextElement


class Coloured(TextElement):
    def __init__(self, name, value, colour):
        super().__init__(name, value)
        self.colour = colour


class BundleConverter(SimpleFileConverter):
    def create_children(self, values, element):
        values["share"] = Fraction(1, 3)
        values["seen"] = []
        self.folder = tempfile.TemporaryDirectory()
        path = os.path.join(self.folder.name, "t.csv")
        with open(element.path) as source, open(path, "w") as copy:
            copy.write(source.read())
        return [Coloured("part", "x", "red"), File("t.csv", path)]

    def cleanup(self):
        self.folder.cleanup()


class PartConverter(TextElementConverter):
    def match(self, element):
        return {"colour": element.colour}


class TableConverter(CSVTableConverter):
    def get_options(self):
        return {"sep": "!"}


class CellConverter(TextElementConverter):
    def create_records(self, values, records, element):
        values["seen"].append(element.value)
        return create_records(values, records, {"Row": {values["column"]: element.value, "seen": len(values["seen"])}})


def half(value, parameters):
    return value / 2


def third(value, parameters):
    return value / 3
