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
import java.util.Set;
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
        @Nullable Referrers referrers,
        @Nullable StaleMark mark,
        @Nullable FilePreview preview,
        boolean lacksContent,
        @Nullable RecordHistory history)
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
        View page = visit.store().read(store -> of(store, visit.folder(), parameters));
        visit.show(page instanceof Deleted ? 404 : 200, page);
    }

    /** An entity that a crawl has deleted, and an undo can bring back. */
    private record Deleted(String title, long id, RecordHistory history) implements View {
        @Override
        public String template() {
            return "deleted";
        }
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

    private static View of(Store store, ServedFolder folder, FormFields parameters) {
        long id = parameters.number("id");
        Optional<RecordHistory> history = RecordHistory.of(id, parameters.number("history"), store, folder);
        List<Entity> stored = store.retrieve(List.of(id));
        if (stored.isEmpty()) {
            return history.map(past ->
                            new Deleted(past.events().get(0).change().entity().text(), id, past))
                    .orElseThrow(() -> new HttpFault(404, "There is no entity with this id."));
        }
        Entity entity = stored.get(0);
        StaleMark mark = folder.marks(store, stored).get(id);
        Optional<FilePreview> preview = FileDownloads.preview(entity, store, folder);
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
                values.on(pager.part(), store, mark == null ? Set.of() : mark.properties()),
                pager,
                entity.role() == Role.RECORD_TYPE ? PageAddresses.recordsOf(entity) : "",
                isDefinition ? null : referrers(store, entity, parameters.number("referrers")),
                mark,
                preview.orElse(null),
                folder.servesFiles() && entity.role() == Role.FILE && preview.isEmpty(),
                history.orElse(null));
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
