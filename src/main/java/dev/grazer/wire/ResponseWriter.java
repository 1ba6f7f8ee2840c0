package dev.grazer.wire;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes a server's answer piece by piece. A stream that fails is an {@link UncheckedIOException}. A character that XML
 * cannot carry becomes U+FFFD, with a warning on its entity, so that one record cannot spoil a whole page.
 */
public final class ResponseWriter {
    private final XmlOutput out;
    private final EntityWriter entities;

    /** How many entities of each role a server holds. */
    public record Counts(long records, long recordTypes, long properties, long files) {}

    /** Starts the answer to a user, or with null to someone who has not logged in. */
    public ResponseWriter(OutputStream stream, @Nullable String username) {
        out = new XmlOutput(stream);
        entities = new EntityWriter(out, Direction.RESPONSE);
        out.start("Response").attribute("srid", UUID.randomUUID()).attribute("timestamp", System.currentTimeMillis());
        if (username != null) {
            out.start("UserInfo").attribute("username", username).attribute("realm", "LinkAhead");
            out.start("Roles").start("Role").text("administration").end().end().end();
        }
    }

    /** An entity that is held as a value is written in place, as for a SELECT, so these must form no cycle. */
    public ResponseWriter entity(WireEntity entity) {
        entities.write(entity);
        return this;
    }

    public ResponseWriter message(Message message) {
        out.messages(List.of(message));
        return this;
    }

    public ResponseWriter query(QueryInfo query) {
        out.start("Query")
                .attribute("string", query.query())
                .attribute("results", query.results())
                .attribute("cached", false)
                .attribute("etag", query.etag());
        out.messages(query.messages());
        out.end();
        return this;
    }

    /** The answer to {@code Info}. */
    public ResponseWriter info(Counts counts, ZonedDateTime now) {
        out.start("Stats")
                .start("counts")
                .attribute("records", counts.records())
                .attribute("recordTypes", counts.recordTypes())
                .attribute("properties", counts.properties())
                .attribute("files", counts.files())
                .end()
                .end();
        out.start("TimeZone")
                .attribute("id", now.getZone().getId().equals("Z") ? "UTC" : now.getZone())
                .attribute("offset", DateTimeFormatter.ofPattern("xx").format(now))
                .end();
        return this;
    }

    /** Ends the document and flushes; the stream stays open. An answer that failed halfway must not be finished. */
    public void finish() {
        out.end().finish();
    }
}
