package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.store.linkahead.Listings.Index;
import dev.grazer.wire.XmlCharacters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds Files by path. It lists a folder that holds many of them, and goes deeper where that would be too much. */
record FileSearch(Listings listings, ServerQueries queries) {
    private static final Index BY_PATH =
            new Index("path", file -> Stream.ofNullable(file.path()).map(FileSearch::absolute));

    /** The path as a server returns it. */
    static String absolute(String path) {
        return path.startsWith("/") ? path : "/" + path;
    }

    List<Entity> find(Collection<String> paths) {
        List<String> wanted = paths.stream()
                .filter(XmlCharacters::areLegal)
                .map(FileSearch::absolute)
                .distinct()
                .sorted()
                .toList();
        Set<String> exact = new HashSet<>(wanted);
        return below(wanted).stream()
                .filter(file -> BY_PATH.keys().apply(file).anyMatch(exact::contains))
                .toList();
    }

    /** The paths are sorted. */
    private List<Entity> below(List<String> paths) {
        if (paths.size() <= 2) {
            return oneByOne(paths);
        }
        String folder = sharedFolder(paths.get(0), paths.get(paths.size() - 1));
        String scope = Cql.filesBelow(folder);
        if (listings.count(scope) <= (long) paths.size() * ScopeSearch.ENTITIES_PER_REQUEST
                && listings.tryToRead(scope)) {
            return listings.find(scope, BY_PATH, paths);
        }
        List<String> direct = new ArrayList<>();
        Map<String, List<String>> bySubfolder = new TreeMap<>();
        for (String path : paths) {
            int end = Cql.start(path).indexOf('/', folder.length());
            (end < 0 ? direct : bySubfolder.computeIfAbsent(path.substring(0, end), absent -> new ArrayList<>()))
                    .add(path);
        }
        List<Entity> found = oneByOne(direct);
        bySubfolder.values().forEach(part -> found.addAll(below(part)));
        return found;
    }

    private List<Entity> oneByOne(List<String> paths) {
        List<Entity> found = new ArrayList<>();
        for (String path : paths) {
            found.addAll(
                    Cql.isLong(path)
                            ? listings.find(Cql.filesBelow(sharedFolder(path, path)), BY_PATH, List.of(path))
                            : queries.all("FIND " + Cql.file(path)));
        }
        return found;
    }

    /** The deepest folder above both that a query can name, with a slash at its end. */
    private static String sharedFolder(String first, String last) {
        String start = Cql.start(first);
        int shared = 0;
        while (shared < Math.min(start.length(), last.length()) && start.charAt(shared) == last.charAt(shared)) {
            shared++;
        }
        return start.substring(0, start.lastIndexOf('/', shared - 1) + 1);
    }
}
