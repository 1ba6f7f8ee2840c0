package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;

import dev.grazer.cql.QueryEditor;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.store.browse.StoreBrowser;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the search page shows, as its address holds it: the typed text, the chosen facets and the order.
 *
 * @param fields the parameters that matter, none of them empty
 */
record SearchState(List<Field> fields) {
    static final String TYPED = "query";
    static final String TYPE = "type";
    static final String FILES = "files";
    static final String SORT = "sort";

    /** Followed by a property, it names the parameter with the unit of that property's range. */
    static final String UNIT = "unit.";

    record Field(String name, String value) {}

    /** The parameters that narrow the result. Their names go on with a property. */
    enum Narrowing {
        IS("is.", "="),
        REFERS_TO("ref.", "="),
        FROM("from.", ">="),
        TO("to.", "<="),
        BELOW("below.", "<");

        private final String prefix;
        private final String operator;

        Narrowing(String prefix, String operator) {
            this.prefix = prefix;
            this.operator = operator;
        }

        String of(String property) {
            return prefix + property;
        }
    }

    /** One parameter that narrows the result. */
    record Condition(Field field, Narrowing kind, String property, String unit) {
        String operator() {
            return kind.operator;
        }

        String cql() {
            return QueryEditor.name(property) + " " + operator() + " " + QueryEditor.value(field.value(), unit);
        }
    }

    static SearchState of(FormFields parameters) {
        return new SearchState(parameters.byName().keySet().stream()
                .filter(name -> Set.of(TYPED, TYPE, FILES, SORT).contains(name)
                        || name.startsWith(UNIT)
                        || narrowing(name).isPresent())
                .flatMap(name -> parameters.texts(name).stream().map(value -> new Field(name, value)))
                .filter(field -> !field.value().isBlank())
                .distinct()
                .toList());
    }

    static SearchState typing(String text) {
        return new SearchState(List.of(new Field(TYPED, text)));
    }

    /** Empty if there is no such parameter. */
    String get(String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .map(Field::value)
                .findFirst()
                .orElse("");
    }

    boolean isQuery() {
        return SearchWords.isQuery(get(TYPED));
    }

    SearchWords words() {
        return isQuery() ? SearchWords.NONE : new SearchWords(get(TYPED));
    }

    @Nullable
    SortOrder order() {
        return get(SORT).isEmpty() ? null : SortOrder.parse(get(SORT));
    }

    List<Condition> conditions() {
        return fields.stream()
                .flatMap(field -> narrowing(field.name()).map(kind -> condition(field, kind)).stream())
                .toList();
    }

    boolean isNarrowed() {
        return !get(TYPE).isEmpty() || !get(FILES).isEmpty() || !conditions().isEmpty();
    }

    /** The query that the typed one and the facets make together. The words are not part of it. */
    String cql() {
        String base = isQuery() ? get(TYPED) : SearchWords.SEARCHED;
        if (!isNarrowed()) {
            return base;
        }
        QueryEditor editor = new QueryEditor(base);
        if (!get(FILES).isEmpty()) {
            editor.setRole(Role.FILE);
        }
        if (!get(TYPE).isEmpty()) {
            editor.setType(get(TYPE));
        }
        conditions().forEach(condition -> editor.and(condition.cql()));
        return editor.text();
    }

    Matches findIn(Store store) {
        return StoreBrowser.of(store).find(cql(), words(), order());
    }

    /** An empty value adds nothing. */
    SearchState plus(String name, String value) {
        return value.isEmpty()
                ? this
                : new SearchState(Stream.concat(fields.stream(), Stream.of(new Field(name, value)))
                        .distinct()
                        .toList());
    }

    SearchState set(String name, String value) {
        return without(name).plus(name, value);
    }

    SearchState without(String... names) {
        return new SearchState(fields.stream()
                .filter(field -> !List.of(names).contains(field.name()))
                .toList());
    }

    SearchState without(Field unwanted) {
        return new SearchState(
                fields.stream().filter(field -> !field.equals(unwanted)).toList());
    }

    SearchState withoutRange(String property) {
        return without(
                Narrowing.FROM.of(property), Narrowing.TO.of(property), Narrowing.BELOW.of(property), UNIT + property);
    }

    String address() {
        return address(PageAddresses.SEARCH);
    }

    String address(String path) {
        return fields.stream()
                .map(field -> PageAddresses.encode(field.name()) + "=" + PageAddresses.encode(field.value()))
                .collect(joining("&", path + "?", ""));
    }

    private Condition condition(Field field, Narrowing kind) {
        String property = field.name().substring(kind.prefix.length());
        return new Condition(field, kind, property, kind.operator.equals("=") ? "" : get(UNIT + property));
    }

    private static Optional<Narrowing> narrowing(String name) {
        return Arrays.stream(Narrowing.values())
                .filter(kind -> name.startsWith(kind.prefix))
                .findFirst();
    }
}
