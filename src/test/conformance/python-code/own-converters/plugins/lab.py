from caoscrawler.converters import Converter, DirectoryConverter, SimpleFileConverter


class FolderConverter(DirectoryConverter):
    def __init__(self, definition, name, converter_registry):
        super().__init__(definition, name, converter_registry)
        images = {"type": "SimpleFile", "match": r"(?P<n>.*)\.png", "records": {"Folder": {"images": "+$n"}}}
        self.converters.append(Converter.converter_factory(images, "image", converter_registry))


class NoteConverter(SimpleFileConverter):
    def setup(self):
        self.definition["match"] = r"(?P<n>.*)\.txt"
        self.definition["records"] = {"Note": {"name": "$n", "at": "$note"}}
