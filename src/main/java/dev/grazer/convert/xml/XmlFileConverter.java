package dev.grazer.convert.xml;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.util.List;

/** An XML file. Its one child is the root tag. */
final class XmlFileConverter extends FileConverter {
    @FunctionalInterface
    private interface Opener {
        Children open(UserFile file) throws IOException;
    }

    private final Deferred<Opener> opener;

    XmlFileConverter(NodeSettings node) {
        super(node);
        opener = node.deferred(() -> {
            if (node.get("validate").filter(schema -> !schema.isFalsy()).isPresent()) {
                throw new InputException("XML files cannot be validated; remove the key validate");
            }
            return XmlFileConverter::open;
        });
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        return opener.get().open(file.file());
    }

    private static Children open(UserFile file) throws IOException {
        if (!PackedFiles.isLarge(file)) {
            return Children.of(List.of(XmlTreeReader.read(file)));
        }
        LargeXml xml = new LargeXml(file);
        return Children.of(List.of(xml.root())).onClose(xml);
    }
}
