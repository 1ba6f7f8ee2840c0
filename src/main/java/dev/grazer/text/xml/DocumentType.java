package dev.grazer.text.xml;

import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.ent.IntEntity;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** The declarations inside a DOCTYPE. The JDK's parser reads them, because it can bound what they expand to. */
final class DocumentType extends DefaultHandler2 {
    private static final Limit ENTITY_TEXT = new Limit("xml-entity-characters", 5_000_000);
    private static final Limit EXPANSIONS = new Limit("xml-doctype-expansions", 2_000);
    private static final String CHARACTERS_COUNTED = "characters come from entities";

    private record Attribute(String tag, String name) {}

    private final Map<String, EntityDecl> entities = new HashMap<>();
    private final Map<Attribute, String> attributeTypes = new HashMap<>();
    private final long mostAttributes = XmlInputs.ATTRIBUTES.value();
    private long charactersLeft = ENTITY_TEXT.value();

    private DocumentType() {}

    /** Reads what stands between the DOCTYPE's brackets. */
    static DocumentType read(String declarations) throws IOException {
        DocumentType type = new DocumentType();
        if (declarations.length() > type.charactersLeft) {
            throw ENTITY_TEXT.exceeded("characters in the DOCTYPE");
        }
        try {
            parser(type).parse(new InputSource(new StringReader(asDocument(declarations))), type);
        } catch (SAXException e) {
            throw fault(e);
        }
        return type;
    }

    /** The fault for a reference, given with its first character, to anything but an internal entity. */
    static InputException notInFile(String reference) {
        return new InputException("the entity " + Messages.quote(reference + ";")
                + " is not defined in the file itself; external entities and DTDs are never read");
    }

    /** The internal entity of this name, if there is one. What it adds to the document counts against the limit. */
    @Nullable
    EntityDecl use(String name) {
        EntityDecl entity = entities.get(name);
        charactersLeft -= entity == null ? 0 : entity.getReplacementTextLength();
        if (charactersLeft < 0) {
            throw ENTITY_TEXT.exceeded(CHARACTERS_COUNTED);
        }
        return entity;
    }

    /** Both names are as written, with their prefixes. */
    Optional<String> attributeType(String tag, String name) {
        return Optional.ofNullable(attributeTypes.get(new Attribute(tag, name)));
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        entities.putIfAbsent(name, IntEntity.create(name, value));
    }

    /** The names of parameter entities start with {@code %}. */
    @Override
    public void startEntity(String name) {
        if (!entities.containsKey(name)) {
            throw notInFile(name);
        }
    }

    /** The JDK's parser takes quadratic time for the attributes of one tag. */
    @Override
    public void attributeDecl(String tag, String name, String type, @Nullable String mode, @Nullable String value) {
        attributeTypes.putIfAbsent(new Attribute(tag, name), type);
        if (attributeTypes.size() > mostAttributes) {
            throw XmlInputs.ATTRIBUTES.exceeded("attributes are declared in the DOCTYPE");
        }
    }

    /** The JDK's parser drops characters beyond U+FFFF from an entity, unless they are written as references. */
    private static String asDocument(String declarations) {
        StringBuilder document = new StringBuilder("<!DOCTYPE root [");
        declarations
                .codePoints()
                .forEach(c -> document.append(Character.isBmpCodePoint(c) ? Character.toString(c) : "&#" + c + ";"));
        return document.append("]><root/>").toString();
    }

    private static SAXParser parser(DocumentType handler) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", ENTITY_TEXT.intValue());
            parser.setProperty("jdk.xml.maxParameterEntitySizeLimit", ENTITY_TEXT.intValue());
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", ENTITY_TEXT.intValue());
            parser.setProperty("jdk.xml.entityExpansionLimit", EXPANSIONS.intValue());
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a setting", e);
        }
    }

    private static InputException fault(SAXException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.startsWith("JAXP00010001")) {
            return EXPANSIONS.exceeded("uses of entities inside the DOCTYPE");
        }
        if (message.startsWith("JAXP00010003") || message.startsWith("JAXP00010004")) {
            return ENTITY_TEXT.exceeded(CHARACTERS_COUNTED);
        }
        return new InputException("not valid XML: in the DOCTYPE: " + Messages.oneLine(message));
    }
}
