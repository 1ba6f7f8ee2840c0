package dev.grazer.text.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxIOException;
import com.ctc.wstx.io.WstxInputLocation;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML that nobody vouches for. Nothing but the given stream is ever opened, and nesting, text and the expansion
 * of entities are bounded. Adjacent text and CDATA come as one event, and a DTD's attribute defaults are not applied.
 */
public final class XmlInputs {
    static final Limit ATTRIBUTES = new Limit("xml-attributes", 10_000);

    private static final Limit DEPTH = new Limit("xml-depth", 500);
    private static final int LONGEST_CAUSE = 300;

    private record Bound(Limit limit, String what) {}

    /** Woodstox tells its limits apart only by how the message starts. */
    private static final Map<String, Bound> BOUNDS = Map.of(
            "Maximum Element Depth", new Bound(DEPTH, "levels of nesting"),
            "Maximum entity expansion depth", new Bound(DEPTH, "levels of entities inside entities"),
            "Attribute limit", new Bound(ATTRIBUTES, "attributes in one tag"));

    private XmlInputs() {}

    /** What is done with a document, starting at its root tag. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(XMLStreamReader reader) throws XMLStreamException;
    }

    /** Reads a document in one go. Every fault names the file. The caller closes the stream. */
    public static <T> T read(InputStream in, String file, Reading<T> reading) {
        XMLStreamReader reader = open(in, file);
        try {
            return reading.from(reader);
        } catch (XMLStreamException e) {
            throw fault(file, e, reader.getLocation());
        }
    }

    /**
     * A reader that <em>already stands on the root's start tag</em>, for callers that read piece by piece. They hand
     * its exceptions to {@link #fault} and close the stream; the reader itself holds nothing that needs closing.
     */
    public static XMLStreamReader open(InputStream in, String file) {
        try {
            return GuardedReader.open(XmlEncodings.decoderFor(in), factory());
        } catch (XMLStreamException e) {
            throw fault(file, e);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The reader's complaint as one line with file, place and cause. */
    public static InputException fault(String file, XMLStreamException failure) {
        return fault(file, failure, null);
    }

    private static InputException fault(String file, XMLStreamException failure, @Nullable Location reached) {
        SourceLocation where = place(file, failure.getLocation() == null ? reached : failure.getLocation());
        if (failure.getNestedException() instanceof InputException refusal) {
            return refusal.orAt(where);
        }
        if (failure instanceof WstxIOException && failure.getCause() instanceof IOException io) {
            return io.getCause() instanceof InputException refusal ? refusal.orAt(where) : unreadable(file, io);
        }
        String cause = Objects.requireNonNullElse(failure.getMessage(), "").replaceFirst("(?s)\\R at \\[row,col.*", "");
        for (Map.Entry<String, Bound> bound : BOUNDS.entrySet()) {
            if (cause.startsWith(bound.getKey())) {
                return bound.getValue()
                        .limit()
                        .exceeded(bound.getValue().what())
                        .orAt(where);
            }
        }
        return new InputException(where, "not valid XML: " + explain(failure, cause), failure);
    }

    private static String explain(XMLStreamException failure, String cause) {
        if (failure instanceof WstxEOFException && cause.startsWith("Unexpected EOF in prolog")) {
            return "there is no root tag; the file is empty or cut off";
        }
        if (failure instanceof WstxEOFException && !cause.contains("entity expansion")) {
            return "the file ends too early; it may be cut off";
        }
        if (cause.startsWith("Illegal processing instruction target")) {
            return "the line <?xml ...?> must be the very first thing in the file";
        }
        return Messages.oneLine(cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause);
    }

    /** Decoding runs ahead of parsing, so the reader's line would mislead. */
    private static InputException unreadable(String file, IOException failure) {
        if (failure instanceof CharConversionException || failure instanceof CharacterCodingException) {
            return new InputException(
                    SourceLocation.of(file),
                    "not valid XML: its bytes do not fit its encoding (UTF-8, unless it states another); save it as"
                            + " UTF-8, or start it with a line like <?xml version=\"1.0\" encoding=\"windows-1252\"?>",
                    failure);
        }
        return InputException.unreadable(file, failure);
    }

    /** A place inside an entity is given as the place where the entity is used. */
    private static SourceLocation place(String file, @Nullable Location location) {
        Location outermost = location;
        while (outermost instanceof WstxInputLocation nested && nested.getContext() != null) {
            outermost = nested.getContext();
        }
        return outermost == null
                ? SourceLocation.of(file)
                : new SourceLocation(
                        file, Math.max(outermost.getLineNumber(), 0), Math.max(outermost.getColumnNumber(), 0));
    }

    private static WstxInputFactory factory() {
        WstxInputFactory factory = new WstxInputFactory();
        ReaderConfig config = factory.getConfig();
        config.doCoalesceText(true);
        config.doParseLazily(false);
        config.doInternNames(false);
        config.setMaxElementDepth(DEPTH.intValue());
        config.setMaxEntityDepth(DEPTH.intValue());
        config.setMaxEntityCount(Long.MAX_VALUE);
        config.setMaxAttributesPerElement(ATTRIBUTES.intValue());
        config.setMaxAttributeSize(Integer.MAX_VALUE);
        config.setMaxTextLength(Integer.MAX_VALUE);
        return factory;
    }
}
