package dev.grazer.cli;

import dev.grazer.text.Messages;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds back a warning whose cause has been told for another file, and sums these up at the end. */
final class RepeatedWarnings {
    private static final int FILES_NAMED = 5;
    private static final int WORDS_REPEATED = 3;
    private static final int MOST_CAUSES = 10_000;

    private static final Pattern LOCATED = Pattern.compile("(?s)(.+?)(?::\\d+){0,2}: (.+)");

    /** What differs from one file to the next without being another cause. */
    private static final Pattern PLACE = Pattern.compile("\\b(lines?|rows?|cell) [A-Z]*\\d+");

    private static final Pattern ABOUT_COLUMN = Pattern.compile("(?s)(column \".*?\": )(.+)");
    private static final Pattern EXAMPLE = Pattern.compile("\"[^\"]*\"|-?\\d[\\d.e+-]*");

    private record Cause(String firstFile, String message, Set<String> otherFiles) {}

    private final Map<String, Cause> causes = new LinkedHashMap<>();

    /** Whether the warning is to be shown now. */
    boolean isNew(String warning) {
        Matcher located = LOCATED.matcher(warning);
        if (!located.matches()) {
            return true;
        }
        String file = located.group(1);
        String key = withoutParticulars(located.group(2));
        Cause known = causes.get(key);
        if (known == null && causes.size() < MOST_CAUSES) {
            causes.put(key, new Cause(file, located.group(2), new LinkedHashSet<>()));
        }
        if (known == null || known.firstFile().equals(file)) {
            return true;
        }
        known.otherFiles().add(file);
        return false;
    }

    private static String withoutParticulars(String message) {
        Matcher column = ABOUT_COLUMN.matcher(message);
        return column.matches()
                ? column.group(1) + EXAMPLE.matcher(column.group(2)).replaceAll("")
                : PLACE.matcher(message).replaceAll("");
    }

    /** One line for each cause that was held back. */
    List<String> summary() {
        return causes.values().stream()
                .filter(cause -> !cause.otherFiles().isEmpty())
                .map(RepeatedWarnings::sumUp)
                .toList();
    }

    private static String sumUp(Cause cause) {
        int count = cause.otherFiles().size();
        String named = cause.otherFiles().stream().limit(FILES_NAMED).collect(Collectors.joining(", "));
        String opening = Arrays.stream(cause.message().split(" ", -1))
                .limit(WORDS_REPEATED)
                .collect(Collectors.joining(" "));
        return "the same as for " + cause.firstFile() + " (" + opening + " ...) holds for "
                + Messages.count(count, "more file") + ": " + named
                + (count > FILES_NAMED ? " and others; --all-warnings shows each" : "");
    }
}
