"""Two converter classes for the README in each folder of the tree workload."""

from caoscrawler.converters import SimpleFileConverter, create_records
from caoscrawler.structure_elements import TextElement


def header_of(element):
    with open(element.path, encoding="utf-8") as readme:
        return dict(line.rstrip().split(": ", 1) for line in readme if ": " in line)


class Reader(SimpleFileConverter):
    """Reads a file format, and leaves the records to the nodes below it."""

    def create_children(self, values, element):
        return [TextElement(key, value) for key, value in header_of(element).items()]


class Writer(SimpleFileConverter):
    """Changes a record from further up itself."""

    def create_records(self, values, records, element):
        changed = create_records(values, records, {"Experiment": header_of(element)})
        return changed + super().create_records(values, records, element)
