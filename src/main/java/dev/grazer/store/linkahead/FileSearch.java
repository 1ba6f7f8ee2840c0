package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.grazer.entity.Entity;
import dev.grazer.store.linkahead.Listings.Index;
import dev.grazer.text.Names;
import dev.grazer.wire.XmlCharacters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds Files by path. It lists a folder that holds many of them, and goes deeper where that would be too much. */
final class FileSearch {
    private static final Index BY_PATH =
            new Index("path", file -> Stream.ofNullable(file.path()).map(FileSearch::key));

    private final Listings listings;
    private final ServerQueries queries;
    private @Nullable Boolean ignoresCase;

    FileSearch(Listings listings, ServerQueries queries) {
        this.listings = listings;
        this.queries = queries;
    }

    /** The path as a server returns it. */
    static String absolute(String path) {
        return path.startsWith("/") ? path : "/" + path;
    }

    /** What the spellings of a path have in common on a real server. */
    static String key(String path) {
        return Names.fold(absolute(path));
    }

    /** A path that no File has exactly finds one that has it in another letter case, if the server would. */
    List<Entity> find(Collection<String> paths) {
        List<String> wanted = paths.stream()
                .filter(XmlCharacters::areLegal)
                .map(FileSearch::absolute)
                .distinct()
                .sorted()
                .toList();
        Map<String, List<Entity>> byKey = below(wanted).stream()
                .filter(file -> file.path() != null)
                .collect(groupingBy(file -> key(pathOf(file))));
        List<Entity> found = new ArrayList<>();
        for (String path : wanted) {
            List<Entity> alike = byKey.getOrDefault(key(path), List.of());
            List<Entity> exact =
                    alike.stream().filter(file -> pathOf(file).equals(path)).toList();
            found.addAll(exact.isEmpty() && !alike.isEmpty() && ignoresCase(path) ? alike : exact);
        }
        return found;
    }

    /** As far as is known without asking. */
    boolean ignoresCase() {
        return ignoresCase != null ? ignoresCase : !queries.session().servesEmbeddedStore();
    }

    private static String pathOf(Entity file) {
        return absolute(requireNonNull(file.path()));
    }

    /** Asks once, with a path that a File has only in another letter case. */
    private boolean ignoresCase(String path) {
        if (ignoresCase == null) {
            ignoresCase = Cql.isLong(path)
                    ? ignoresCase()
                    : queries.count(Cql.file(path)).total() > 0;
        }
        return ignoresCase;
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
            return listings.find(
                    scope, BY_PATH, paths.stream().map(FileSearch::key).toList());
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
        paths.forEach(path -> found.addAll(alone(path)));
        return found;
    }

    private List<Entity> alone(String path) {
        if (!Cql.isLong(path)) {
            try {
                return queries.untilTimeOut().all("FIND " + Cql.file(path));
            } catch (ServerFault fault) {
                if (!fault.isAboutTheRequest()) {
                    throw fault;
                }
            }
        }
        return listings.find(Cql.filesBelow(sharedFolder(path, path)), BY_PATH, List.of(key(path)));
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
