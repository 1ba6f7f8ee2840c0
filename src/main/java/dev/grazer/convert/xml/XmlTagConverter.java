package dev.grazer.convert.xml;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.HasTextContent;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.PropertyPatterns;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import org.jspecify.annotations.Nullable;

/** A tag, matched by its name, text and attributes. */
final class XmlTagConverter implements ReadingConverter<XmlTag>, HasTextContent {
    private final @Nullable NodePattern name;
    private final @Nullable NodePattern text;
    private final PropertyPatterns attributes;
    private final Deferred<TagChildren> children;

    XmlTagConverter(NodeSettings node) {
        name = node.pattern("match_tag", Dot.NOT_LINE_FEED).orElse(null);
        text = node.pattern("match_text", Dot.ANY_CHARACTER).orElse(null);
        attributes = new PropertyPatterns(node, "match_attrib");
        children = node.deferred(() -> new TagChildren(node));
        if (node.firstOf("match", "match_name").isPresent()) {
            node.warnings().warn("match and match_name are ignored here; a tag's name is tested by match_tag");
        }
    }

    @Override
    public Class<XmlTag> elementType() {
        return XmlTag.class;
    }

    @Override
    public boolean matches(XmlTag tag, Match match) {
        return match.testIfGiven(name, tag.label().expanded())
                && (text == null || match.test(text, tag.text()))
                && (attributes.isEmpty() || attributes.matches(tag.attributes(), match));
    }

    @Override
    public Children children(XmlTag tag, Scope scope) {
        return children.get().of(tag);
    }
}
