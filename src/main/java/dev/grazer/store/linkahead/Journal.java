package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.text.UserFile;
import dev.grazer.wire.Request;
import dev.grazer.wire.WireEntity;
import dev.grazer.wire.WireValues;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run that is cut off must leave for the next: the insert that is on its way, and the new records that wait for
 * a stored referrer. It is one file for each server, replaced as a whole, and gone when there is nothing to note.
 */
final class Journal {
    private final StateNote file;
    private final URI server;
    private List<Link> links = List.of();
    private @Nullable Insert insert;

    /** The referrer is yet to be pointed at the target, which nothing else leads to. */
    record Link(long referrer, long target) {}

    /**
     * An insert whose outcome is not known. The links have temporary ids as their targets.
     *
     * @param lookUntil till when the server may be at work on it, in milliseconds since 1970; 0 in older journals
     */
    record Insert(long countBefore, List<Link> links, String xml, long lookUntil) {
        Insert {
            links = List.copyOf(links);
            Objects.requireNonNull(xml);
        }

        RequestBatch batch() {
            Map<Long, List<Long>> referrers = new HashMap<>();
            links.forEach(link -> referrers
                    .computeIfAbsent(link.target(), absent -> new ArrayList<>())
                    .add(link.referrer()));
            List<Entity> entities = Request.read(new ByteArrayInputStream(xml.getBytes(UTF_8))).entities().stream()
                    .map(WireEntity::entity)
                    .toList();
            for (Entity entity : entities) {
                entity.properties()
                        .replaceAll(property -> property.withValue(WireValues.parse(
                                        property.value(),
                                        Objects.requireNonNullElse(property.datatype(), Datatype.TEXT))
                                .orElse(property.value())));
            }
            return new RequestBatch(entities, referrers);
        }
    }

    record Content(
            String server, List<Link> links, @Nullable Insert insert) {
        Content {
            links = List.copyOf(links);
        }
    }

    /** Reads what an earlier run has left. */
    Journal(UserFile folder, URI server) {
        this.server = server;
        this.file = new StateNote(folder, "journal", server);
        file.read(Content.class).ifPresent(content -> {
            links = content.links();
            insert = content.insert();
        });
    }

    List<Link> links() {
        return links;
    }

    Optional<Insert> openInsert() {
        return Optional.ofNullable(insert);
    }

    void beforeInsert(RequestBatch batch, byte[] xml, long countBefore, Instant lookUntil) {
        List<Link> awaited = batch.entities().stream()
                .flatMap(entity -> batch.referrersOf(entity).stream()
                        .filter(referrer -> referrer > 0)
                        .map(referrer -> new Link(referrer, Objects.requireNonNull(entity.id()))))
                .toList();
        insert = new Insert(countBefore, awaited, new String(xml, UTF_8), lookUntil.toEpochMilli());
        save();
    }

    /** Closes the open insert, of which these entities were written. */
    void afterInsert(Map<Long, Long> newIds) {
        List<Link> all = new ArrayList<>(links);
        for (Link link : Objects.requireNonNull(insert).links()) {
            Long id = newIds.get(link.target());
            if (id != null) {
                all.add(new Link(link.referrer(), id));
            }
        }
        links = all;
        insert = null;
        save();
    }

    void setLinks(List<Link> remaining) {
        if (!remaining.equals(links)) {
            links = remaining;
            save();
        }
    }

    private void save() {
        file.write(links.isEmpty() && insert == null ? null : new Content(server.toString(), links, insert));
    }
}
