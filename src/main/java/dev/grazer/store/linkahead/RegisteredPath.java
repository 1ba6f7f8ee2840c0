package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a server is told to register one file. It puts {@code FOLDER/a/b} at {@code PREFIX/<name of FOLDER>/a/b}.
 *
 * @param below the names that lead from the folder to the file
 */
record RegisteredPath(Root root, List<String> below) {
    /** Where a file is registered if its path cannot be had in that way. It is moved from there at once. */
    private static final String INCOMING = "/grazer-incoming";

    /** The files of one request share these. The prefix may be empty. */
    record Root(String folder, String prefix) {
        /** The value of {@code InsertFilesInDir} that registers these files and no others. */
        String options(List<RegisteredPath> files) {
            // The pattern is tried on each folder on the way too. Unlike $, its end does not match before a line feed.
            String pattern = "^" + plain(folder)
                    + anyOf(files.stream().map(RegisteredPath::below).toList()) + "/?(?![\\s\\S])";
            return (prefix.isEmpty() ? "" : "-p " + prefix + " ") + "-i " + pattern + " " + folder;
        }
    }

    /** For the file at {@code relative} in the server's folder {@code top}, which is to have the path {@code wanted}. */
    static RegisteredPath of(String top, List<String> relative, String wanted) {
        for (int depth = 0; depth < relative.size(); depth++) {
            List<String> steps = new ArrayList<>(List.of(top));
            steps.addAll(relative.subList(0, depth));
            String folder = String.join("/", steps);
            List<String> below = relative.subList(depth, relative.size());
            String end = new RegisteredPath(new Root(folder, ""), below).path();
            String prefix = wanted.substring(0, Math.max(0, wanted.length() - end.length()));
            // Options end at white space, and cannot be quoted.
            if (wanted.endsWith(end)
                    && !prefix.matches("(?Us).*\\s.*")
                    && folder.equals(folder.strip())
                    && !folder.matches("(?Us).*(\\s-|\\R).*")) {
                return new RegisteredPath(new Root(folder, prefix), below);
            }
        }
        return new RegisteredPath(new Root(top, INCOMING), relative);
    }

    /** The path that the File gets. */
    String path() {
        return root.prefix + root.folder.substring(Math.max(0, root.folder.lastIndexOf('/'))) + "/"
                + String.join("/", below);
    }

    /** Where the server sees the file. */
    String onServer() {
        return root.folder + "/" + String.join("/", below);
    }

    private static String anyOf(List<List<String>> paths) {
        Map<String, List<List<String>>> byFirst = paths.stream()
                .filter(path -> !path.isEmpty())
                .collect(groupingBy(
                        path -> path.get(0), TreeMap::new, mapping(path -> path.subList(1, path.size()), toList())));
        return byFirst.isEmpty()
                ? ""
                : byFirst.entrySet().stream()
                        .map(entry -> plain(entry.getKey()) + anyOf(entry.getValue()))
                        .collect(joining("|", "(/(", "))?"));
    }

    /** Spells out each character that could mean something to the pattern or to the options around it. */
    private static String plain(String text) {
        return text.codePoints()
                .mapToObj(c -> c == '/' || c == '_' || Character.isLetterOrDigit(c) || c > 0xFFFF
                        ? Character.toString(c)
                        : c == '.' ? "\\." : c < 0x80 ? "\\x%02x".formatted(c) : "\\u%04x".formatted(c))
                .collect(joining());
    }
}
