package dev.grazer.store.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPages;
import dev.grazer.store.StopSignal;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.CrawledFiles;
import dev.grazer.text.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes some Records and Files, with all that they refer to, as an RO-Crate in a ZIP file. The crate also holds the
 * cfood, the identifiables and the data model with which Grazer crawls it into another store.
 */
public final class CrateExport {
    private static final int BATCH = 1000;
    private static final String FILES = "files/";

    private final Store store;
    private final Function<Entity, Optional<Path>> contents;
    private final List<Long> results = new ArrayList<>();
    private final Map<String, Path> members = new LinkedHashMap<>();
    private final Map<Long, String> fileAddresses = new HashMap<>();
    private final Set<Long> reached = new LinkedHashSet<>();

    /** Takes where the content of a File lies, if it is to go into the crate. Use it inside {@link Store#readTogether}. */
    public CrateExport(Store store, Function<Entity, Optional<Path>> contents) {
        this.store = store;
        this.contents = contents;
    }

    /**
     * Writes the crate, once, and leaves the stream open.
     *
     * @param asked what the entities are the result of, for people to read
     */
    public void write(QueryPages pages, String asked, OutputStream out) throws IOException {
        pages.forEach(entity -> results.add(entity.id()));
        follow();
        results.retainAll(reached);
        List<Entity> definitions = store.definitions();
        CrateRecipe recipe = new CrateRecipe(definitions);
        ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
        zip.putNextEntry(new ZipEntry(CrateMetadata.FILE));
        CrateMetadata metadata = new CrateMetadata(zip, definitions, this::addressOf, stateOf(store));
        List<Long> ids = List.copyOf(reached);
        for (int from = 0; from < ids.size(); from += BATCH) {
            List<Entity> batch = store.retrieve(ids.subList(from, Math.min(from + BATCH, ids.size())));
            Map<Long, String> labels = new EntityLabels(store).of(batch);
            for (Entity entity : batch) {
                metadata.add(entity, recipe.kindOf(entity), requireNonNull(labels.get(entity.id())));
            }
        }
        Map<String, String> recipeFiles = recipe.files();
        metadata.finish(asked, results, recipeFiles.keySet(), fileAddresses.values());
        for (Map.Entry<String, String> file : recipeFiles.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue().getBytes(UTF_8));
        }
        for (Map.Entry<String, Path> member : members.entrySet()) {
            zip.putNextEntry(new ZipEntry(member.getKey()));
            try (InputStream content = Channels.newInputStream(CrawledFiles.open(member.getValue()))) {
                content.transferTo(zip);
            }
        }
        zip.finish();
    }

    /** How many Records and Files were written. */
    public int size() {
        return reached.size();
    }

    /** Finds all that the results lead to. What the user cannot see is not reached. */
    private void follow() {
        Set<Long> seen = new HashSet<>(results);
        Deque<Long> waiting = new ArrayDeque<>(results);
        while (!waiting.isEmpty()) {
            StopSignal.check();
            List<Long> batch = Stream.generate(waiting::remove)
                    .limit(Math.min(BATCH, waiting.size()))
                    .toList();
            for (Entity entity : store.retrieve(batch)) {
                if (entity.role() == Role.RECORD || entity.role() == Role.FILE) {
                    reach(entity);
                    new Cell(entity.properties())
                            .items().stream()
                                    .flatMap(item -> item.target().stream())
                                    .filter(seen::add)
                                    .forEach(waiting::add);
                }
            }
        }
    }

    private void reach(Entity entity) {
        reached.add(entity.id());
        if (entity.role() == Role.FILE) {
            contents.apply(entity).ifPresent(content -> {
                // A stored path is any text, so only its last name is used, without what an unpacker would act on.
                String name = String.valueOf(entity.path())
                        .replaceAll("(?s).*/", "")
                        .replaceAll("[\\\\:*?\"<>|\\p{Cntrl}]|^\\.*$", "_");
                String folder = FILES + entity.id() + "/";
                members.put(folder + name, content);
                fileAddresses.put(
                        entity.id(), folder + URLEncoder.encode(name, UTF_8).replace("+", "%20"));
            });
        }
    }

    private Optional<String> addressOf(long id) {
        return reached.contains(id) ? Optional.of(fileAddresses.getOrDefault(id, "#record-" + id)) : Optional.empty();
    }

    /** Goes with each id, so that crates of different stores do not mix when they are crawled into one. */
    private static String stateOf(Store store) {
        String etag = store.etag();
        return Long.toHexString(new Digest()
                .add(etag.isEmpty() ? UUID.randomUUID().toString() : etag)
                .value());
    }
}
