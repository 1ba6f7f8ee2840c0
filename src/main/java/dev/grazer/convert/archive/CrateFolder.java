package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.FileElement;
import dev.grazer.element.PathElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The folder that holds a crate's metadata file and its members. */
record CrateFolder(DirectoryElement folder, PathElement metadata) {
    static final List<String> METADATA_NAMES = List.of("ro-crate-metadata.json", "ro-crate-metadata.jsonld");

    private static final Set<String> LITTER = Set.of("__MACOSX", ".DS_Store");
    private static final String NOWHERE = "(not in the crate)";

    /** No system has longer paths, and building one takes quadratic time. */
    private static final int MOST_STEPS = 2048;

    /** The crate is the given folder, or the only entry in it. */
    static CrateFolder in(DirectoryElement top, Warnings warnings) {
        List<PathElement> entries = Directories.list(top, warnings).stream()
                .filter(entry -> !LITTER.contains(entry.name()))
                .toList();
        Optional<CrateFolder> crate = entries.size() == 1 && entries.get(0) instanceof DirectoryElement only
                ? withMetadata(only, Directories.list(only, warnings))
                : withMetadata(top, entries);
        return crate.orElseThrow(() -> new InputException(
                top.file().location(),
                "not an RO-Crate or ELN export: there is no ro-crate-metadata.json at its top or in its only folder"));
    }

    private static Optional<CrateFolder> withMetadata(DirectoryElement folder, List<PathElement> entries) {
        return entries.stream()
                .filter(entry -> entry instanceof FileElement && METADATA_NAMES.contains(entry.name()))
                .findFirst()
                .map(metadata -> new CrateFolder(folder, metadata));
    }

    /** The file with this id. If the crate does not hold it, the element is there all the same, but cannot be opened. */
    FileElement member(String id) {
        String name = id.substring(id.lastIndexOf('/') + 1);
        Optional<UserFile> written = locate(id);
        return written.filter(CrateFolder::isFile)
                .or(() -> locate(percentDecoded(id)).filter(CrateFolder::isFile))
                .or(() -> written.filter(missing -> !Files.exists(missing.path())))
                .map(file -> new FileElement(name, file, folder.temporary()))
                .orElseGet(() -> unreachable(name, id));
    }

    /** It counts as a copy, so that no variable gives the id as a path on disk. */
    private FileElement unreachable(String name, String id) {
        UserFile crate = folder.file();
        String shown = crate.shown() + "/" + Messages.oneLine(id) + " " + NOWHERE;
        return new FileElement(name, new UserFile(crate.path().resolve(NOWHERE), shown), true);
    }

    /** Where the id leads, unless that is outside the crate. */
    private Optional<UserFile> locate(String id) {
        if (id.startsWith("/") || id.contains("://")) {
            return Optional.empty();
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : MemberPaths.steps(id)) {
            if (!step.equals("..")) {
                steps.addLast(step);
            } else if (steps.pollLast() == null) {
                return Optional.empty();
            }
        }
        return steps.size() > MOST_STEPS ? Optional.empty() : descend(steps);
    }

    private Optional<UserFile> descend(Deque<String> steps) {
        Optional<UserFile> file = Optional.of(folder.file());
        for (String step : steps) {
            file = file.flatMap(above -> MemberPaths.inside(above.path(), step).map(above::child));
        }
        return file;
    }

    private static boolean isFile(UserFile file) {
        return Files.isRegularFile(file.path());
    }

    private static String percentDecoded(String id) {
        return URLDecoder.decode(id.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
