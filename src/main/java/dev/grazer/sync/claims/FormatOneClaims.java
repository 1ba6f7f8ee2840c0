package dev.grazer.sync.claims;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.store.sqlite.Revisions;
import dev.grazer.store.sqlite.StateFile;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Derives claims from what the crawls of format 1 have left: the origins in the store, and {@code state.sqlite}. Neither
 * tells which values a file gave, so each claim covers all that crawls have written to its entity. The claims wait
 * under the absolute paths of their files until their source is crawled, which replaces them.
 */
public final class FormatOneClaims {
    /** In place of the cfood of a source that waits. The key that state.sqlite had for it follows. */
    private static final String WAITING = "format 1 ";

    private final Store store;
    private final Ledger ledger;
    private final DefinitionCache model;
    private final Map<String, Long> sources = new HashMap<>();
    private final Map<Long, Map<String, Long>> units = new HashMap<>();
    private final Map<Long, Set<String>> folders = new HashMap<>();
    private final Map<Long, Long> sourcesByUnit = new HashMap<>();

    private FormatOneClaims(Store store, Ledger ledger) {
        this.store = store;
        this.ledger = ledger;
        this.model = new DefinitionCache(store.definitions());
    }

    /** Does nothing unless the ledger awaits them. */
    public static void derive(Store store, Ledger from, Ledger into, StateFolder state, Warnings warnings) {
        if (from.awaitsClaims()) {
            new FormatOneClaims(store, into).derive(state, warnings);
            into.noteClaimsDerived();
        }
    }

    public static boolean isWaiting(SourceRow source) {
        return source.cfood().startsWith(WAITING);
    }

    /** Gives a new source its claims: those that state.sqlite had for it, and those of nobody in its folders. */
    static void takeOver(Ledger ledger, SourceRow source, String key) {
        List<SourceRow> waiting = ledger.sources().all().stream()
                .filter(FormatOneClaims::isWaiting)
                .toList();
        List<SourceRow> here = waiting.stream()
                .filter(old -> Set.copyOf(old.folders()).equals(Set.copyOf(source.folders())))
                .toList();
        SourceFolders folders = SourceFolders.of(source);
        for (SourceRow old : waiting) {
            if (old.cfood().equals(WAITING) || old.cfood().equals(WAITING + key) || here.equals(List.of(old))) {
                ledger.units()
                        .forEachPage(
                                old.id(),
                                rows -> rows.forEach(unit -> {
                                    String path = folders.keyOfAbsolute(unit.path());
                                    if (path != null) {
                                        ledger.units().move(unit.id(), source.id(), path);
                                    }
                                }));
            }
        }
    }

    private void derive(StateFolder state, Warnings warnings) {
        try {
            if (StateFile.isIn(state.folder())) {
                StateFile.forEachUnit(state.folder(), state.target(), this::take);
            }
        } catch (StoreException e) {
            warnings.warn("the ledger starts from the origins in the store alone: " + e.getMessage());
        }
        sources.forEach((key, id) ->
                ledger.sources().move(id, null, List.copyOf(folders.getOrDefault(id, Set.of(""))), WAITING + key));
        if (ledger.revisions().isPresent()) {
            store.forEachRecord(this::takeOrigins);
        }
    }

    private void take(StateFile.OldUnit unit) {
        long source = sourceOf(unit.source());
        if (unit.dataFolder() != null) {
            folders.computeIfAbsent(source, absent -> new TreeSet<>())
                    .add(Path.of(unit.dataFolder()).normalize().toString());
        }
        // A server tells neither what a crawl has written nor what a person has, so there a claim covers nothing.
        for (StateFile.Mention mention : unit.mentions()) {
            if (ledger.revisions().isEmpty()) {
                put(mention.entity(), source, mention.file(), Role.RECORD.label(), Statement.NONE);
            } else if (!unit.source().isEmpty()) {
                store.retrieve(List.of(mention.entity())).stream()
                        .filter(entity -> entity.role() == Role.RECORD || entity.role() == Role.FILE)
                        .forEach(entity -> claim(entity, source, mention.file()));
            }
        }
    }

    private void takeOrigins(Entity entity) {
        long id = requireNonNull(entity.id());
        Set<String> covered = new HashSet<>();
        ledger.claims()
                .forEachHeadOn(
                        id, claim -> covered.addAll(folders.getOrDefault(sourcesByUnit.get(claim.unit()), Set.of())));
        List<String> files = Stream.concat(
                        Stream.ofNullable(entity.origin()),
                        entity.properties().stream().flatMap(property -> property.origins().stream()))
                .map(Origin::file)
                .distinct()
                .filter(file -> covered.stream().noneMatch(folder -> (file + "/").startsWith(folder + "/")))
                .toList();
        files.forEach(file -> claim(entity, sourceOf(""), file));
        if (ledger.claims().knows(id) && firstVersionOf(entity).origin() == null) {
            ledger.claims().noteAdopted(id);
        }
    }

    /** A value is a crawl's if it has an origin. An attribute or a parent is, if the crawl inserted the entity with it. */
    private void claim(Entity entity, long source, String file) {
        Entity first = firstVersionOf(entity);
        Set<Statement.Item> inserted = Set.copyOf(
                first.origin() == null ? List.of() : Statements.of(first, model).items());
        Set<Long> crawled = entity.properties().stream()
                .filter(property -> !property.origins().isEmpty())
                .map(Property::id)
                .collect(Collectors.toSet());
        Statement said = Statements.of(entity, model)
                .filter(item -> switch (item.topic().aspect()) {
                    case VALUE, UNIT -> crawled.contains(item.topic().id());
                    default -> inserted.contains(item);
                });
        put(requireNonNull(entity.id()), source, file, model.kindOf(entity).label(), said);
    }

    private Entity firstVersionOf(Entity entity) {
        Revisions revisions = ledger.revisions().orElseThrow();
        long id = requireNonNull(entity.id());
        List<Revisions.Write> writes = revisions.writesTo(id);
        return writes.size() < 2
                ? entity
                : requireNonNullElse(revisions.asOf(id, writes.get(0).revision()), entity);
    }

    private void put(long entity, long source, String file, String kind, Statement said) {
        long unit = units.computeIfAbsent(source, absent -> new HashMap<>())
                .computeIfAbsent(file, absent -> ledger.units().put(source, UnitRow.unread(file, WAITING + source)));
        sourcesByUnit.put(unit, source);
        ledger.claims().put(List.of(new Claim(Claim.Head.unconfirmed(entity, unit), kind, "", "", said)));
    }

    private long sourceOf(String key) {
        return sources.computeIfAbsent(
                key, absent -> ledger.sources().add(List.of(""), WAITING + key).id());
    }
}
