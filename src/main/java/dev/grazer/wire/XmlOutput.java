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

    @FunctionalInterface
    private interface Step {
        void run() throws XMLStreamException;
    }

    XmlOutput start(String tag) {
        return write(() -> writer.writeStartElement(tag));
    }

    /** Writes nothing for null. */
    XmlOutput attribute(String name, @Nullable Object value) {
        return value == null
                ? this
                : write(() -> writer.writeAttribute(name, XmlCharacters.replaceIllegal(value.toString())));
    }

    XmlOutput text(String text) {
        return write(() -> writer.writeCharacters(XmlCharacters.replaceIllegal(text)));
    }

    XmlOutput end() {
        return write(writer::writeEndElement);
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
        write(writer::close);
    }

    private XmlOutput write(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static UncheckedIOException failure(XMLStreamException e) {
        return new UncheckedIOException(e.getCause() instanceof IOException cause ? cause : new IOException(e));
    }
}
