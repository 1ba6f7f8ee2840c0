package dev.grazer.sync.claims;

import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.sqlite.StateFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a source in the ledger. */
public final class Sources {
    private Sources() {}

    /**
     * The source with this name, else the one with these folders and this cfood. Another cfood on the same folders is
     * another source, unless the earlier cfood is gone.
     */
    public static Optional<SourceRow> find(Ledger ledger, @Nullable String name, List<String> folders, String cfood) {
        List<SourceRow> all = ledger.sources().all().stream()
                .filter(source -> !FormatOneClaims.isWaiting(source))
                .toList();
        List<SourceRow> here = all.stream()
                .filter(source -> source.folders().equals(folders) && (name == null || source.name() == null))
                .sorted(Comparator.comparing(source -> source.name() != null))
                .toList();
        return all.stream()
                .filter(source -> name != null && name.equals(source.name()))
                .findFirst()
                .or(() -> here.stream()
                        .filter(source -> source.cfood().equals(cfood))
                        .findFirst())
                .or(() -> here.stream()
                        .filter(source -> isSameOrGone(source.cfood(), cfood))
                        .findFirst());
    }

    /** The same, and enters a new source, a new name or a new place. */
    public static SourceRow open(
            Ledger ledger, StateFolder state, @Nullable String name, List<String> folders, String cfood) {
        SourceRow source = find(ledger, name, folders, cfood).orElseGet(() -> {
            SourceRow added = ledger.sources().add(folders, cfood);
            FormatOneClaims.takeOver(ledger, added, StateFile.key(state.target(), cfood, folders));
            return added;
        });
        boolean isAsKnown = (name == null || name.equals(source.name()))
                && source.folders().equals(folders)
                && source.cfood().equals(cfood);
        return isAsKnown
                ? source
                : ledger.sources().move(source.id(), name != null ? name : source.name(), folders, cfood);
    }

    private static boolean isSameOrGone(String earlier, String cfood) {
        try {
            return Files.isSameFile(Path.of(earlier), Path.of(cfood));
        } catch (IOException e) {
            return Files.notExists(Path.of(earlier));
        }
    }
}
