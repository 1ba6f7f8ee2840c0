package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.LargeText;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.json.LargeJson;
import java.io.IOException;
import java.util.Optional;

/** A JSON file. The large lists of a large one are read item by item. */
final class JsonFileConverter extends DocumentConverter {
    JsonFileConverter(NodeSettings node) {
        super(node, DocumentConverter::readJson);
    }

    @Override
    public Children children(FileElement element, Scope scope) {
        UserFile file = element.file();
        try {
            Optional<String> whole = PackedFiles.textIfSmall(file, scope);
            if (whole.isPresent()) {
                return childrenFor(JsonReader.parse(whole.get(), file.shown(), scope), element, scope);
            }
            LargeJson json = new LargeJson(file, LargeText.of(() -> PackedFiles.open(file), file.location(), scope));
            return childrenFor(json.read(scope), element, scope).onClose(json);
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }
}
