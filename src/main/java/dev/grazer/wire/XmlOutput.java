package dev.grazer.wire;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes XML in UTF-8. Woodstox escapes the line ends and tabs that a reader would change, which the JDK's writer does
 * not. A stream that fails is an {@link UncheckedIOException}.
 */
final class XmlOutput {
    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private final XMLStreamWriter writer;

    XmlOutput(OutputStream out) {
        try {
            writer = FACTORY.createXMLStreamWriter(out, "UTF-8");
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    XmlOutput start(String tag) {
        try {
            writer.writeStartElement(tag);
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** Writes nothing for null. */
    XmlOutput attribute(String name, @Nullable Object value) {
        try {
            if (value != null) {
                writer.writeAttribute(name, XmlCharacters.replaceIllegal(value.toString()));
            }
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    XmlOutput text(String text) {
        try {
            writer.writeCharacters(XmlCharacters.replaceIllegal(text));
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    XmlOutput end() {
        try {
            writer.writeEndElement();
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    void messages(Iterable<Message> messages) {
        for (Message message : messages) {
            start(message.level().tag())
                    .attribute("code", message.code())
                    .attribute("description", message.description())
                    .end();
        }
    }

    /** Ends the open elements and flushes. The stream stays open. */
    void finish() {
        try {
            writer.close();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static UncheckedIOException failure(XMLStreamException e) {
        return new UncheckedIOException(e.getCause() instanceof IOException cause ? cause : new IOException(e));
    }
}
