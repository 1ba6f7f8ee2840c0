package dev.grazer.sync.skip;

import dev.grazer.scan.Unit;
import dev.grazer.store.StoreException;
import dev.grazer.store.sqlite.StateFile;
import dev.grazer.store.sqlite.StateFile.Head;
import dev.grazer.store.sqlite.StateFile.Source;
import dev.grazer.sync.StateFolder;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The saved units of one source, and a crawl's changes to them. The state only saves time, so a crawl goes on without
 * it if it cannot be read or written.
 */
final class Ledger {
    private final @Nullable StateFolder folder;
    private final String source;
    private final Warnings warnings;
    private final Map<Unit, UnitState> units = new LinkedHashMap<>();
    private final Map<Unit, UnitState> changed = new HashMap<>();
    private final List<String> removed = new ArrayList<>();
    private final Set<Source> former = new HashSet<>();
    private Head head = Head.NONE;
    private boolean usable = true;
    private boolean hasUnsavedEpoch;

    /** Units that were saved under another setup are void. Without a folder nothing is loaded or saved. */
    Ledger(@Nullable StateFolder folder, String source, long setup, Warnings warnings) {
        this.folder = folder;
        this.source = source;
        this.warnings = warnings;
        if (folder != null && StateFile.isIn(folder.folder())) {
            load(folder);
        }
        if (head.setup() != setup) {
            startEpoch(setup);
        }
    }

    private void load(StateFolder from) {
        try (StateFile file = from.open()) {
            StateFile.Saved saved = file.load(source);
            saved.units().parallelStream()
                    .map(UnitStateCodec::decode)
                    .forEachOrdered(state -> units.put(state.unit(), state));
            head = saved.head();
        } catch (StoreException e) {
            units.clear();
            giveUp(from, e);
        }
    }

    /** Voids all units, for a crawl that writes without keeping track of them. */
    void voidUnits() {
        startEpoch(head.setup());
    }

    private void startEpoch(long setup) {
        head = new Head(setup, head.epoch() + 1, "", head.generation());
        hasUnsavedEpoch = !units.isEmpty();
    }

    long epoch() {
        return head.epoch();
    }

    /** Whether nothing has been written to the store since the units were saved. */
    boolean knows(String etag) {
        return !etag.isEmpty() && etag.equals(head.etag());
    }

    /** Null if the unit is unknown or void. */
    @Nullable
    UnitState get(Unit unit) {
        UnitState state = units.get(unit);
        return state != null && state.epoch() == head.epoch() ? state : null;
    }

    /** The units that are not void. */
    List<UnitState> current() {
        return units.values().stream()
                .filter(state -> state.epoch() == head.epoch())
                .toList();
    }

    /** These units and all inside them, void ones too. */
    Set<Unit> within(Set<Unit> tops) {
        Set<Unit> inside = new HashSet<>();
        for (Unit unit : units.keySet()) {
            if (chain(unit).stream().anyMatch(tops::contains)) {
                inside.add(unit);
            }
        }
        return inside;
    }

    /** The unit and those around it. */
    List<Unit> chain(Unit unit) {
        List<Unit> chain = new ArrayList<>(4);
        for (Unit step = unit; step != null && !chain.contains(step); ) {
            chain.add(step);
            UnitState state = units.get(step);
            step = state == null ? null : state.outer();
        }
        return chain;
    }

    void put(UnitState state) {
        UnitState earlier = units.put(state.unit(), state);
        if (!state.equals(earlier)) {
            changed.put(state.unit(), state);
            retire(earlier == null ? List.of() : earlier.claims(), state.claims());
        }
    }

    /** Notes that the unit's entities are not in the store. It is not as if their files had stopped giving them. */
    void disown(UnitState state) {
        UnitState empty = state.unfinished(List.of());
        units.put(state.unit(), empty);
        changed.put(state.unit(), empty);
    }

    /** Forgets the units that have vanished. */
    void retainOnly(Set<Unit> alive) {
        for (UnitState state : List.copyOf(units.values())) {
            if (!alive.contains(state.unit())) {
                units.remove(state.unit());
                changed.remove(state.unit());
                removed.add(UnitStateCodec.name(state.unit()));
                retire(state.claims(), List.of());
            }
        }
    }

    private void retire(List<Claim> earlier, List<Claim> now) {
        if (!earlier.isEmpty()) {
            Set<Source> gone = sources(earlier);
            now.forEach(claim -> gone.remove(new Source(claim.entity(), claim.file())));
            former.addAll(gone);
        }
    }

    private static Set<Source> sources(Collection<Claim> claims) {
        return claims.stream()
                .map(claim -> new Source(claim.entity(), claim.file()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Void units must be void on disk before the store changes, or a crash could bring them back. */
    void beforeWriting() {
        if (hasUnsavedEpoch) {
            write(new StateFile.Change(head, Map.of(), List.of(), List.of()));
            hasUnsavedEpoch = false;
        }
    }

    /** Call once the store has the crawl's records, with its etag of that moment. */
    void save(String etag) {
        if (changed.isEmpty() && removed.isEmpty() && etag.equals(head.etag())) {
            return;
        }
        Map<String, byte[]> put = changed.values().parallelStream()
                .collect(Collectors.toMap(state -> UnitStateCodec.name(state.unit()), UnitStateCodec::encode));
        write(new StateFile.Change(
                new Head(head.setup(), head.epoch(), etag, head.generation()), put, removed, former));
    }

    private void write(StateFile.Change change) {
        if (folder == null || !usable) {
            return;
        }
        try (StateFile file = folder.open()) {
            file.save(source, change);
            head = new Head(head.setup(), head.epoch(), change.head().etag(), head.generation() + 1);
        } catch (StoreException e) {
            giveUp(folder, e);
        }
    }

    private void giveUp(StateFolder place, StoreException failure) {
        usable = false;
        warnings.warn("unchanged units will be read again, since state.sqlite in "
                + place.folder().shown() + " cannot be used; it holds no records and may be deleted ("
                + failure.getMessage() + ")");
    }
}
