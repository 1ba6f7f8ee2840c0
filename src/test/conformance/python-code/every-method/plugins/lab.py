import datetime

import linkahead as db
from caoscrawler.converters import Converter
from caoscrawler.structure_elements import File, FloatElement, IntegerElement, NoneElement


class LogConverter(Converter):
    def setup(self):
        self.count = 0

    def typecheck(self, element):
        return isinstance(element, File)

    def match(self, element):
        with open(element.path) as log:
            self.lines = log.read().splitlines()
        magic, _, title = self.lines[0].partition(" ")
        return {"title": title, "day": datetime.date(2024, 3, 1)} if magic == self.definition["magic"] else None

    def create_values(self, values, element):
        super().create_values(values, element)
        self.count += 1
        values["number"] = self.count

    def create_records(self, values, records, element):
        changed = super().create_records(values, records, element)
        day = records["Day"]
        day.get_property("note").value = "seen from " + values["root"]
        day.get_property("logs").value.append(records["Log"].name)
        if day.get_property("gone"):
            day.remove_property("gone")
        day.description = "%d logs" % self.count
        self.log = records["Log"]
        self.log.add_parent("Document")
        self.log.add_property("length", len(self.lines), unit="lines")
        self.log.add_property("copy", db.File(path="/logs/" + element.name))
        return changed

    def create_children(self, values, element):
        values["late"] = "set late"
        pairs = [line.split() for line in self.lines[1:]]
        return [FloatElement(pairs[0][0], float(pairs[0][1])), IntegerElement("n", 2), NoneElement("none")]

    def cleanup(self):
        self.log.add_property("properties", len(self.log.properties))
