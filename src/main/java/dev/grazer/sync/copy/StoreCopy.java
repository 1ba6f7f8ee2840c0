package dev.grazer.sync.copy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.FileContents;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.linkahead.LinkAheadStore;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.claims.FormatOneClaims;
import dev.grazer.sync.copy.CopyLog.Copy;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.LongAdder;

/** Copies an embedded store to a server: the data model, the Records and Files, and the ledger. The store is only read. */
public final class StoreCopy {
    private static final int CHECKED_AT_ONCE = 10_000;

    private final Request request;
    private final Store store;
    private final Ledger ledger;
    private final Warnings warnings;

    /**
     * What to copy, and how.
     *
     * @param state the folder for the server's ledger, and for the list of what has been copied
     * @param files how the server gets the contents of crawled Files; the data folders are taken from the ledger
     */
    public record Request(
            UserFile store,
            ServerSettings server,
            UserFile state,
            FileTransfer files,
            boolean allowsDuplicates,
            boolean isDryRun) {}

    /**
     * What a copy has written, or a dry run would.
     *
     * @param refused the reasons, by the ids in the store; the ledger is copied only if there are none
     */
    public record Report(long definitions, long inserted, long updated, long copiedBefore, Map<Long, String> refused) {}

    private StoreCopy(Request request, Store store, Ledger ledger, Warnings warnings) {
        this.request = request;
        this.store = store;
        this.ledger = ledger;
        this.warnings = warnings;
    }

    /** Goes on from where an earlier copy of this store to this server has ended. */
    public static Report run(Request request, Warnings warnings) {
        List<Report> report = new ArrayList<>();
        StateFolder own = new StateFolder(request.store(), "");
        try (Store store = SqliteStore.openToRead(request.store(), warnings)) {
            store.readTogether(() -> {
                try (Ledger stored = Ledger.toRead(store, own);
                        Ledger derived = Ledger.inMemory(store, own)) {
                    Ledger ledger = stored.awaitsClaims() ? derived : stored;
                    FormatOneClaims.derive(store, stored, derived, own, warnings);
                    report.add(new StoreCopy(request, store, ledger, warnings).toServer());
                }
            });
        }
        return report.get(0);
    }

    private Report toServer() {
        List<String> folders = ledger.sources().all().stream()
                .flatMap(source -> source.folders().stream())
                .filter(folder -> !folder.isEmpty())
                .distinct()
                .toList();
        FileTransfer files = request.files();
        try (Store server = request.isDryRun()
                        ? LinkAheadStore.openToRead(request.server(), request.state(), warnings)
                        : LinkAheadStore.openToWrite(request.server(), request.state(), warnings);
                Store.Transaction transaction = server.begin()) {
            server.setFileTransfer(files.from(folders, files.removedPrefix(), files.addedPrefix()));
            Report report = copy((LinkAheadStore) server, new FileContents(request.store()));
            transaction.commit();
            return report;
        }
    }

    private Report copy(LinkAheadStore server, FileContents contents) {
        CopyLog log = new CopyLog(logFile());
        forgetDeleted(log, server);
        ModelCopy model = new ModelCopy(store.definitions(), server);
        CopiedRecords records = new CopiedRecords(store);
        int newDefinitions = model.missing().size();
        long before = log.copies().size();
        if (!request.allowsDuplicates() && before == 0 && log.announced().isEmpty()) {
            records.inBatches(
                    any -> true,
                    new DuplicateCheck(
                            server, model.onServer(), ledger.identifying().all())::check);
        }
        if (request.isDryRun()) {
            return rehearse(server, records, log, contents, newDefinitions);
        }
        IdTranslation ids = id -> {
            Entity definition = model.onServer().get(id);
            Copy copy = log.copies().get(id);
            return definition != null ? definition.id() : copy == null ? null : Long.valueOf(copy.id());
        };
        model.insertMissing(ids);
        int extended = model.extend(ids);
        RecordCopy copy = new RecordCopy(records, server, log, ids, contents);
        copy.run();
        // A default value may refer to a Record.
        model.extend(ids);
        if (copy.refused().isEmpty()) {
            try (Ledger into = Ledger.toWrite(
                    server,
                    new StateFolder(request.state(), request.server().url().toString()))) {
                new LedgerCopy(new LedgerCopy.Side(store, ledger), new LedgerCopy.Side(server, into), ids).run();
            }
        }
        return new Report(newDefinitions + extended, copy.inserted(), copy.updated(), before, copy.refused());
    }

    private Report rehearse(
            LinkAheadStore server, CopiedRecords records, CopyLog log, FileContents contents, int definitions) {
        Map<Long, String> refused = new TreeMap<>();
        LongAdder open = new LongAdder();
        Set<String> bare = new LinkedHashSet<>();
        records.inBatches(it -> !log.copies().containsKey(it.id()), batch -> {
            open.add(batch.size());
            batch.forEach(it -> server.knownProblem(it).ifPresent(problem -> refused.put(it.id(), problem)));
            List<String> paths = batch.stream()
                    .filter(it -> it.path() != null
                            && !request.files().sendsFiles()
                            && contents.find(requireNonNull(it.id()), it.checksum())
                                    .isEmpty())
                    .map(it -> server.conventions().path(requireNonNull(it.path())))
                    .toList();
            bare.addAll(paths);
            server.findFiles(paths).forEach(file -> bare.remove(file.path()));
        });
        bare.stream().findFirst().ifPresent(path -> warnings.warn(FileTransfer.warning(bare.size(), path)));
        return new Report(
                definitions, open.sum() - refused.size(), 0, log.copies().size(), refused);
    }

    /** The first version of a built-in Property tells this store from one that is made in its place. */
    private UserFile logFile() {
        Entity builtIn = store.query("SELECT version FROM PROPERTY WITH id = 20", QueryPage.first(1))
                .entities()
                .get(0);
        String pair =
                requireNonNull(builtIn.version()).id() + " " + request.server().url();
        return request.state()
                .child(request.state()
                        .path()
                        .resolve("linkahead/copy-" + UUID.nameUUIDFromBytes(pair.getBytes(UTF_8)) + ".log"));
    }

    /** What is gone from the server is copied again. */
    private void forgetDeleted(CopyLog log, Store server) {
        List<Long> copies = log.copies().values().stream().map(Copy::id).toList();
        Set<Long> present = new HashSet<>();
        for (int start = 0; start < copies.size(); start += CHECKED_AT_ONCE) {
            server.retrieve(copies.subList(start, Math.min(start + CHECKED_AT_ONCE, copies.size())))
                    .forEach(entity -> present.add(entity.id()));
        }
        List<Long> gone = log.copies().entrySet().stream()
                .filter(it -> !present.contains(it.getValue().id()))
                .map(Map.Entry::getKey)
                .toList();
        if (request.isDryRun()) {
            gone.forEach(log.copies()::remove);
        } else {
            log.forget(gone);
        }
    }
}
