package dev.grazer.convert;

import dev.grazer.text.regex.PythonPattern;

/**
 * One of a node's patterns. Try it with {@link Match#test}.
 *
 * @param key the setting that it stands under, such as {@code match_name}
 */
public record NodePattern(String key, Deferred<PythonPattern> pattern) {
    /** What a dot stands for. */
    public enum Dot {
        NOT_LINE_FEED,
        ANY_CHARACTER
    }
}
