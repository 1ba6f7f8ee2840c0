from caoscrawler.converters import PropertiesFromDictConverter


class SampleConverter(PropertiesFromDictConverter):
    def __init__(self, definition, name, converter_registry):
        super().__init__(definition, name, converter_registry, referenced_record_callback=self.complete)
        self.first = None

    def complete(self, record, records, values):
        record.add_property("source", values["stem"])
        if record.parents[0].name == "Person":
            self.first = record if self.first is None else self.first
            record.add_property("colleague", self.first)
        return record
