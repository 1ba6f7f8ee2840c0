package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.Directories;
import dev.grazer.element.FileElement;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A ZIP file. Its children are the files and folders at its top. */
final class ZipFileConverter extends FileConverter {
    private final @Nullable Charset codePage;

    ZipFileConverter(NodeSettings node) {
        super(node);
        codePage = node.encoding().orElse(null);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        return UnpackedArchive.children(file, codePage, scope, top -> Directories.list(top, scope));
    }
}
