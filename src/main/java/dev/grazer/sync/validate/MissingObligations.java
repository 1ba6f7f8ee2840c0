package dev.grazer.sync.validate;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Kind;
import dev.grazer.text.Digest;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the records that lack an obligatory property. A scan merges nothing, so a record may only mention one that
 * another describes in full. Such a mention passes if records that have the property also have its name or, where it has
 * none, each of its values.
 */
final class MissingObligations {
    private record Lack(String place, Definition property, Definition parent, List<Long> marks) {}

    private final Set<Long> marksOfComplete = new HashSet<>();
    private final List<Lack> lacks = new ArrayList<>();

    void note(ScannedRecord record, Kind kind, List<Definition> present, Supplier<String> place) {
        for (Definition parent : kind.parents()) {
            for (Definition wanted : parent.obligatory()) {
                List<Long> marks = marks(record, parent, wanted);
                if (has(record, present, wanted)) {
                    marksOfComplete.addAll(marks);
                } else {
                    lacks.add(new Lack(
                            place.get(),
                            wanted,
                            parent,
                            record.name().isNull() && record.path() == null ? marks : marks.subList(0, 1)));
                }
            }
        }
    }

    void forEachMissing(Consumer<String> action) {
        for (Lack lack : lacks) {
            if (lack.marks().isEmpty() || !marksOfComplete.containsAll(lack.marks())) {
                action.accept(lack.place() + "lacks "
                        + Messages.quote(lack.property().name()) + ", an obligatory property of "
                        + Messages.quote(lack.parent().name()));
            }
        }
    }

    private static boolean has(ScannedRecord record, List<Definition> present, Definition wanted) {
        Value attribute = switch (Names.fold(wanted.name())) {
            case "name" -> record.name();
            case "description" -> record.description();
            default -> NullValue.NULL;
        };
        return !attribute.isNull()
                || present.stream().anyMatch(own -> own.lineage().contains(wanted));
    }

    /** A digest of its path or name if it has one, and then of each of its single values. */
    private static List<Long> marks(ScannedRecord record, Definition parent, Definition wanted) {
        Stream<String> called = Stream.ofNullable(
                record.path() != null
                        ? record.path()
                        : record.name().isNull() ? null : record.name().text());
        Stream<String> values = record.properties().stream()
                .filter(property -> !(property.value() instanceof Reference || property.value() instanceof ListValue))
                .map(property ->
                        Names.fold(property.name()) + "=" + property.value().text());
        return Stream.concat(called, values)
                .map(mark ->
                        new Digest().add(parent.id()).add(wanted.id()).add(mark).value())
                .toList();
    }
}
