package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the root group's members and attributes. The file stays open until they have been scanned. */
final class H5FileConverter extends FileConverter {
    H5FileConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        OpenFiles files = new OpenFiles(scope, scope::dependOn);
        try {
            return closing(files, new ObjectTree(file, files).rootChildren());
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    private static Children closing(OpenFiles files, Children children) {
        return new Children() {
            @Override
            public @Nullable Element next() throws IOException {
                return children.next();
            }

            @Override
            public void close() throws IOException {
                files.close();
            }
        };
    }
}
