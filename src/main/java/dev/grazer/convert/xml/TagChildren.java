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
import java.util.function.BiConsumer;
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
        LargeXml large = tag.document().large();
        if (large == null || (query != null && query.reach().isTagItself())) {
            return inMemory(tag);
        }
        if (tag instanceof StreamedTag streamed
                && (query == null || query.reach().goesChildByChild(tag))) {
            return streamed(streamed, large);
        }
        if (query == null || (!(tag instanceof StreamedTag) && query.reach().staysInside())) {
            return inMemory(tag);
        }
        return inMemory(
                large.inWholeTree(tag, query.shown() + " needs all of it at once, so it cannot be read tag by tag"));
    }

    private Children streamed(StreamedTag tag, LargeXml large) {
        Children nodes = pass(tag, large, this::addNodes);
        if (!attributes && !text) {
            return nodes;
        }
        Children texts = query == null
                ? Children.of(elements(List.of(tag), this::addTextElements))
                : pass(tag, large, this::addTextElements);
        return () -> {
            Element node = nodes.next();
            return node != null ? node : texts.next();
        };
    }

    private Children pass(StreamedTag tag, LargeXml large, BiConsumer<XmlTag, List<Element>> add) {
        XPathQuery xpath = query;
        if (xpath == null) {
            return large.children(tag, child -> elements(List.of(child), add));
        }
        return large.wholeChildren(
                tag,
                xpath.shown() + " needs each child of its tag as a whole; give the large child a node of its own",
                child -> elements(xpath.findTagsThrough(tag, child), add));
    }

    private static List<Element> elements(List<XmlTag> sources, BiConsumer<XmlTag, List<Element>> add) {
        List<Element> elements = new ArrayList<>();
        sources.forEach(source -> add.accept(source, elements));
        return elements;
    }

    private Children inMemory(XmlTag tag) {
        List<XmlTag> found = query == null ? tag.childTags() : query.findTags(tag);
        if (!attributes && !text) {
            return tags && !found.isEmpty() ? Children.of(found) : Children.NONE;
        }
        List<Element> children = elements(found, this::addNodes);
        children.addAll(elements(query == null ? List.of(tag) : found, this::addTextElements));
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
