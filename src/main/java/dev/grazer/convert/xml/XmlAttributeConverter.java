package dev.grazer.convert.xml;

import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.element.Element;
import org.jspecify.annotations.Nullable;

/** One attribute of a tag. */
final class XmlAttributeConverter implements ReadingConverter<XmlAttributeConverter.AttributeNode> {
    record AttributeNode(XmlTag tag, XmlNode attribute) implements Element {
        @Override
        public String name() {
            return tag.name() + "@" + attribute.label().expanded();
        }
    }

    private final @Nullable NodePattern name;
    private final @Nullable NodePattern value;

    XmlAttributeConverter(NodeSettings node) {
        name = node.pattern("match_name", Dot.NOT_LINE_FEED)
                .or(() -> ElementPatterns.namePattern(node))
                .orElse(null);
        value = node.pattern("match_value", Dot.NOT_LINE_FEED).orElse(null);
    }

    @Override
    public Class<AttributeNode> elementType() {
        return AttributeNode.class;
    }

    @Override
    public boolean matches(AttributeNode node, Match match) {
        return match.testIfGiven(name, node.attribute().label().expanded())
                && match.testIfGiven(value, node.attribute().value());
    }
}
