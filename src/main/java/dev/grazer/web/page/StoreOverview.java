package dev.grazer.web.page;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.QueryEditor;
import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.UserStore;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the search page shows before anything is typed: the types with their counts, and examples that find something. */
record StoreOverview(List<TypeCount> types, List<Example> examples) {
    private static final int MOST_TYPES = 100;
    private static final int TYPES_FOR_EXAMPLES = 8;
    private static final int LONGEST_EXAMPLE_WORD = 30;

    record TypeCount(PageLink link, long records) {
        String count() {
            return Formats.number(records);
        }
    }

    record Example(PageLink link, String meaning) {
        Example(String typed, String meaning) {
            this(new PageLink(typed, PageAddresses.query(typed)), meaning);
        }
    }

    /** One value of a stored record, with the names as a query spells them. */
    private record Specimen(String type, String property, Cell.Item item) {}

    static StoreOverview of(Store store) {
        List<TypeCount> types = new ArrayList<>(store.definitions().stream()
                .filter(type ->
                        type.role() == Role.RECORD_TYPE && !type.text().equalsIgnoreCase(UserStore.SHORTCUT_TYPE))
                .limit(MOST_TYPES)
                .map(type -> count(type.text(), PageAddresses.queryFor(type.text()), store))
                .sorted(Comparator.comparingLong(TypeCount::records).reversed())
                .toList());
        List<Example> examples = examples(
                types.stream()
                        .filter(type -> type.records() > 0)
                        .limit(TYPES_FOR_EXAMPLES)
                        .map(type -> type.link().text())
                        .toList(),
                store);
        Optional.of(count("Files", "FIND FILE", store))
                .filter(files -> files.records() > 0)
                .ifPresent(types::add);
        types.sort(Comparator.comparing(type -> type.records() == 0));
        return new StoreOverview(types, examples);
    }

    boolean hasTypes() {
        return !types.isEmpty();
    }

    private static TypeCount count(String name, String query, Store store) {
        String counting = query.replaceFirst("FIND", "COUNT");
        return new TypeCount(
                new PageLink(name, PageAddresses.query(query)),
                store.query(counting, QueryPage.first(0)).total());
    }

    private static List<Example> examples(List<String> types, Store store) {
        if (types.isEmpty()) {
            return List.of();
        }
        List<Specimen> specimens =
                types.stream().flatMap(type -> specimens(type, store)).toList();
        String largest = QueryEditor.name(types.get(0));
        return Stream.of(
                        first(specimens, StoreOverview::isWord)
                                .map(it -> new Example(it.item().bareText(), "Words in names, texts and paths")),
                        Optional.of(new Example("FIND " + largest, "All records of a type, and of its subtypes")),
                        first(specimens, StoreOverview::isNumber)
                                .map(it -> new Example(
                                        "FIND " + it.type() + " WITH " + it.property() + " >= "
                                                + QueryEditor.value(
                                                        it.item().bareText(),
                                                        requireNonNullElse(
                                                                it.item().unit(), "")),
                                        "By a value; join conditions with AND or OR")),
                        first(specimens, Cell.Item::isTime)
                                .map(it -> new Example(
                                        "FIND " + it.type() + " WITH " + it.property() + " IN "
                                                + it.item().bareText().substring(0, 4),
                                        "By year, month or day")),
                        first(specimens, Cell.Item::isReference)
                                .map(it -> new Example(
                                        "SELECT " + it.property() + ", " + it.property() + ".id FROM " + it.type(),
                                        "Only some columns; a dot follows a link")),
                        Optional.of(new Example("COUNT " + largest, "Only the number")))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Stream<Specimen> specimens(String type, Store store) {
        return store.query(PageAddresses.queryFor(type), QueryPage.first(1)).entities().stream()
                .flatMap(record -> Stream.concat(
                        record.properties().stream()
                                .filter(property -> OwnColumn.named(String.valueOf(property.name()))
                                        .isEmpty()),
                        Stream.ofNullable(record.name())
                                .map(name -> Property.named("name").withValue(Value.of(name)))))
                .flatMap(property -> new Cell(List.of(property))
                        .items().stream()
                                .limit(1)
                                .filter(item -> !item.value().isNull())
                                .map(item -> new Specimen(
                                        QueryEditor.name(type),
                                        QueryEditor.name(String.valueOf(property.name())),
                                        item)));
    }

    private static Optional<Specimen> first(List<Specimen> specimens, Predicate<Cell.Item> fits) {
        return specimens.stream().filter(specimen -> fits.test(specimen.item())).findFirst();
    }

    private static boolean isWord(Cell.Item item) {
        String text = item.bareText();
        return item.value() instanceof TextValue
                && !item.isTime()
                && !item.isReference()
                && text.length() <= LONGEST_EXAMPLE_WORD
                && text.matches("\\p{L}\\S*");
    }

    private static boolean isNumber(Cell.Item item) {
        return !item.isReference()
                && (item.value() instanceof IntegerValue
                        || (item.value() instanceof FloatValue number && Double.isFinite(number.value())));
    }
}
