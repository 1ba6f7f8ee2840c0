from caoscrawler.converters import SimpleFileConverter, XMLTagConverter
from caoscrawler.structure_elements import XMLTagElement
from lxml import etree


class WrappedXml(SimpleFileConverter):
    def create_children(self, values, element):
        with open(element.path) as text:
            return [XMLTagElement(etree.fromstring(text.read().partition("\n")[2]))]


class StepConverter(XMLTagConverter):
    def create_values(self, values, element):
        super().create_values(values, element)
        values["all_text"] = " ".join(element.tag.itertext())


def twice(value, parameters):
    return value * 2
