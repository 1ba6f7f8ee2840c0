package dev.grazer.convert.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.xml.XmlNode.Kind;
import dev.grazer.element.Element;
import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.xml.XmlInputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an XML file, or parts of it, into a tree of nodes. */
public final class XmlTreeReader {
    private static final String READ_WHOLE = "it is read as a whole here";

    private final XMLStreamReader reader;
    private final UserFile file;
    private final Map<String, XmlName> lastNames = new HashMap<>();

    /** The place of the reader's event in document order. It is the same in every pass over a file. */
    private int position = 1;

    XmlTreeReader(XMLStreamReader reader, UserFile file) {
        this.reader = reader;
        this.file = file;
    }

    /** Returns the root tag, with all below it. */
    static XmlTag read(UserFile file) {
        return read(file, READ_WHOLE);
    }

    /** The reason completes the error for a file that does not fit the memory. */
    static XmlTag read(UserFile file, String whyHeld) {
        try (InputStream in = PackedFiles.open(file)) {
            return XmlInputs.read(in, file.shown(), reader -> new XmlTreeReader(reader, file).root(whyHeld));
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** Returns the root tag of a text. The byte order mark overrules whatever encoding the text declares. */
    public static Element parse(String xml, UserFile source) {
        InputStream in = new ByteArrayInputStream(("\uFEFF" + xml.replaceFirst("^[\\s\uFEFF]+", "")).getBytes(UTF_8));
        return XmlInputs.read(in, source.shown(), reader -> new XmlTreeReader(reader, source).root(READ_WHOLE));
    }

    private XmlTag root(String whyHeld) throws XMLStreamException {
        XmlDocument document = new XmlDocument();
        fill(document, whyHeld);
        return document.childTags().get(0);
    }

    int position() {
        return position;
    }

    boolean isAtTag() {
        return reader.isStartElement();
    }

    /** Goes to the next event, and builds nothing. */
    void advance() throws XMLStreamException {
        position += isAtTag() ? 1 + reader.getAttributeCount() : 1;
        if (position < 0) {
            throw new InputException(file.location(), "has more than two billion tags, attributes and texts");
        }
        if (!reader.hasNext()) {
            throw new InputException(file.location(), "has changed while it was read");
        }
        reader.next();
    }

    /** The tag that starts here, with all below it. It knows its parent, but is not added to it. */
    XmlTag wholeTag(XmlTag parent, String whyHeld) throws XMLStreamException {
        XmlTag tag = withAttributes(new XmlTag(parent, position, tagName(), namespacesBelow(parent)));
        fill(tag, whyHeld);
        return tag;
    }

    /** The tag that starts here, with what stands before its first child tag. It is not added to its parent. */
    StreamedTag streamedTag(XmlTag parent, XmlOutline.LargeTag outline) throws XMLStreamException {
        StreamedTag tag =
                withAttributes(new StreamedTag(parent, position, tagName(), namespacesBelow(parent), outline));
        while (!isAtTag()) {
            addLeaf(tag);
        }
        return tag;
    }

    /** Reads up to and including the end of a tag or document. */
    private void fill(XmlTag top, String whyHeld) throws XMLStreamException {
        XmlTag open = top;
        for (long events = 1; reader.getEventType() != XMLStreamConstants.END_DOCUMENT; events++) {
            if (Heap.isFullAt(events)) {
                throw Heap.tooSmallFor(file.location(), whyHeld);
            }
            if (isAtTag()) {
                XmlTag tag = withAttributes(new XmlTag(open, position, tagName(), namespacesBelow(open)));
                open.addChild(tag);
                open = tag;
            } else if (reader.isEndElement()) {
                advance();
                if (open.equals(top)) {
                    return;
                }
                open = requireNonNull(open.parent());
            } else {
                addLeaf(open);
            }
        }
    }

    XmlName tagName() {
        return name(reader.getPrefix(), reader.getNamespaceURI(), reader.getLocalName());
    }

    private Namespaces namespacesBelow(XmlTag parent) {
        Namespaces namespaces = parent.namespaces();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            namespaces = namespaces.with(orEmpty(reader.getNamespacePrefix(i)), orEmpty(reader.getNamespaceURI(i)));
        }
        return namespaces;
    }

    private <T extends XmlTag> T withAttributes(T tag) throws XMLStreamException {
        XmlNode before = null;
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            XmlName name = name(
                    reader.getAttributePrefix(i), reader.getAttributeNamespace(i), reader.getAttributeLocalName(i));
            XmlNode attribute = new XmlNode(Kind.ATTRIBUTE, tag, position + 1 + i, name, reader.getAttributeValue(i));
            tag.addAttribute(attribute, before);
            before = attribute;
            if (reader.getAttributeType(i).equals("ID")
                    || (name.prefix().equals("xml") && name.local().equals("id"))) {
                tag.document().addId(attribute.value(), tag);
            }
        }
        advance();
        return tag;
    }

    private void addLeaf(XmlTag parent) throws XMLStreamException {
        switch (reader.getEventType()) {
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (reader.getTextLength() > 0) {
                    add(parent, Kind.TEXT, XmlName.NONE, reader.getText());
                }
            }
            case XMLStreamConstants.COMMENT -> add(parent, Kind.COMMENT, XmlName.NONE, reader.getText());
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                add(parent, Kind.INSTRUCTION, name("", "", reader.getPITarget()), reader.getPIData());
            default -> {}
        }
        advance();
    }

    private void add(XmlTag parent, Kind kind, XmlName name, String value) {
        parent.addChild(new XmlNode(kind, parent, position, name, value));
    }

    /** Names repeat, so nodes share them. */
    private XmlName name(@Nullable String prefix, @Nullable String uri, String local) {
        XmlName name = lastNames.get(local);
        if (name == null
                || !name.prefix().equals(orEmpty(prefix))
                || !name.uri().equals(orEmpty(uri))) {
            name = XmlName.of(orEmpty(prefix), orEmpty(uri), local);
            lastNames.put(local, name);
        }
        return name;
    }

    private static String orEmpty(@Nullable String text) {
        return requireNonNullElse(text, "");
    }
}
