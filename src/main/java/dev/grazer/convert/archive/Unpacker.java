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

    void unpack(ZipArchive.Entry entry) {
        SourceLocation where = SourceLocation.of(entry.shown());
        List<String> steps = MemberPaths.steps(entry.name()).stream()
                .filter(step -> !step.equals(".."))
                .toList();
        try {
            if (entry.isDirectory()) {
                makeFolders(steps);
            } else if (steps.isEmpty()) {
                warnings.warn(where, "skipped: the entry has no usable name");
            } else {
                int last = steps.size() - 1;
                write(entry, inside(makeFolders(steps.subList(0, last)), steps.get(last)), where);
            }
        } catch (InputException e) {
            throw e.orAt(where);
        } catch (IOException e) {
            throw noRoom(entry.shown(), e);
        }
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

    private void write(ZipArchive.Entry entry, Path file, SourceLocation where) throws IOException {
        if (Files.isDirectory(file)) {
            throw clash(file);
        }
        if (Files.exists(file)) {
            warnings.warn(where, "the archive holds this file more than once; the last one counts");
        }
        limits.spendEntry();
        try (InputStream content = entry.open();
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
