package dev.grazer.cli;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.QueryPages;
import dev.grazer.store.Store;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a query's result in the form of {@code grazer export}. */
final class QueryJson {
    /** The attributes that this form has a member for. Any other column is listed among the properties. */
    private static final Set<String> MEMBERS = Stream.of(
                    OwnColumn.ID, OwnColumn.NAME, OwnColumn.DESCRIPTION, OwnColumn.PATH, OwnColumn.PARENT)
            .map(OwnColumn::word)
            .collect(Collectors.toUnmodifiableSet());

    private final StoredRows rows;
    private final List<ResultColumn> selected;

    /** Takes the columns of a {@code SELECT}, or none to print whole entities. */
    QueryJson(Store store, List<ResultColumn> selected) {
        this.rows = new StoredRows(store);
        this.selected = selected;
    }

    void print(QueryPages pages, OutputStream out) {
        try {
            RecordPrinter printer = new JsonRecordPrinter(out, false);
            pages.forEach(entity -> print(printer, selected.isEmpty() ? entity : flattened(entity)));
            // Not after a failure: the end of the document would make a part of the result pass for all of it.
            printer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void print(RecordPrinter printer, Entity entity) {
        try {
            printer.print(rows.of(entity));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Entity flattened(Entity entity) {
        Entity flat = entity.copy();
        flat.properties().clear();
        selected.stream()
                .flatMap(column -> column.cell(entity).properties().stream())
                .filter(property -> !isMember(property))
                .forEach(flat.properties()::add);
        return flat;
    }

    private static boolean isMember(Property property) {
        return property.id() == null && MEMBERS.contains(property.name());
    }
}
