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
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.web.http.HttpFault;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entity of any role: its values with their origins, and the entities that refer to it. */
record RecordPage(
        String title,
        String role,
        long id,
        String description,
        List<PageLink> parents,
        List<Fact> facts,
        @Nullable Origin origin,
        List<ValueLines.Line> lines,
        Pager linePager,
        String instances,
        @Nullable Referrers referrers)
        implements View {
    private static final int VALUES_ON_A_PAGE = 200;
    private static final int REFERRERS_ON_A_PAGE = 25;

    record Fact(String label, String text) {}

    record Referrers(List<Referrer> entries, Pager pager, String address) {
        boolean hasEntries() {
            return !entries.isEmpty();
        }
    }

    /** An entity that refers to this one through some of its properties. */
    record Referrer(PageLink entity, String type, String through) {}

    static void show(PageRequest visit) {
        FormFields parameters = visit.parameters();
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

    private static RecordPage of(Store store, FormFields parameters) {
        long id = parameters.number("id");
        Entity entity = store.retrieve(List.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new HttpFault(404, "There is no entity with this id."));
        ValueLines values = new ValueLines(entity);
        Pager pager = Pager.of(
                PageAddresses.record(entity) + "&page=", parameters.number("page"), VALUES_ON_A_PAGE, values.count());
        boolean isDefinition = entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY;
        return new RecordPage(
                EntityLinks.to(store, List.of(entity)).of(entity).text(),
                entity.role().label(),
                id,
                requireNonNullElse(entity.description(), ""),
                entity.parents().stream().map(RecordPage::link).toList(),
                facts(entity),
                entity.origin(),
                values.on(pager.part(), store),
                pager,
                entity.role() == Role.RECORD_TYPE ? PageAddresses.recordsOf(entity) : "",
                isDefinition ? null : referrers(store, entity, parameters.number("referrers")));
    }

    private static PageLink link(Parent parent) {
        return PageLink.to(new Entity(Role.RECORD_TYPE).setId(parent.id()).setName(parent.name()));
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

    /** The number alone would also stand for an entity that has it as its name. */
    private static Referrers referrers(Store store, Entity entity, long page) {
        String cql = "FIND ENTITY WHICH REFERENCES " + entity.id() + " WITH ID = " + entity.id();
        FoundPage found = FoundPage.of(
                part -> store.query(cql, part),
                page,
                REFERRERS_ON_A_PAGE,
                PageAddresses.record(entity) + "&referrers=");
        EntityLinks links = EntityLinks.to(store, found.entities());
        List<Referrer> entries = found.entities().stream()
                .map(source -> new Referrer(links.of(source), EntityLabels.typeOf(source), through(source, entity)))
                .toList();
        return new Referrers(entries, found.pager(), PageAddresses.query(cql));
    }

    private static String through(Entity source, Entity target) {
        return source.properties().stream()
                .filter(property -> new Cell(List.of(property))
                        .items().stream().anyMatch(item -> item.target().equals(Optional.ofNullable(target.id()))))
                .map(Property::name)
                .distinct()
                .collect(joining(", "));
    }
}
