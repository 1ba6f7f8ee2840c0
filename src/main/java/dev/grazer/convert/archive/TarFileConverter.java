package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.Directories;
import dev.grazer.element.FileElement;
import java.io.IOException;

/** A tar file, plain or packed. Its children are the files and folders at its top. */
final class TarFileConverter extends FileConverter {
    TarFileConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        return UnpackedArchive.children(
                file, folder -> TarArchive.unpack(file.file(), folder, scope), top -> Directories.list(top, scope));
    }
}
