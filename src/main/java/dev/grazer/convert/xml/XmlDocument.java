package dev.grazer.convert.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The node above the root tag. It holds what XPath looks up or remembers for the whole document. */
final class XmlDocument extends XmlTag {
    private final Map<String, XmlTag> tagsById = new HashMap<>();
    private final Map<XPathSteps, XPathSteps.Answer> lastAnswers = new ConcurrentHashMap<>();
    private final @Nullable LargeXml large;

    XmlDocument() {
        this(null);
    }

    XmlDocument(@Nullable LargeXml large) {
        super(null, 0, XmlName.NONE, Namespaces.PREDEFINED);
        this.large = large;
    }

    /** Where the rest of the document is; null if all of it is in memory. */
    @Nullable
    LargeXml large() {
        return large;
    }

    void addId(String id, XmlTag tag) {
        if (large == null) {
            tagsById.putIfAbsent(id, tag);
        }
    }

    @Nullable
    XmlTag tagWithId(String id) {
        return tagsById.get(id);
    }

    Map<XPathSteps, XPathSteps.Answer> lastAnswers() {
        return lastAnswers;
    }
}
