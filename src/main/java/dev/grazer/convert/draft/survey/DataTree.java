package dev.grazer.convert.draft.survey;

import dev.grazer.convert.Children;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.text.Limit;
import dev.grazer.text.UserFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Set;
import java.util.stream.Collectors;

/** All files and folders of the data but the hidden ones. Archives count as folders, and stay unpacked until it is closed. */
final class DataTree implements Closeable {
    private static final Limit ARCHIVE_BYTES = new Limit("init-archive-bytes", 1L << 30);

    final DataEntry root;

    private final Probe probe;
    private final Set<Path> ownFiles;
    private final Deque<Children> unpacked = new ArrayDeque<>();
    private long archiveBytesLeft = ARCHIVE_BYTES.value();

    /** The own files are those that are about to be written, and are no data. */
    DataTree(UserFile folder, Collection<Path> ownFiles, Probe probe) throws IOException {
        this.probe = probe;
        this.ownFiles = ownFiles.stream().map(Path::normalize).collect(Collectors.toSet());
        root = new DataEntry(ElementPath.root(new DirectoryElement("data", folder, false)), null);
        list(root, DataEntry.DIRECTORY);
    }

    private void list(DataEntry entry, String opener) throws IOException {
        Children children = probe.open(opener, "", entry.path);
        if (entry.isFile()) {
            unpacked.push(children);
        }
        entry.opener = opener;
        entry.isRead = true;
        for (Element child = children.next(); child != null; child = children.next()) {
            Path place = ((PathElement) child).file().path();
            if (!child.name().matches("(?s)\\..*|~\\$.*|__MACOSX") && !ownFiles.contains(place.normalize())) {
                add(new DataEntry(entry.path.child(child), entry), entry, place);
            }
        }
    }

    private void add(DataEntry entry, DataEntry parent, Path place) {
        parent.children.add(entry);
        FileFormat format = entry.name().matches("(?is).*\\.(zip|t(ar|gz|bz2|xz))(\\.\\w+)?") ? entry.format() : null;
        if (!entry.isFile()) {
            entry.survives(() -> list(entry, DataEntry.DIRECTORY));
        } else if (format == FileFormat.ZIP || format == FileFormat.TAR) {
            entry.survives(() -> {
                long size = Files.size(place);
                if (size > archiveBytesLeft) {
                    throw ARCHIVE_BYTES.exceeded("bytes of archives");
                }
                archiveBytesLeft -= size;
                list(entry, format.converter());
            });
        }
    }

    @Override
    public void close() throws IOException {
        while (!unpacked.isEmpty()) {
            unpacked.pop().close();
        }
    }
}
