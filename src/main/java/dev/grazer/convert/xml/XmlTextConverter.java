package dev.grazer.convert.xml;

import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.element.Element;
import org.jspecify.annotations.Nullable;

/** The text of a tag. */
final class XmlTextConverter implements ReadingConverter<XmlTextConverter.TextNode> {
    record TextNode(XmlTag tag) implements Element {
        @Override
        public String name() {
            return tag.name() + "/text()";
        }
    }

    private final @Nullable NodePattern text;

    XmlTextConverter(NodeSettings node) {
        text = node.pattern("match_text", Dot.ANY_CHARACTER).orElse(null);
    }

    @Override
    public Class<TextNode> elementType() {
        return TextNode.class;
    }

    @Override
    public boolean matches(TextNode node, Match match) {
        return match.testIfGiven(text, node.tag().text());
    }
}
