package dev.grazer.text.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.cfg.XmlConsts;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.io.InputSourceFactory;
import com.ctc.wstx.sr.TypedStreamReader;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Woodstox's reader without its DTD support, which would load files, apply defaults, and expand entities whatever
 * their size. Entities and attribute types come from a {@link DocumentType} instead.
 */
final class GuardedReader extends TypedStreamReader {
    private static final String PLAIN_TEXT = "CDATA";
    private static final Pattern SPACES = Pattern.compile(" +");

    private @Nullable DocumentType declared;

    private GuardedReader(
            InputBootstrapper start, MeteredReader characters, WstxInputFactory factory, ReaderConfig config)
            throws XMLStreamException {
        super(
                start,
                InputSourceFactory.constructDocumentSource(config, start, null, null, characters, false),
                factory,
                config,
                createElementStack(config),
                false);
        characters.watch(() -> mTokenInputTotal);
    }

    /** A reader that stands on the root's start tag. */
    static GuardedReader open(InputBootstrapper start, WstxInputFactory factory)
            throws IOException, XMLStreamException {
        ReaderConfig config = factory.createPrivateConfig();
        config.doSupportDTDs(false);
        Reader characters = start.bootstrapInput(config, true, XmlConsts.XML_V_UNKNOWN);
        config.enableXml11(start.declaredXml11());
        GuardedReader reader = new GuardedReader(start, new MeteredReader(characters), factory, config);
        while (reader.next() != START_ELEMENT) {
            if (reader.getEventType() == DTD) {
                reader.readDeclarations();
            }
        }
        return reader;
    }

    private void readDeclarations() throws IOException, XMLStreamException {
        try {
            declared = getText().isBlank() ? null : DocumentType.read(getText());
        } catch (InputException e) {
            throw new XMLStreamException(e.problem(), getLocation(), e);
        }
    }

    /** The fifth edition of XML 1.0 allows the names of XML 1.1, such as one with "℃". Woodstox follows the fourth. */
    @Override
    protected String parseLocalName(char first) throws XMLStreamException {
        boolean version11 = mXml11;
        mXml11 = true;
        try {
            return super.parseLocalName(first);
        } finally {
            mXml11 = version11;
        }
    }

    @Override
    protected EntityDecl findEntity(String name, @Nullable Object unused) throws XMLStreamException {
        try {
            EntityDecl entity = declared == null ? null : declared.use(name);
            if (entity == null) {
                throw DocumentType.notInFile("&" + name);
            }
            return entity;
        } catch (InputException e) {
            throw new XMLStreamException(e.problem(), getLastCharLocation(), e);
        }
    }

    @Override
    public String getAttributeType(int index) {
        if (declared == null) {
            return PLAIN_TEXT;
        }
        String prefix = getAttributePrefix(index);
        String name = (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + getAttributeLocalName(index);
        return declared.attributeType(getPrefixedName(), name).orElse(PLAIN_TEXT);
    }

    /** In all types but CDATA, spaces only part tokens. */
    @Override
    public String getAttributeValue(int index) {
        String value = super.getAttributeValue(index);
        return getAttributeType(index).equals(PLAIN_TEXT)
                ? value
                : SPACES.matcher(value.trim()).replaceAll(" ");
    }
}
