package dev.grazer.cql;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code ORDER BY} or {@code LIMIT} at the end of a query. CQL has neither, and takes the words for a part of the
 * name or value before them, so that the query is valid and finds nothing.
 *
 * @param query the text before the clause
 * @param column empty if there is only a limit
 * @param limit empty if there is none
 */
public record OrderClause(String query, String column, boolean descending, String limit) {
    private static final Pattern QUOTED = Pattern.compile("(?s)'(?:\\\\.|[^'\\\\])*+'|\"(?:\\\\.|[^\"\\\\])*+\"");
    private static final Pattern ORDER = Pattern.compile("(?i)\\s(?:ORDER|SORT)(?:ED)?\\s++BY\\s++(?=\\S)");
    private static final Pattern DIRECTION = Pattern.compile("(?i)\\s(?:ASC|(DESC))(?:ENDING)?$");
    private static final Pattern LIMIT = Pattern.compile("(?i)\\sLIMIT\\s++([0-9]++)$");

    public static Optional<OrderClause> in(String cql) {
        String text = cql.strip();
        String unquoted = QUOTED.matcher(text)
                .replaceAll(quoted -> "_".repeat(quoted.group().length()));
        Matcher limit = LIMIT.matcher(unquoted);
        String most = limit.find() ? limit.group(1) : "";
        int end = most.isEmpty() ? text.length() : limit.start();
        Matcher order = ORDER.matcher(unquoted).region(0, end);
        if (!order.find()) {
            return most.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new OrderClause(text.substring(0, end).strip(), "", false, most));
        }
        String column = text.substring(order.end(), end).strip();
        Matcher direction = DIRECTION.matcher(column);
        boolean descending = direction.find() && direction.group(1) != null;
        return Optional.of(new OrderClause(
                text.substring(0, order.start()).strip(),
                direction.replaceFirst("").strip().replaceAll("^['\"]|['\"]$", ""),
                descending,
                most));
    }

    /** What is wrong, for a hint to go on from. */
    public String problem() {
        return "a query has no " + (column.isEmpty() ? "LIMIT" : "ORDER BY")
                + ", so these words are read as a part of the name or value before them";
    }
}
