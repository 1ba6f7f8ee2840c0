package dev.grazer.wire;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.xml.XmlInputs;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The body of an insert or an update.
 *
 * @param root {@link #INSERT} or {@link #UPDATE}; other clients may use other tags, since the HTTP method decides
 */
public record Request(String root, List<WireEntity> entities) {
    public static final String INSERT = "Insert";
    public static final String UPDATE = "Update";

    public Request {
        entities = List.copyOf(entities);
    }

    /**
     * Reads a body. Its values are still texts, since their datatypes may be those of definitions: see {@link
     * WireValues#parse}. A body that cannot be read is an {@link InputException}. The caller closes the stream.
     */
    public static Request read(InputStream in) {
        return XmlInputs.read(in, "request", xml -> {
            Tag tag = new Tag(xml);
            String root = tag.name();
            EntityReader reader = new EntityReader(tag, Direction.REQUEST);
            List<WireEntity> entities = new ArrayList<>();
            while (tag.nextChild()) {
                if (reader.standsOnEntity()) {
                    entities.add(reader.entity());
                } else {
                    tag.skip();
                }
            }
            return new Request(root, entities);
        });
    }

    /** The body in UTF-8. A character that XML cannot carry is an {@link InputException}. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlOutput out = new XmlOutput(bytes).start(root);
        EntityWriter writer = new EntityWriter(out, Direction.REQUEST);
        for (WireEntity sent : entities) {
            XmlCharacters.problem(sent.entity()).ifPresent(problem -> {
                throw new InputException(Messages.quote(sent.entity().text()) + " cannot be sent: " + problem);
            });
            writer.write(sent);
        }
        out.end().finish();
        return bytes.toByteArray();
    }
}
