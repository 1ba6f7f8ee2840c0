package dev.grazer.convert.table.workbook;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.xml.XmlInputs;
import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over the tags of a workbook's XML. Names count without their namespace, which differs between versions. */
final class Tags {
    private final XMLStreamReader reader;
    private final String file;

    /** Starts on the root tag. */
    Tags(InputStream in, String file) {
        this.reader = XmlInputs.open(in, file);
        this.file = file;
    }

    /** Moves to the next child of the tag that is open; false at that tag's end. The last child must be finished. */
    boolean nextChild() {
        int event = next();
        while (event != START_ELEMENT && event != END_ELEMENT) {
            event = next();
        }
        return event == START_ELEMENT;
    }

    /** Like {@link #nextChild}, and passes over children of other names. */
    boolean nextChild(String name) {
        while (nextChild()) {
            if (name().equals(name)) {
                return true;
            }
            skip();
        }
        return false;
    }

    /** Like {@link #nextChild}, and gathers the text on the way. */
    boolean nextChild(Consumer<String> text) {
        int event = next();
        while (event != START_ELEMENT && event != END_ELEMENT) {
            if (event == CHARACTERS || event == CDATA) {
                text.accept(reader.getText());
            }
            event = next();
        }
        return event == START_ELEMENT;
    }

    /** Moves to the next tag of this name at any depth; false at the end of the document. */
    boolean find(String name) {
        while (reader.getEventType() != END_DOCUMENT) {
            if (next() == START_ELEMENT && name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Finishes the current tag. */
    void skip() {
        int depth = 1;
        while (depth > 0) {
            depth += nextChild() ? 1 : -1;
        }
    }

    /** Finishes the current tag, and gives the text that it starts with. */
    String text() {
        int event = next();
        String text = "";
        if (event == CHARACTERS || event == CDATA) {
            text = reader.getText();
            event = next();
        }
        if (event != END_ELEMENT) {
            throw new InputException(SourceLocation.of(file), "the workbook is damaged: markup stands inside a value");
        }
        return text;
    }

    /** Reads to the end of the part, where its checksum is compared. */
    void finish() {
        while (reader.getEventType() != END_DOCUMENT) {
            next();
        }
    }

    String name() {
        return reader.getLocalName();
    }

    /** The value of the first attribute of this name, or the empty text. */
    String attribute(String name) {
        for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Whether any attribute of this name has this value. */
    boolean has(String name, String value) {
        for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            if (reader.getAttributeLocalName(i).equals(name)
                    && reader.getAttributeValue(i).equals(value)) {
                return true;
            }
        }
        return false;
    }

    boolean isTrue(String name) {
        return has(name, "1") || has(name, "true");
    }

    /** An attribute that is a whole number from 0 up. */
    int count(String name, int standard) {
        String digits = attribute(name);
        if (digits.isEmpty()) {
            return standard;
        }
        try {
            int count = Integer.parseInt(digits);
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException e) {
            throw unusable(name, e);
        }
        throw unusable(name, null);
    }

    private InputException unusable(String attribute, @Nullable Throwable cause) {
        return new InputException(
                SourceLocation.of(file),
                "the workbook is damaged: " + attribute + "=" + Messages.quote(attribute(attribute))
                        + " is no usable number",
                cause);
    }

    private int next() {
        try {
            return reader.next();
        } catch (XMLStreamException e) {
            throw XmlInputs.fault(file, e);
        }
    }
}
