package dev.grazer.scan;

import java.util.Set;

/** What a scan needs to know of the identifiables to tell which subtrees are independent. */
public interface BackReferences {
    BackReferences NONE = new BackReferences() {
        @Override
        public boolean mayIdentify(Set<String> parents) {
            return false;
        }

        @Override
        public boolean identifyAnything() {
            return false;
        }
    };

    /** Whether a record with some of these parents may be identified by the records that refer to it. */
    boolean mayIdentify(Set<String> parents);

    /** The same for a record whose parents are not known before the scan. */
    boolean identifyAnything();
}
