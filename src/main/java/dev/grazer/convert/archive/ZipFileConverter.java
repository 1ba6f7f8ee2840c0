package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.Directories;
import dev.grazer.element.FileElement;
import java.io.IOException;

/** A ZIP file. Its children are the files and folders at its top. */
final class ZipFileConverter extends FileConverter {
    ZipFileConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        return UnpackedArchive.children(file, scope, top -> Directories.list(top, scope));
    }
}
