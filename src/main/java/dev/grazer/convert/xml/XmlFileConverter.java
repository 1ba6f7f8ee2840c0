package dev.grazer.convert.xml;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.util.List;
import java.util.function.Function;

/** An XML file. Its one child is the root tag. */
final class XmlFileConverter extends FileConverter {
    private final Deferred<Function<UserFile, XmlTag>> reader;

    XmlFileConverter(NodeSettings node) {
        super(node);
        reader = node.deferred(() -> {
            if (node.get("validate").filter(schema -> !schema.isFalsy()).isPresent()) {
                throw new InputException("XML files cannot be validated; remove the key validate");
            }
            return XmlTreeReader::read;
        });
    }

    @Override
    public Children children(FileElement file, Scope scope) {
        return Children.of(List.of(reader.get().apply(file.file())));
    }
}
