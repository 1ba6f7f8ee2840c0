package dev.grazer.convert.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The node above the root tag. It holds what XPath looks up or remembers for the whole document. */
final class XmlDocument extends XmlTag {
    private final Map<String, XmlTag> tagsById = new HashMap<>();
    private final Map<XPathSteps, XPathSteps.Answer> lastAnswers = new ConcurrentHashMap<>();

    XmlDocument() {
        super(null, 0, XmlName.NONE, Namespaces.PREDEFINED);
    }

    void addId(String id, XmlTag tag) {
        tagsById.putIfAbsent(id, tag);
    }

    @Nullable
    XmlTag tagWithId(String id) {
        return tagsById.get(id);
    }

    Map<XPathSteps, XPathSteps.Answer> lastAnswers() {
        return lastAnswers;
    }
}
