package dev.grazer.convert.spss;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.FileElement;
import java.io.IOException;

/** Gives one dict element for each case of an SPSS file. */
final class SpssConverter extends FileConverter {
    SpssConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        return CaseElements.of(SpssFile.read(file.file(), scope), scope);
    }
}
