package dev.grazer.convert.xml;

import dev.grazer.convert.Children;
import dev.grazer.convert.HasTextContent;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.xml.XmlAttributeConverter.AttributeNode;
import dev.grazer.convert.xml.XmlTextConverter.TextNode;
import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which children a node gives the tags that it matches. */
final class TagChildren {
    private final boolean tags;
    private final boolean attributes;
    private final boolean text;
    private final @Nullable XPathQuery query;

    TagChildren(NodeSettings node) {
        tags = node.flag("tags_as_children", true);
        attributes = node.flag("attribs_as_children", false);
        text = node.flag("text_as_children", false);
        XPathPrefixes prefixes = XPathPrefixes.of(node);
        query = node.text("xpath").map(xpath -> new XPathQuery(xpath, prefixes)).orElse(null);
    }

    Children of(XmlTag tag) {
        List<XmlTag> found = query == null ? tag.childTags() : query.findTags(tag);
        if (!attributes && !text) {
            return tags && !found.isEmpty() ? Children.of(found) : Children.NONE;
        }
        List<Element> children = new ArrayList<>();
        for (XmlTag source : found) {
            addNodes(source, children);
        }
        for (XmlTag source : query == null ? List.of(tag) : found) {
            addTextElements(source, children);
        }
        return Children.of(children);
    }

    private void addNodes(XmlTag tag, List<Element> children) {
        if (tags) {
            children.add(tag);
        }
        if (attributes) {
            for (XmlNode attribute = tag.firstAttribute(); attribute != null; attribute = attribute.next()) {
                children.add(new AttributeNode(tag, attribute));
            }
        }
        if (text) {
            children.add(new TextNode(tag));
        }
    }

    private void addTextElements(XmlTag tag, List<Element> children) {
        if (attributes) {
            for (XmlNode attribute = tag.firstAttribute(); attribute != null; attribute = attribute.next()) {
                children.add(ValueElement.of(attribute.label().expanded(), Value.of(attribute.value())));
            }
        }
        if (text) {
            children.add(ValueElement.of(HasTextContent.TEXT_NAME, Value.of(Whitespace.strip(tag.text()))));
        }
    }
}
