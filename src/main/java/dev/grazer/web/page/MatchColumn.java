package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.table.Cell;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The texts of an entity that hold a word of a search. It stands for all columns if the matches are of several types. */
record MatchColumn(SearchWords words) implements ResultColumn {
    private static final int SHOWN_BEFORE = 40;

    @Override
    public String title() {
        return "found in";
    }

    @Override
    public Cell cell(Entity entity) {
        Pattern anyWord = Pattern.compile(
                words.words().stream().map(Pattern::quote).collect(joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Stream<Property> attributes = Stream.of(OwnColumn.PATH, OwnColumn.DESCRIPTION)
                .map(attribute -> Property.named(attribute.word()).withValue(attribute.of(entity)));
        return new Cell(Stream.concat(attributes, entity.properties().stream())
                .flatMap(property -> ListValues.items(property.value()).stream()
                        .filter(TextValue.class::isInstance)
                        .flatMap(text -> excerpt(text.text(), anyWord).stream())
                        .map(excerpt -> Property.named(title()).withValue(Value.of(property.name() + ": " + excerpt))))
                .toList());
    }

    private static Optional<String> excerpt(String text, Pattern anyWord) {
        return anyWord.matcher(text)
                .results()
                .findFirst()
                .map(found -> text.codePointCount(0, found.start()) <= 2 * SHOWN_BEFORE
                        ? text
                        : "…" + text.substring(text.offsetByCodePoints(found.start(), -SHOWN_BEFORE)));
    }
}
