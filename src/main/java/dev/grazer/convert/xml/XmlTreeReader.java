package dev.grazer.convert.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.xml.XmlNode.Kind;
import dev.grazer.element.Element;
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

/** Reads an XML file into a tree of nodes. */
public final class XmlTreeReader {
    /** Roughly what a node or a string takes, apart from characters. */
    private static final int OBJECT_BYTES = 56;

    private final XMLStreamReader reader;
    private final UserFile file;
    private final XmlDocument document = new XmlDocument();
    private final Map<String, XmlName> lastNames = new HashMap<>();
    private XmlTag open = document;
    private int nodes;

    /** Past this the collector would labour for long, only to fail without naming the file. */
    private long memoryLeft = Runtime.getRuntime().maxMemory() / 10 * 6;

    private XmlTreeReader(XMLStreamReader reader, UserFile file) {
        this.reader = reader;
        this.file = file;
    }

    /** Returns the root tag. */
    static XmlTag read(UserFile file) {
        try (InputStream in = PackedFiles.open(file)) {
            return XmlInputs.read(in, file.shown(), reader -> new XmlTreeReader(reader, file).root());
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** Returns the root tag of a text. The byte order mark overrules whatever encoding the text declares. */
    public static Element parse(String xml, UserFile source) {
        InputStream in = new ByteArrayInputStream(("\uFEFF" + xml.replaceFirst("^[\\s\uFEFF]+", "")).getBytes(UTF_8));
        return XmlInputs.read(in, source.shown(), reader -> new XmlTreeReader(reader, source).root());
    }

    private XmlTag root() throws XMLStreamException {
        for (int event = reader.getEventType(); event != XMLStreamConstants.END_DOCUMENT; event = reader.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> openTag();
                case XMLStreamConstants.END_ELEMENT -> open = requireNonNull(open.parent());
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> addText(reader.getText());
                case XMLStreamConstants.COMMENT -> open.addChild(leaf(Kind.COMMENT, XmlName.NONE, reader.getText()));
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    open.addChild(leaf(Kind.INSTRUCTION, name("", "", reader.getPITarget()), reader.getPIData()));
                default -> {}
            }
        }
        return document.childTags().get(0);
    }

    private void openTag() {
        Namespaces namespaces = open.namespaces();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            namespaces = namespaces.with(orEmpty(reader.getNamespacePrefix(i)), orEmpty(reader.getNamespaceURI(i)));
        }
        spendMemory(1 + reader.getNamespaceCount(), 0);
        XmlName name = name(reader.getPrefix(), reader.getNamespaceURI(), reader.getLocalName());
        XmlTag tag = new XmlTag(open, ++nodes, name, namespaces);
        open.addChild(tag);
        open = tag;
        addAttributes();
    }

    private void addAttributes() {
        XmlNode before = null;
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            XmlName name = name(
                    reader.getAttributePrefix(i), reader.getAttributeNamespace(i), reader.getAttributeLocalName(i));
            XmlNode attribute = leaf(Kind.ATTRIBUTE, name, reader.getAttributeValue(i));
            open.addAttribute(attribute, before);
            before = attribute;
            if (reader.getAttributeType(i).equals("ID")
                    || (name.prefix().equals("xml") && name.local().equals("id"))) {
                document.addId(attribute.value(), open);
            }
        }
    }

    private void addText(String text) {
        if (!text.isEmpty()) {
            open.addChild(leaf(Kind.TEXT, XmlName.NONE, text));
        }
    }

    private XmlNode leaf(Kind kind, XmlName name, String value) {
        spendMemory(2, value.length());
        return new XmlNode(kind, open, ++nodes, name, value);
    }

    /** Names repeat, so nodes share them. */
    private XmlName name(@Nullable String prefix, @Nullable String uri, String local) {
        XmlName name = lastNames.get(local);
        if (name == null
                || !name.prefix().equals(orEmpty(prefix))
                || !name.uri().equals(orEmpty(uri))) {
            name = XmlName.of(orEmpty(prefix), orEmpty(uri), local);
            spendMemory(2, name.expanded().length());
            lastNames.put(local, name);
        }
        return name;
    }

    private void spendMemory(int objects, int characters) {
        memoryLeft -= (long) objects * OBJECT_BYTES + characters;
        if (memoryLeft < 0) {
            throw new InputException(
                    file.location(), "is too large for the memory; allow more, for example with JAVA_OPTS=-Xmx4g");
        }
    }

    private static String orEmpty(@Nullable String text) {
        return requireNonNullElse(text, "");
    }
}
