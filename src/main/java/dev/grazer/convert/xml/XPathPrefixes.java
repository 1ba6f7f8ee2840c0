package dev.grazer.convert.xml;

import dev.grazer.convert.NodeSettings;
import dev.grazer.text.yaml.YamlNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the prefixes in a node's {@code xpath} stand for.
 *
 * @param forDefault the prefix for the document's default namespace
 * @param given the node's own prefixes, which hide the document's
 */
record XPathPrefixes(String forDefault, Map<String, String> given) {
    static XPathPrefixes of(NodeSettings node) {
        Map<String, String> given = new HashMap<>();
        node.get("nsmap").ifPresent(written -> {
            if (!(written instanceof YamlNode.Mapping mapping)) {
                throw written.mustBe("nsmap", "a mapping of prefixes to URIs");
            }
            for (YamlNode.Entry entry : mapping.entries()) {
                YamlNode uri = entry.value();
                given.put(entry.name(), uri.asText().orElseThrow(() -> uri.mustBe("nsmap." + entry.name(), "a URI")));
            }
        });
        return new XPathPrefixes(node.text("default_namespace").orElse("default"), Map.copyOf(given));
    }

    /** The URIs of those prefixes that have one at this tag. */
    Map<String, String> resolve(Set<String> prefixes, XmlTag tag) {
        Map<String, String> uris = new HashMap<>();
        for (String prefix : prefixes) {
            String uri = given.get(prefix);
            if (uri == null && prefix.equals(forDefault)) {
                uri = tag.namespaces().uriOf("");
            }
            if (uri == null) {
                uri = tag.namespaces().uriOf(prefix);
            }
            if (uri != null) {
                uris.put(prefix, uri);
            }
        }
        return uris;
    }
}
