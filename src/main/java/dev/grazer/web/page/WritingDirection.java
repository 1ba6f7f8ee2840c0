package dev.grazer.web.page;

import dev.grazer.text.Messages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps right-to-left letters from reordering what stands around them. Left alone, a browser shows the date after a
 * Hebrew or Arabic folder name on the wrong side of it, or with its parts reversed.
 */
final class WritingDirection {
    private static final String LETTER =
            "[\\u0590-\\u065F\\u066E-\\u06EF\\u06FA-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC\\x{10800}-\\x{10FFF}\\x{1E800}-\\x{1EFFF}]";
    private static final Pattern RUN = Pattern.compile(LETTER + "++(?:[ \\u200C]++" + LETTER + "++)*+");
    private static final Pattern DATE = Pattern.compile("[0-9]++(?:[-/:.][0-9]++)++");
    private static final Pattern PATH = Pattern.compile("(?<!\\S)…?/\\S|\\A\\S*+\\z|_|\\.\\w{1,5}\\z");
    private static final Pattern OVERRIDES = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private WritingDirection() {}

    /** Takes escaped text. A path or a name runs from left to right, and a sentence as its first letter says. */
    static String isolate(String html) {
        String text =
                OVERRIDES.matcher(html).replaceAll(mark -> Matcher.quoteReplacement(Messages.oneLine(mark.group())));
        if (!RUN.matcher(text).find()) {
            return text;
        }
        return PATH.matcher(text).find()
                ? RUN.matcher(text).replaceAll("<bdi>$0</bdi>")
                : "<bdi>" + DATE.matcher(text).replaceAll("<bdi dir=\"ltr\">$0</bdi>") + "</bdi>";
    }
}
