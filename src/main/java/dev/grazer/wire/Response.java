package dev.grazer.wire;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.xml.XmlInputs;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A server's answer, as a client reads it. Values have the datatype that the server states; one that does not fit stays
 * text.
 *
 * @param messages those about the request as a whole
 * @param zone the server's time zone, which only the answer to {@code Info} states
 */
public record Response(
        List<WireEntity> entities,
        List<Message> messages,
        @Nullable QueryInfo query,
        @Nullable ZoneId zone) {
    public Response {
        entities = List.copyOf(entities);
        messages = List.copyOf(messages);
    }

    /** A body that cannot be read, or is no response, is an {@link InputException}. The caller closes the stream. */
    public static Response read(InputStream in) {
        return XmlInputs.read(in, "response", xml -> read(new Tag(xml)));
    }

    private static Response read(Tag tag) throws XMLStreamException {
        if (!tag.name().equals("Response")) {
            throw tag.fault("the root tag is " + Messages.quote(tag.name()) + ", not \"Response\"");
        }
        EntityReader reader = new EntityReader(tag, Direction.RESPONSE);
        List<WireEntity> entities = new ArrayList<>();
        List<Message> messages = new ArrayList<>();
        QueryInfo query = null;
        ZoneId zone = null;
        while (tag.nextChild()) {
            if (reader.standsOnEntity()) {
                entities.add(reader.entity());
            } else if (tag.name().equals("Query")) {
                query = query(tag);
            } else if (tag.name().equals("TimeZone")) {
                zone = ServerZone.of(tag).orElse(null);
                tag.skip();
            } else {
                tag.collectMessages(messages);
            }
        }
        return new Response(entities, messages, query, zone);
    }

    private static QueryInfo query(Tag tag) throws XMLStreamException {
        String query = tag.text("string");
        long results = Objects.requireNonNullElse(tag.number("results"), -1L);
        String etag = tag.attribute("etag");
        List<Message> messages = new ArrayList<>();
        tag.collectMessages(messages);
        return new QueryInfo(query, results, etag, messages);
    }
}
