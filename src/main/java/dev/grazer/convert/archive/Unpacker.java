package dev.grazer.convert.archive;

import dev.grazer.element.TemporaryFolder;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;

/** Writes an archive's entries into a temporary folder, as plain files and folders and nowhere else. */
final class Unpacker {
    private static final Limit FOLDER_DEPTH = new Limit("archive-folder-depth", 100);

    private final TemporaryFolder folder;
    private final ArchiveLimits limits;
    private final Warnings warnings;
    private final long deepest = FOLDER_DEPTH.value();

    Unpacker(TemporaryFolder folder, ArchiveLimits limits, Warnings warnings) {
        this.folder = folder;
        this.limits = limits;
        this.warnings = warnings;
    }

    /** The fault for a copy that could not be written. */
    static InputException noRoom(String file, IOException failure) {
        return new InputException(
                SourceLocation.of(file),
                "cannot be unpacked into " + System.getProperty("java.io.tmpdir") + ": "
                        + InputException.reason(failure),
                failure);
    }

    void unpack(ArchiveMember entry) {
        unpack(entry, entry::open);
    }

    private void unpack(ArchiveMember entry, IOSupplier<InputStream> content) {
        SourceLocation where = SourceLocation.of(entry.shown());
        List<String> steps = steps(entry.name());
        try {
            if (entry.isDirectory()) {
                countIfRepeated(steps);
                makeFolders(steps);
            } else if (steps.isEmpty()) {
                limits.spendEntry();
                warnings.warn(where, "skipped: the entry has no usable name");
            } else {
                int last = steps.size() - 1;
                write(content, inside(makeFolders(steps.subList(0, last)), steps.get(last)), where);
            }
        } catch (InputException e) {
            throw e.orAt(where);
        } catch (IOException e) {
            throw noRoom(entry.shown(), e);
        }
    }

    /** Unpacks a hard link, as a copy of the earlier member that it names. */
    void copy(String original, ArchiveMember link) {
        Optional<Path> source = locate(steps(original)).filter(Files::isRegularFile);
        if (source.isEmpty() || source.equals(locate(steps(link.name())))) {
            limits.spendEntry();
            warnings.warn(SourceLocation.of(link.shown()), "skipped: it is a link to no other file of the archive");
            return;
        }
        unpack(link, () -> limits.bound(Files.newInputStream(source.get())));
    }

    /** A tar file has no table of contents whose length would bound its members. */
    private void countIfRepeated(List<String> folderSteps) {
        if (locate(folderSteps).filter(Files::isDirectory).isPresent()) {
            limits.spendEntry();
        }
    }

    private static List<String> steps(String name) {
        return MemberPaths.steps(name).stream()
                .filter(step -> !step.equals(".."))
                .toList();
    }

    private Optional<Path> locate(List<String> steps) {
        Optional<Path> path = Optional.of(folder.path()).filter(top -> steps.size() <= deepest);
        for (String step : steps) {
            path = path.flatMap(above -> MemberPaths.inside(above, step));
        }
        return path;
    }

    private Path makeFolders(List<String> steps) throws IOException {
        if (steps.size() > deepest) {
            throw FOLDER_DEPTH.exceeded("levels of folders");
        }
        Path path = folder.path();
        for (String step : steps) {
            path = inside(path, step);
            if (Files.isRegularFile(path)) {
                throw clash(path);
            }
            if (!Files.isDirectory(path)) {
                limits.spendEntry();
                folder.createFolder(path);
            }
        }
        return path;
    }

    private void write(IOSupplier<InputStream> source, Path file, SourceLocation where) throws IOException {
        if (Files.isDirectory(file)) {
            throw clash(file);
        }
        if (Files.exists(file)) {
            warnings.warn(where, "the archive holds this file more than once; the last one counts");
        }
        limits.spendEntry();
        try (InputStream content = source.get();
                OutputStream copy = folder.createFile(file)) {
            content.transferTo(copy);
        }
    }

    private static Path inside(Path folder, String name) {
        return MemberPaths.inside(folder, name)
                .orElseThrow(() -> new InputException(Messages.quote(name) + " cannot be the name of a file here"));
    }

    private InputException clash(Path path) {
        return new InputException("the archive holds both a file and a folder named "
                + Messages.quote(folder.path().relativize(path).toString()));
    }
}
