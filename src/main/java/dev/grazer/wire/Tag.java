package dev.grazer.wire;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The element that a reader stands on. Read its attributes first; then either go through its children or skip it. */
record Tag(XMLStreamReader reader) {
    String name() {
        return reader.getLocalName();
    }

    @Nullable
    String attribute(String name) {
        return reader.getAttributeValue(null, name);
    }

    String text(String attribute) {
        return Objects.requireNonNullElse(attribute(attribute), "");
    }

    boolean isTrue(String attribute) {
        return Boolean.parseBoolean(attribute(attribute));
    }

    @Nullable
    Long number(String attribute) throws XMLStreamException {
        String digits = attribute(attribute);
        try {
            return digits == null || digits.isBlank() ? null : Long.valueOf(digits.strip());
        } catch (NumberFormatException e) {
            throw fault("the " + attribute + " of <" + name() + "> must be an integer, not "
                    + Messages.quote(text(attribute)));
        }
    }

    XMLStreamException fault(String problem) {
        return new XMLStreamException(problem, reader.getLocation(), new InputException(problem));
    }

    /** Moves to the next child, or else to the end of the element. The caller reads each child to its end. */
    boolean nextChild() throws XMLStreamException {
        return nextChild(null);
    }

    /** The same, and collects the text on the way. */
    boolean nextChild(@Nullable StringBuilder text) throws XMLStreamException {
        while (true) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
            if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
    }

    void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }

    /** Skips the element but for its messages, at any depth, itself included. */
    void collectMessages(List<Message> messages) throws XMLStreamException {
        Optional<Message.Level> level = level();
        if (level.isEmpty()) {
            while (nextChild()) {
                collectMessages(messages);
            }
            return;
        }
        String code = text("code").strip();
        String description = attribute("description");
        StringBuilder body = new StringBuilder();
        while (nextChild(body)) {
            collectMessages(messages);
        }
        messages.add(new Message(
                level.get(),
                code.matches("-?[0-9]{1,9}") ? Integer.valueOf(code) : null,
                description == null ? body.toString().strip() : description));
    }

    private Optional<Message.Level> level() {
        for (Message.Level level : Message.Level.values()) {
            if (level.tag().equalsIgnoreCase(name())) {
                return Optional.of(level);
            }
        }
        return Optional.empty();
    }
}
