package dev.grazer.convert.table.csv;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.archive.ZipArchive;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Unpacks a table whose name says that it is compressed. */
final class Packing {
    private Packing() {}

    static InputStream open(UserFile file) throws IOException {
        if (Names.fold(file.shown()).endsWith(".zip")) {
            return onlyMember(file);
        }
        Optional<PackedFiles.Compression> compression = PackedFiles.Compression.ofName(file.shown());
        return compression.isPresent() ? compression.get().open(file) : Files.newInputStream(file.path());
    }

    private static InputStream onlyMember(UserFile file) throws IOException {
        ZipArchive archive = ZipArchive.open(file);
        try {
            List<ZipArchive.Entry> members = archive.entries().stream()
                    .filter(entry -> !entry.isDirectory() && !entry.name().startsWith("__MACOSX/"))
                    .toList();
            if (members.size() != 1) {
                throw new InputException(
                        file.location(),
                        "holds " + Messages.count(members.size(), "file")
                                + ", but a zipped table must be the only one; ZipFile opens such archives");
            }
            return new FilterInputStream(members.get(0).open()) {
                @Override
                public void close() throws IOException {
                    try (archive) {
                        super.close();
                    }
                }
            };
        } catch (InputException e) {
            archive.close();
            throw e;
        }
    }
}
