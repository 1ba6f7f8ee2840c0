package dev.grazer.sync.identify;

import dev.grazer.sync.plan.Plan;

/** What the planning of a scan has to know of the units that the scan left out. */
public interface SkippedUnits {
    SkippedUnits NONE = new SkippedUnits() {
        @Override
        public boolean claim(long entity) {
            return false;
        }

        @Override
        public boolean allow(Plan plan) {
            return true;
        }
    };

    /** Whether one of them gave this entity, which therefore has an exact match. */
    boolean claim(long entity);

    /** Whether the plan holds without them. If not, it is not written. */
    boolean allow(Plan plan);
}
