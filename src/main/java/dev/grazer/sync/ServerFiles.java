package dev.grazer.sync;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.entity.Version;
import dev.grazer.store.FileContents;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Merged;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;

/** What a crawl does about the contents of Files, beyond the sending of new ones, which the store sees to. */
record ServerFiles(CrawlContext context, FileTransfer transfer, Plan plan) {
    /** A file may change between being read and being committed, and the server's clock may be ahead. */
    private static final Duration LEEWAY = Duration.ofHours(1);

    /** For a crawl that leaves its inserts unwritten. */
    void warnOfMissingContents() {
        List<Merged> pending =
                transfer.sendsFiles() ? List.of() : files(file -> plan.outcome(file) == Outcome.PENDING_INSERT);
        if (!pending.isEmpty()) {
            context.monitor()
                    .warn(FileTransfer.warning(
                            pending.size(),
                            String.valueOf(pending.get(0).first().path())));
        }
    }

    /** Uploads a stored File again if its content has changed, and counts it as updated. */
    void uploadChanged(LoggedWrites writes, SortedMap<String, Tally> byType) {
        for (List<Merged> batch :
                Batches.of(transfer.uploads() ? files(file -> !file.isNew()) : List.of(), Batches.WRITE)) {
            List<Entity> states = Batches.retrieve(context.store(), batch);
            for (int i = 0; i < batch.size(); i++) {
                Merged file = batch.get(i);
                if (uploadIfChanged(file, states.get(i), writes) && plan.outcome(file) == Outcome.UNCHANGED) {
                    byType.merge(file.kind().label(), new Tally(0, 1, -1, 0, 0), Tally::plus);
                }
            }
        }
    }

    private boolean uploadIfChanged(Merged file, Entity stored, LoggedWrites writes) {
        Optional<Path> local = Optional.of(stored.copy()
                        .setOrigin(context.absolute().locate(file.first().origin())))
                .filter(it -> it.path() != null)
                .flatMap(transfer::locate);
        try {
            if (local.isEmpty() || !mayDiffer(local.get(), stored)) {
                return false;
            }
            String checksum = FileContents.measure(local.get()).checksum();
            if (checksum.equalsIgnoreCase(stored.checksum())) {
                return false;
            }
            writes.update(
                    List.of(stored),
                    List.of(stored.copy().setFile(local.get().toString()).setChecksum(checksum)));
            writes.settle();
            return true;
        } catch (IOException e) {
            context.monitor()
                    .warn(file.first().where(), "keeps its old content on the server: " + InputException.reason(e));
        } catch (RefusedEntitiesException refusal) {
            context.monitor()
                    .warn(
                            file.first().where(),
                            "keeps its old content on the server: "
                                    + refusal.refused().get(0).reason());
        }
        return false;
    }

    /** Tells without reading the file. A File without a checksum was registered, and is a link to the file itself. */
    private static boolean mayDiffer(Path local, Entity stored) throws IOException {
        if (stored.checksum() == null) {
            return false;
        }
        Version version = stored.version();
        try {
            return !Long.valueOf(Files.size(local)).equals(stored.size())
                    || version == null
                    || version.date() == null
                    || Files.getLastModifiedTime(local)
                            .toInstant()
                            .plus(LEEWAY)
                            .isAfter(OffsetDateTime.parse(version.date()).toInstant());
        } catch (DateTimeParseException unknownForm) {
            return true;
        }
    }

    private List<Merged> files(Predicate<Merged> wanted) {
        List<Merged> files = new ArrayList<>();
        plan.resolution().forEach(entity -> {
            if (entity.kind().role() == Role.FILE && wanted.test(entity)) {
                files.add(entity);
            }
        });
        return files;
    }
}
