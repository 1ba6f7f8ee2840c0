package dev.grazer.web.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.text.value.NullValue;
import dev.grazer.web.http.HttpFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entity of any role: its values with their origins, and the entities that refer to it. */
record RecordPage(
        String title,
        String role,
        long id,
        String description,
        List<Link> parents,
        List<Fact> facts,
        @Nullable Origin origin,
        List<Line> lines,
        Pager linePager,
        String instances,
        @Nullable Referrers referrers)
        implements View {
    private static final int LINES_ON_A_PAGE = 200;
    private static final int REFERRERS_ON_A_PAGE = 25;

    record Fact(String label, String text) {}

    /**
     * One value.
     *
     * @param property empty where it goes on from the line before
     * @param origin null if it is unknown, or goes on from the line before
     */
    record Line(
            String property,
            String meaning,
            Link content,
            @Nullable Origin origin) {}

    record Referrers(List<Referrer> entries, Pager pager, String address) {
        boolean hasEntries() {
            return !entries.isEmpty();
        }
    }

    /** An entity that refers to this one through some of its properties. */
    record Referrer(Link entity, String type, String through) {}

    /** The value at an index of a property, where a property without a value counts as having one. */
    private record Slot(Property property, int index, Cell.Item item) {
        @Nullable
        Origin origin() {
            List<Origin> origins = property.origins();
            return origins.isEmpty() ? null : origins.get(Math.min(index, origins.size() - 1));
        }
    }

    static void show(Visit visit) {
        Fields parameters = visit.parameters();
        visit.show(visit.store().read(store -> of(store, parameters)));
    }

    @Override
    public String template() {
        return "record";
    }

    boolean hasLines() {
        return !lines.isEmpty();
    }

    boolean hasOrigins() {
        return lines.stream().anyMatch(line -> line.origin() != null);
    }

    private static RecordPage of(Store store, Fields parameters) {
        long id = parameters.number("id");
        Entity entity = store.retrieve(List.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new HttpFault(404, "There is no entity with this id."));
        List<Slot> slots =
                entity.properties().stream().flatMap(RecordPage::slots).toList();
        Pager pager =
                Pager.of(Links.record(entity) + "&page=", parameters.number("page"), LINES_ON_A_PAGE, slots.size());
        boolean isDefinition = entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY;
        return new RecordPage(
                Link.label(entity),
                entity.role().label(),
                id,
                requireNonNullElse(entity.description(), ""),
                entity.parents().stream().map(RecordPage::link).toList(),
                facts(entity),
                entity.origin(),
                lines(
                        store,
                        slots.stream()
                                .skip(pager.part().offset())
                                .limit(LINES_ON_A_PAGE)
                                .toList(),
                        isDefinition),
                pager,
                entity.role() == Role.RECORD_TYPE ? Links.recordsOf(entity) : "",
                isDefinition ? null : referrers(store, entity, parameters.number("referrers")));
    }

    private static Link link(Parent parent) {
        return Link.to(new Entity(Role.RECORD_TYPE).setId(parent.id()).setName(parent.name()));
    }

    private static List<Fact> facts(Entity entity) {
        Long size = entity.size();
        return Stream.of(
                        new Fact("Datatype", Objects.toString(entity.datatype(), "")),
                        new Fact("Unit", Objects.toString(entity.unit(), "")),
                        new Fact(
                                "Default value",
                                entity.value().isNull() ? "" : entity.value().text()),
                        new Fact("Path", Objects.toString(entity.path(), "")),
                        new Fact("Size", size == null ? "" : Formats.count(size, "byte")),
                        new Fact("SHA-512", Objects.toString(entity.checksum(), "")))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    private static Stream<Slot> slots(Property property) {
        List<Cell.Item> items = new Cell(List.of(property)).items();
        return items.isEmpty()
                ? Stream.of(new Slot(property, 0, new Cell.Item(NullValue.NULL, null, false)))
                : IntStream.range(0, items.size()).mapToObj(index -> new Slot(property, index, items.get(index)));
    }

    private static List<Line> lines(Store store, List<Slot> slots, boolean isDefinition) {
        Targets targets = new Targets(store, slots.stream().map(Slot::item));
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            Property property = slot.property();
            boolean goesOn = i > 0 && slot.index() > 0;
            lines.add(new Line(
                    goesOn ? "" : requireNonNullElse(property.name(), "#" + property.id()),
                    requireNonNullElse(property.description(), ""),
                    isDefinition && property.value().isNull()
                            ? Link.plain(declaration(property))
                            : targets.show(slot.item()),
                    goesOn && Objects.equals(slot.origin(), slots.get(i - 1).origin()) ? null : slot.origin()));
        }
        return lines;
    }

    private static String declaration(Property use) {
        return Objects.toString(use.datatype(), "") + (use.unit() == null ? "" : " in " + use.unit()) + ", "
                + use.importance().name().toLowerCase(Locale.ROOT);
    }

    /** The number alone would also stand for an entity that has it as its name. */
    private static Referrers referrers(Store store, Entity entity, long page) {
        String cql = "FIND ENTITY WHICH REFERENCES " + entity.id() + " WITH ID = " + entity.id();
        Found found = Found.by(store, cql, page, REFERRERS_ON_A_PAGE, Links.record(entity) + "&referrers=");
        List<Referrer> entries = found.entities().stream()
                .map(source -> new Referrer(Link.to(source), Link.typeOf(source), through(source, entity)))
                .toList();
        return new Referrers(entries, found.pager(), Links.query(cql));
    }

    private static String through(Entity source, Entity target) {
        return source.properties().stream()
                .filter(property -> slots(property)
                        .anyMatch(slot -> Targets.idOf(slot.item()).equals(Optional.ofNullable(target.id()))))
                .map(Property::name)
                .distinct()
                .collect(joining(", "));
    }
}
