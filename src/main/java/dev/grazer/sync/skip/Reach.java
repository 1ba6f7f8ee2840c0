package dev.grazer.sync.skip;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a crawl of some absolute paths comes to: the folders on the way to them, and all that is inside them. */
public final class Reach {
    private final Set<String> ends;
    private final Set<String> onTheWay;

    public Reach(List<Path> paths) {
        ends = paths.stream().map(Path::toString).collect(Collectors.toSet());
        onTheWay = ends.stream().flatMap(Reach::withFoldersAbove).collect(Collectors.toSet());
    }

    public boolean includes(String path) {
        return onTheWay.contains(path) || withFoldersAbove(path).anyMatch(ends::contains);
    }

    private static Stream<String> withFoldersAbove(String path) {
        return Stream.iterate(path, Objects::nonNull, step -> new File(step).getParent());
    }
}
