package dev.grazer.sync.typed;

import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The units that have failed, and those that they take with them. Unless the crawl keeps going, a fault ends it. */
public final class UnitFailures {
    private final boolean keepGoing;
    private final Map<Unit, String> failed = new LinkedHashMap<>();
    private final Deque<Unit> unspread = new ArrayDeque<>();
    private final Map<Unit, String> disputed = new LinkedHashMap<>();
    private final Map<Unit, Set<Unit>> referrers = new HashMap<>();
    private final Map<Unit, List<Need>> needsBySupplier = new HashMap<>();

    /** Something that some units cannot do without, and that any one of some others supplies. */
    private static final class Need {
        private final Collection<Unit> dependents;
        private final Supplier<String> what;
        private int suppliers;

        Need(Collection<Unit> dependents, Supplier<String> what, int suppliers) {
            this.dependents = dependents;
            this.what = what;
            this.suppliers = suppliers;
        }
    }

    public UnitFailures(boolean keepGoing) {
        this.keepGoing = keepGoing;
    }

    public boolean keepGoing() {
        return keepGoing;
    }

    public boolean hasFailed(Unit unit) {
        return !failed.isEmpty() && failed.containsKey(unit);
    }

    /** Notes the unit's fault if it is the first, or throws it if the crawl does not keep going. */
    public void fail(Unit unit, InputException fault) {
        if (!keepGoing) {
            throw fault;
        }
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof Disagreement) {
            disputed.putIfAbsent(unit, message);
        } else {
            fail(unit, message);
        }
    }

    /** Leaves a unit out without ending the crawl, even one that does not keep going. */
    public void holdBack(Unit unit, String reason) {
        fail(unit, reason);
    }

    /** Whether units can fail, or have, while the crawl goes on. */
    public boolean maySpread() {
        return keepGoing || !failed.isEmpty();
    }

    /** Notes that one unit refers to a record of another, and so fails with it. */
    public void refers(Unit referrer, Unit target) {
        if (!referrer.equals(target)) {
            referrers.computeIfAbsent(target, unit -> new LinkedHashSet<>()).add(referrer);
        }
    }

    /**
     * Notes, until the next {@link #spread} that finds a failure, that the dependents fail once all of the suppliers
     * have. Checking again would find that too, but only one link of a chain at a time.
     */
    public void needs(Collection<Unit> dependents, Set<Unit> suppliers, Supplier<String> what) {
        Need need = new Need(dependents, what, suppliers.size());
        suppliers.forEach(supplier -> needsBySupplier
                .computeIfAbsent(supplier, unit -> new ArrayList<>())
                .add(need));
    }

    /** Fails all that depend on the units that failed since the last call, and tells whether there were any such. */
    public boolean spread() {
        if (unspread.isEmpty()) {
            disputed.forEach(this::fail);
        }
        disputed.clear();
        if (unspread.isEmpty()) {
            return false;
        }
        while (!unspread.isEmpty()) {
            spreadFrom(unspread.remove());
        }
        needsBySupplier.clear();
        return true;
    }

    /** The units with their messages, each after those that caused it. */
    public Map<Unit, String> all() {
        return Collections.unmodifiableMap(failed);
    }

    private void spreadFrom(Unit unit) {
        String cause = " of " + unit.path() + ", which failed";
        for (Unit referrer : referrers.getOrDefault(unit, Set.of())) {
            fail(referrer, referrer.path() + ": refers to a record" + cause);
        }
        for (Need need : needsBySupplier.getOrDefault(unit, List.of())) {
            if (--need.suppliers == 0) {
                String problem = ": needs " + need.what.get() + cause;
                need.dependents.forEach(dependent -> fail(dependent, dependent.path() + problem));
            }
        }
    }

    private void fail(Unit unit, String message) {
        if (failed.putIfAbsent(unit, message) == null) {
            unspread.add(unit);
        }
    }
}
