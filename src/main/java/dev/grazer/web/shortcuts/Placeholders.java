package dev.grazer.web.shortcuts;

import java.util.List;
import java.util.regex.Pattern;

/** The placeholders of a shortcut: an id of letters and digits in braces. */
final class Placeholders {
    static final Pattern PATTERN = Pattern.compile("\\{([0-9A-Za-z]++)}");

    private Placeholders() {}

    /** The ids in a text, in their order and as often as they occur. */
    static List<String> in(String text) {
        return PATTERN.matcher(text).results().map(found -> found.group(1)).toList();
    }

    static String written(String id) {
        return "{" + id + "}";
    }
}
