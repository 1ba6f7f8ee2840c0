package dev.grazer.convert.archive;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the names that an archive or crate gives its members into paths. */
final class MemberPaths {
    private MemberPaths() {}

    /** The steps between slashes, but for empty ones and {@code .}. */
    static List<String> steps(String name) {
        return Arrays.stream(name.split("/", -1))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
    }

    /**
     * The entry of this name directly in the folder. There is none if the system reads more into the name, as it does
     * with {@code ..} and, on Windows, with backslashes and drive letters; or if it forbids a character, such as NUL.
     */
    static Optional<Path> inside(Path folder, String name) {
        try {
            Path entry = folder.resolve(name);
            boolean plain = !name.equals("..") && folder.equals(entry.getParent()) && entry.endsWith(name);
            return plain ? Optional.of(entry) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
