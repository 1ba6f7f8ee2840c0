package dev.grazer.convert.xml;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespace declarations in scope at a tag, innermost first. The default namespace has the empty prefix. */
final class Namespaces {
    static final Namespaces PREDEFINED = new Namespaces(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI, null);

    private final String prefix;
    private final String uri;
    private final @Nullable Namespaces outer;

    private Namespaces(String prefix, String uri, @Nullable Namespaces outer) {
        this.prefix = prefix;
        this.uri = uri;
        this.outer = outer;
    }

    /** The empty URI takes a declaration back. */
    Namespaces with(String newPrefix, String newUri) {
        return new Namespaces(newPrefix, newUri, this);
    }

    @Nullable
    String uriOf(String wanted) {
        for (Namespaces declared = this; declared != null; declared = declared.outer) {
            if (declared.prefix.equals(wanted)) {
                return declared.uri.isEmpty() ? null : declared.uri;
            }
        }
        return null;
    }

    Map<String, String> toMap() {
        Map<String, String> uris = new LinkedHashMap<>();
        for (Namespaces declared = this; declared != null; declared = declared.outer) {
            uris.putIfAbsent(declared.prefix, declared.uri);
        }
        uris.values().removeIf(String::isEmpty);
        return uris;
    }
}
