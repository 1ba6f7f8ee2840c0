package dev.grazer.service;

import dev.grazer.scan.Unit;
import dev.grazer.service.watch.Sightings;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.skip.Refresh;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work that one crawl does, with what it has learnt about files that are still being written. */
final class CrawlBatch {

    private final List<Work> work;
    private final Sightings sightings;
    private final Path workingDirectory;
    private final Set<Path> unsettled = ConcurrentHashMap.newKeySet();

    CrawlBatch(List<Work> work, Sightings sightings, Path workingDirectory) {
        this.work = work;
        this.sightings = sightings;
        this.workingDirectory = workingDirectory;
    }

    List<Work> work() {
        return work;
    }

    String trigger() {
        return work.stream().map(Work::trigger).distinct().collect(Collectors.joining(", "));
    }

    /** A change inside a failed unit concerns all of it, since the units inside were not written either. */
    Refresh refresh(List<FailedUnit> failures, int mostPaths) {
        Set<Path> failed =
                failures.stream().map(failure -> pathOf(failure.unit())).collect(Collectors.toSet());
        Set<Path> paths =
                work.stream().map(piece -> outermost(piece.path(), failed)).collect(Collectors.toSet());
        Work.Depth depth =
                work.stream().map(Work::depth).max(Comparator.naturalOrder()).orElseThrow();
        return new Refresh(
                depth == Work.Depth.ALL, cover(paths, mostPaths), depth != Work.Depth.CHANGED, this::isSettled);
    }

    private boolean isSettled(Path file) {
        Path path = file.toAbsolutePath().normalize();
        boolean isSettled = sightings.timeToSettle(path).isZero();
        if (!isSettled) {
            unsettled.add(path);
        }
        return isSettled;
    }

    /** The paths of the units that were put off, each with a file that it waits for. */
    Map<Path, Path> postponed(CrawlReport report) {
        Set<Path> units = report.postponed().stream().map(this::pathOf).collect(Collectors.toSet());
        Map<Path, Path> awaited = new TreeMap<>();
        unsettled.forEach(file -> awaited.put(outermost(file, units), file));
        return awaited;
    }

    Path pathOf(Unit unit) {
        return workingDirectory.resolve(unit.path()).toAbsolutePath().normalize();
    }

    /** A few paths that have all of these inside them. */
    private static List<Path> cover(Set<Path> paths, int mostPaths) {
        List<Path> tops = paths.stream()
                .map(path -> outermost(path, paths))
                .distinct()
                .sorted()
                .toList();
        if (tops.size() <= mostPaths) {
            return tops;
        }
        int depth = tops.stream().mapToInt(Path::getNameCount).max().orElseThrow();
        return cover(
                tops.stream()
                        .map(path -> path.getNameCount() < depth ? path : path.getParent())
                        .collect(Collectors.toSet()),
                mostPaths);
    }

    /** The highest of the candidates on the way to the path, or else the path. */
    private static Path outermost(Path path, Set<Path> candidates) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(candidates::contains)
                .reduce(path, (inner, outer) -> outer);
    }
}
