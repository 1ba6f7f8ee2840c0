package dev.grazer.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A bound on the size or nesting of input. Users change the limit {@code json-depth} with the environment variable
 * {@code GRAZER_LIMIT_JSON_DEPTH} or the system property {@code grazer.limit.json-depth}. Each one is listed in
 * docs/reference/limits.md.
 */
public final class Limit {
    private final long standard;
    private final String property;
    private final String variable;
    private final @Nullable String inEnvironment;

    public Limit(String name, long standard) {
        this.standard = standard;
        this.property = "grazer.limit." + name;
        this.variable = "GRAZER_LIMIT_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
        this.inEnvironment = System.getenv(variable);
    }

    /** The bound in force. This looks up the settings, so ask once per file and not once per item. */
    public long value() {
        String setting = System.getProperty(property, inEnvironment);
        if (setting == null) {
            return standard;
        }
        if (!setting.strip().matches("[1-9][0-9]{0,17}")) {
            throw new GrazerException(variable + " must be a positive whole number, not " + Messages.quote(setting));
        }
        return Long.parseLong(setting.strip());
    }

    /** The bound in force, cut to the range of {@code int}. */
    public int intValue() {
        return (int) Math.min(value(), Integer.MAX_VALUE);
    }

    /**
     * The fault for input past this limit.
     *
     * @param what what was counted, such as "levels of nesting"
     */
    public InputException exceeded(String what) {
        return new InputException("more than " + value() + " " + what + "; to allow more, set " + variable);
    }
}
