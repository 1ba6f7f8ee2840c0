package dev.grazer.web.page;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.text.value.NullValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of an entity's values. A list can be of any length, so the table comes in pages. */
final class ValueLines {
    private final Entity entity;
    private final List<Slot> slots;

    /**
     * The values of one property that follow each other and have one origin.
     *
     * @param property empty where it goes on from the line before
     * @param origin null if it is unknown
     */
    record Line(
            String property,
            String meaning,
            boolean isStale,
            List<PageLink> contents,
            @Nullable Place origin) {}

    /** An origin, whose short file leaves out what it shares with that of the entity. */
    record Place(String file, String shortFile, String node) {}

    /** The value at an index of a property, where a property without a value counts as having one. */
    private record Slot(Property property, int index, Cell.Item item) {
        @Nullable
        Origin origin() {
            List<Origin> origins = property.origins();
            return origins.isEmpty() ? null : origins.get(Math.min(index, origins.size() - 1));
        }
    }

    ValueLines(Entity entity) {
        this.entity = entity;
        this.slots = entity.properties().stream().flatMap(ValueLines::slots).toList();
    }

    int count() {
        return slots.size();
    }

    List<Line> on(QueryPage page, Store store, Set<Long> staleProperties) {
        List<Slot> shown =
                slots.stream().skip(page.offset()).limit(page.length()).toList();
        EntityLinks targets = EntityLinks.toTargets(store, shown.stream().map(Slot::item));
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Slot slot = shown.get(i);
            Property property = slot.property();
            boolean goesOn = i > 0 && slot.index() > 0;
            if (!goesOn || !Objects.equals(slot.origin(), shown.get(i - 1).origin())) {
                lines.add(new Line(
                        goesOn ? "" : requireNonNullElse(property.name(), "#" + property.id()),
                        requireNonNullElse(property.description(), ""),
                        !goesOn && staleProperties.contains(property.id()),
                        new ArrayList<>(),
                        place(slot.origin())));
            }
            boolean isDeclared =
                    entity.role() == Role.RECORD_TYPE && property.value().isNull();
            lines.get(lines.size() - 1)
                    .contents()
                    .add(isDeclared ? PageLink.plain(declaration(property)) : targets.show(slot.item()));
        }
        return lines;
    }

    private @Nullable Place place(@Nullable Origin origin) {
        if (origin == null) {
            return null;
        }
        Origin own = entity.origin();
        String shared = own == null ? "" : own.file().substring(0, own.file().lastIndexOf('/') + 1);
        String file = origin.file();
        boolean isNear = shared.length() > 1 && file.startsWith(shared);
        return new Place(file, isNear ? "…/" + file.substring(shared.length()) : file, origin.node());
    }

    private static Stream<Slot> slots(Property property) {
        List<Cell.Item> items = new Cell(List.of(property)).items();
        return items.isEmpty()
                ? Stream.of(new Slot(property, 0, new Cell.Item(NullValue.NULL, null, false)))
                : IntStream.range(0, items.size()).mapToObj(index -> new Slot(property, index, items.get(index)));
    }

    private static String declaration(Property use) {
        return Objects.toString(use.datatype(), "") + (use.unit() == null ? "" : " in " + use.unit()) + ", "
                + use.importance().name().toLowerCase(Locale.ROOT);
    }
}
