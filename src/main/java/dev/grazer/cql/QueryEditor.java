package dev.grazer.cql;

import static java.util.stream.Collectors.joining;

import dev.grazer.cql.grammar.CqlLexer;
import dev.grazer.cql.grammar.CqlParser;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Makes a narrower query from the text of another, and leaves what the user wrote as it is. */
public final class QueryEditor {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_-]+");
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("-?[0-9][0-9.T:+E-]*");

    private final String head;
    private final List<String> conditions = new ArrayList<>();
    private String role = "";
    private String name = "";
    private String filter = "";

    /** Throws a {@link QuerySyntaxException} if the text is no query. */
    public QueryEditor(String cql) {
        CqlParser.QueryContext query = new StrictParser(cql).query();
        CqlParser.EntitiesContext entities = query.entities();
        CqlParser.IntroducedTermContext first = query.introducedTerm();
        int end = cql.codePointCount(0, cql.length());
        int filterStart = first == null ? end : first.getStart().getStartIndex();
        head = part(cql, 0, entities == null ? filterStart : entities.getStart().getStartIndex());
        if (entities != null && entities.role() != null) {
            role = entities.role().getText();
        }
        if (entities != null && entities.entityName() != null) {
            name = part(cql, entities.entityName().getStart().getStartIndex(), filterStart);
        }
        if (first != null) {
            filter = part(cql, filterStart, end);
            String condition = part(cql, first.condition().getStart().getStartIndex(), end);
            // An AND after a filter on the other end of a reference belongs to the outer entity, so only OR needs care.
            conditions.add(
                    query.link().stream().anyMatch(link -> link.OR() != null) ? "(" + condition + ")" : condition);
        }
    }

    /** A name as a query must spell it. */
    public static String name(String name) {
        return isBareWord(name) ? name : quote(name);
    }

    /** A value as a query must spell it, with a unit unless that is empty. */
    public static String value(String value, String unit) {
        String whole = unit.isEmpty() ? value : value + " " + unit;
        return NUMBER_OR_DATE.matcher(value).matches() && (unit.isEmpty() || isBareWord(unit)) ? whole : quote(whole);
    }

    /** The pattern of the texts that hold this one, between the given stars. */
    public static String around(String stars, String text) {
        return "'" + stars + escape(text) + stars + "'";
    }

    public QueryEditor setRole(Role newRole) {
        role = newRole.label().toUpperCase(Locale.ROOT);
        return this;
    }

    public QueryEditor setType(String type) {
        name = name(type);
        return this;
    }

    /** Adds a condition that has no OR outside parentheses. */
    public QueryEditor and(String condition) {
        conditions.add(condition);
        filter = "WITH " + String.join(" AND ", conditions);
        return this;
    }

    public String text() {
        return Stream.of(head, role, name, filter)
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    private static String quote(String text) {
        return around("", text);
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("'", "\\'").replace("*", "\\*");
    }

    private static boolean isBareWord(String text) {
        if (!PLAIN.matcher(text).matches()) {
            return false;
        }
        Token first = new CqlLexer(CharStreams.fromString(text)).nextToken();
        return first.getType() == CqlLexer.WORD;
    }

    /** The parser counts code points. */
    private static String part(String cql, int from, int to) {
        return Whitespace.strip(cql.substring(cql.offsetByCodePoints(0, from), cql.offsetByCodePoints(0, to)));
    }
}
