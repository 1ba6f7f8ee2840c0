package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.PathElement;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Children that lie in an unpacked copy of an archive. Closing them removes the copy. */
final class UnpackedArchive implements Children {
    private final TemporaryFolder folder;
    private Children content = Children.NONE;

    private UnpackedArchive(TemporaryFolder folder) {
        this.folder = folder;
    }

    /** Unpacks a ZIP file, and has the reader find the children in the folder that it became. */
    static Children children(
            PathElement archive,
            @Nullable Charset codePage,
            Warnings warnings,
            Function<DirectoryElement, List<? extends Element>> reader)
            throws IOException {
        return children(archive, folder -> unzip(archive.file(), codePage, folder, warnings), reader);
    }

    /** The same for an archive of any kind. */
    static Children children(
            PathElement archive,
            IOConsumer<TemporaryFolder> unpacking,
            Function<DirectoryElement, List<? extends Element>> reader)
            throws IOException {
        UnpackedArchive unpacked = new UnpackedArchive(createFolder(archive.file()));
        boolean handedOver = false;
        try {
            unpacking.accept(unpacked.folder);
            UserFile top = new UserFile(unpacked.folder.path(), archive.file().shown());
            unpacked.content = Children.of(reader.apply(new DirectoryElement(archive.name(), top, true)));
            handedOver = true;
            return unpacked;
        } finally {
            if (!handedOver) {
                unpacked.close();
            }
        }
    }

    private static TemporaryFolder createFolder(UserFile archive) {
        try {
            return TemporaryFolder.create();
        } catch (IOException e) {
            throw Unpacker.noRoom(archive.shown(), e);
        }
    }

    private static void unzip(UserFile archive, @Nullable Charset codePage, TemporaryFolder folder, Warnings warnings)
            throws IOException {
        try (ZipArchive zip = ZipArchive.open(archive, new ZipNames(codePage, warnings))) {
            zip.limits().govern(folder.path());
            Unpacker unpacker = new Unpacker(folder, zip.limits(), warnings);
            zip.entries().forEach(unpacker::unpack);
        }
    }

    @Override
    public @Nullable Element next() throws IOException {
        return content.next();
    }

    @Override
    public void close() throws IOException {
        ArchiveLimits.release(folder.path());
        folder.close();
    }
}
