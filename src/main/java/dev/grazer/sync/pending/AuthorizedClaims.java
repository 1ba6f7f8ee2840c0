package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.scan.Unit;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.sync.claims.Sources;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.skip.UnitFiles;
import dev.grazer.sync.typed.DefinitionCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Enters into the ledger what an authorised run writes, so that it can go stale before the source is crawled again. */
final class AuthorizedClaims {
    private final Ledger ledger;
    private final DefinitionCache model;
    private final @Nullable SourceRow source;
    private final SavedIds modelIds;
    private final boolean hasPlannedSetup;
    private final Map<Unit, Long> units = new HashMap<>();
    private final Set<Long> ownUnits = new HashSet<>();
    private final Map<Long, Boolean> current = new HashMap<>();

    /** A run of format 1 names no source, and leaves no claims. */
    AuthorizedClaims(
            Ledger ledger,
            StateFolder state,
            @Nullable PendingSource planned,
            DefinitionCache model,
            SavedIds modelIds) {
        this.ledger = ledger;
        this.modelIds = modelIds;
        this.model = model;
        this.source = planned == null
                ? null
                : Sources.find(ledger, planned.name(), planned.folders(), planned.cfood())
                        .orElseGet(
                                () -> Sources.open(ledger, state, planned.name(), planned.folders(), planned.cfood()));
        this.hasPlannedSetup =
                source != null && planned != null && source.setup().equals(planned.setup());
        ledger.units()
                .forEachPage(
                        source(), rows -> rows.forEach(row -> units.put(new Unit(row.path(), row.node()), row.id())));
        ownUnits.addAll(units.values());
    }

    /** 0 if there is none. */
    long source() {
        return source == null ? 0 : source.id();
    }

    void written(PendingChange change, Entity entity) {
        long id = requireNonNull(entity.id());
        Map<Statement.Topic, List<Statement.Item>> stored =
                Statements.of(entity, model).byTopic();
        if (!change.isInsert()
                && !change.basis().claims().isEmpty()
                && !ledger.claims().knows(id)) {
            ledger.claims().noteAdopted(id);
        }
        ledger.claims().doubt(id);
        for (ChangeBasis.UnitClaim claim : change.basis().claims()) {
            long unit = units.computeIfAbsent(
                    claim.unit(), key -> ledger.units().put(source(), UnitRow.unread(key.path(), key.node())));
            ledger.units().reopen(unit);
            // New entities, and additions to the model, have other ids now than when this was planned.
            Statement said = new Statement(claim.said().items().stream()
                    .map(item -> {
                        Statement.Topic topic = new Statement.Topic(
                                item.topic().aspect(), modelIds.get(item.topic().id()));
                        Statement.Item there = item.digest() == 0 || !stored.containsKey(topic)
                                ? item
                                : stored.get(topic).get(0);
                        return new Statement.Item(topic, there.digest(), item.isList());
                    })
                    .toList());
            Statement before = ledger.claims().find(id, unit).map(Claim::said).orElse(Statement.NONE);
            before.filter(item -> item.digest() != 0
                            && said.about(item.topic()).stream().anyMatch(now -> now.digest() == 0))
                    .items()
                    .forEach(nulled -> ledger.stale()
                            .add(new StaleEntry(
                                    id,
                                    source(),
                                    StaleEntry.Place.of(claim.unit().path() + claim.file()),
                                    new Statement(List.of(nulled)))));
            ledger.claims()
                    .put(List.of(new Claim(
                            Claim.Head.unconfirmed(id, unit),
                            claim.kind(),
                            claim.node(),
                            claim.file(),
                            said.over(before))));
        }
    }

    /** A run that wrote nothing has left the outdated claims of its own source, which do not count. */
    boolean isStillGiven(long entity) {
        List<Long> claiming = new ArrayList<>();
        ledger.claims().forEachHeadOn(entity, claim -> claiming.add(claim.unit()));
        return claiming.stream()
                .anyMatch(unit -> !ownUnits.contains(unit) || current.computeIfAbsent(unit, this::isCurrent));
    }

    void deleted(long entity) {
        List<Long> claiming = new ArrayList<>();
        ledger.claims().forEachHeadOn(entity, claim -> claiming.add(claim.unit()));
        for (long unit : claiming) {
            ledger.claims().remove(entity, unit);
            ledger.units().reopen(unit);
        }
        ledger.stale().remove(entity, source());
    }

    private boolean isCurrent(long unit) {
        UnitRow row = ledger.units().get(unit);
        String path = SourceFolders.of(requireNonNull(source)).absolute(row.path());
        return hasPlannedSetup
                && row.status() == UnitRow.Status.WRITTEN
                && UnitFiles.read(row.files(), path).hold();
    }
}
