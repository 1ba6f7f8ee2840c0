package dev.grazer.sync;

import dev.grazer.scan.BackReferences;
import dev.grazer.sync.typed.IdentifiablesFile;
import java.util.Set;

/** The back references as far as the identifiables tell them without a data model: by the types that they name. */
record NamedReferences(IdentifiablesFile file) implements BackReferences {
    @Override
    public boolean mayIdentify(Set<String> parents) {
        return parents.stream()
                .map(file::entryOf)
                .anyMatch(entry -> entry != null && !entry.referrers().isEmpty());
    }

    @Override
    public boolean identifyAnything() {
        return file.entries().stream().anyMatch(entry -> !entry.referrers().isEmpty());
    }
}
