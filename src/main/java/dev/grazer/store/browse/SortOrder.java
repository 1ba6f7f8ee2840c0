package dev.grazer.store.browse;

/**
 * An order of results. Those without a value come last in both directions.
 *
 * @param column as a {@code SELECT} names it, or {@link #LABEL}
 */
public record SortOrder(String column, boolean descending) {
    public static final String LABEL = "label";

    /** Reads {@code mass}, or {@code -mass} for the greatest first. A plus keeps a minus after it in the name. */
    public static SortOrder parse(String text) {
        boolean hasSign = text.length() > 1 && "+-".indexOf(text.charAt(0)) >= 0;
        return new SortOrder(hasSign ? text.substring(1) : text, hasSign && text.startsWith("-"));
    }

    /** What {@link #parse} reads. */
    public String text() {
        return (descending ? "-" : column.startsWith("-") || column.startsWith("+") ? "+" : "") + column;
    }
}
