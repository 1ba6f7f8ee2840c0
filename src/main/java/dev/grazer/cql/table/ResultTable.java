package dev.grazer.cql.table;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Query;
import dev.grazer.cql.QueryWarnings;
import dev.grazer.cql.Selector;
import dev.grazer.cql.Subtypes;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The columns of a query's result. They depend on what the entities have, so {@link #include} each before showing the
 * first. It keeps no entity.
 */
public final class ResultTable {
    private static final List<ResultColumn> ALWAYS = List.of(
            new ResultColumn.Own(OwnColumn.ID),
            new ResultColumn.Own(OwnColumn.NAME),
            new ResultColumn.Own("type", OwnColumn.PARENT));
    private static final ResultColumn VERSION = new ResultColumn.Own(OwnColumn.VERSION);
    private static final ResultColumn ROLE = new ResultColumn.OfRole("role");
    private static final List<ResultColumn> WHERE_SET = Stream.of(
                    OwnColumn.DESCRIPTION, OwnColumn.DATATYPE, OwnColumn.UNIT, OwnColumn.PATH)
            .<ResultColumn>map(ResultColumn.Own::new)
            .toList();

    private final List<ResultColumn> fixed;
    private final boolean grows;
    private final Set<ResultColumn> attributes = new HashSet<>();
    private final Set<ResultColumn> properties = new LinkedHashSet<>();
    private final Set<ResultColumn> withUnits = new HashSet<>();
    private final Set<ResultColumn> withLists = new HashSet<>();

    private ResultTable(List<ResultColumn> fixed, boolean grows) {
        this.fixed = fixed;
        this.grows = grows;
    }

    /** For {@code FIND}: id, name and type, then each attribute and property that any entity has. */
    public static ResultTable ofWholeEntities() {
        return new ResultTable(ALWAYS, true);
    }

    /** For {@code FIND} or {@code SELECT}. The data model is read only for the latter, to warn of unknown columns. */
    public static ResultTable of(Query.Head head, Supplier<List<Entity>> model, Warnings warnings) {
        if (head.kind() != Query.Kind.SELECT) {
            return ofWholeEntities();
        }
        List<Entity> definitions = model.get();
        new QueryWarnings(definitions, warnings).aboutColumns(head.columns());
        return of(head.columns(), new Subtypes(definitions));
    }

    /** For {@code SELECT}: just its columns. */
    public static ResultTable of(List<Selector> selectors, Subtypes subtypes) {
        return new ResultTable(
                selectors.stream()
                        .map(selector -> SelectedColumn.of(selector, subtypes))
                        .toList(),
                false);
    }

    public void include(Entity entity) {
        fixed.stream().filter(column -> column.cell(entity).isList()).forEach(withLists::add);
        if (!grows) {
            fixed.stream().filter(column -> column.cell(entity).hasUnits()).forEach(withUnits::add);
            return;
        }
        if (entity.role() != Role.RECORD) {
            attributes.add(ROLE);
        }
        if (entity.version() != null && !entity.version().successors().isEmpty()) {
            attributes.add(VERSION);
        }
        WHERE_SET.stream()
                .filter(column -> !column.cell(entity).properties().isEmpty())
                .forEach(attributes::add);
        Set<ResultColumn> seen = new HashSet<>();
        for (Property property : entity.properties()) {
            ResultColumn column = new ResultColumn.OfProperty(String.valueOf(property.name()));
            properties.add(column);
            if (!seen.add(column) || property.value() instanceof ListValue) {
                withLists.add(column);
            }
            if (Cell.hasUnit(property)) {
                withUnits.add(column);
            }
        }
    }

    public List<ResultColumn> columns() {
        List<ResultColumn> present = Stream.concat(Stream.of(VERSION, ROLE), WHERE_SET.stream())
                .filter(attributes::contains)
                .toList();
        return Stream.of(fixed, present, properties).flatMap(Collection::stream).toList();
    }

    boolean hasLists(ResultColumn column) {
        return withLists.contains(column);
    }

    boolean hasUnits(ResultColumn column) {
        return withUnits.contains(column);
    }
}
