package dev.grazer.convert.xml;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.JaxenHandler;
import org.jaxen.NamespaceContext;
import org.jaxen.expr.Expr;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.XPathSyntaxException;
import org.jaxen.saxpath.base.XPathReader;
import org.jspecify.annotations.Nullable;

/** A compiled XPath 1.0 expression that finds tags. Threads may share it. */
final class XPathQuery {
    private static final Limit LENGTH = new Limit("xpath-characters", 5_000);

    /** Equal for two tags at which the expression's prefixes mean the same. */
    private record Bound(Map<String, String> uris) implements NamespaceContext {
        @Override
        public @Nullable String translateNamespacePrefixToUri(String prefix) {
            return uris.get(prefix);
        }
    }

    private final String source;
    private final XPathPrefixes prefixes;
    private final Expr expression;
    private final Set<String> prefixesUsed;
    private final XPathReach reach;

    XPathQuery(String source, XPathPrefixes prefixes) {
        if (source.length() > LENGTH.value()) {
            throw LENGTH.exceeded("characters in an xpath");
        }
        this.source = source;
        this.prefixes = prefixes;
        XPathParts parts = new XPathParts();
        JaxenHandler handler = new JaxenHandler();
        handler.setXPathFactory(parts);
        XPathReader reader = new XPathReader();
        reader.setXPathHandler(handler);
        try {
            reader.parse(source);
        } catch (XPathSyntaxException e) {
            throw fault("is not valid XPath 1.0 at character " + (e.getPosition() + 1) + ": " + e.getMessage());
        } catch (SAXPathException e) {
            throw fault("is not valid XPath 1.0: " + e.getMessage());
        }
        expression = handler.getXPathExpr().getRootExpr();
        prefixesUsed = parts.prefixes();
        reach = parts.reachOf(expression);
    }

    XPathReach reach() {
        return reach;
    }

    /** What messages call it. */
    String shown() {
        return "xpath " + Messages.quote(source);
    }

    /** The tags that would be found if this were the tag's only child tag. */
    List<XmlTag> findTagsThrough(StreamedTag start, XmlTag child) {
        start.addChild(child);
        try {
            return findTags(start);
        } finally {
            start.removeLastChild();
            start.document().lastAnswers().clear();
        }
    }

    /** The tags found from this one, in document order. */
    List<XmlTag> findTags(XmlTag start) {
        Context context = new Context(new ContextSupport(
                new Bound(prefixes.resolve(prefixesUsed, start)), XPathParts.FUNCTIONS, null, XmlNavigator.INSTANCE));
        context.setNodeSet(List.of(start));
        try {
            Object result = expression.evaluate(context);
            if (!(result instanceof List<?>)) {
                throw fault("must find tags, but gives a single value");
            }
            return onlyTags(NodeSets.ordered(NodeSets.of(result)));
        } catch (JaxenException e) {
            throw fault("cannot be evaluated: " + e.getMessage());
        }
    }

    private List<XmlTag> onlyTags(List<XmlNode> nodes) {
        List<XmlTag> tags = new ArrayList<>(nodes.size());
        for (XmlNode node : nodes) {
            switch (node.kind()) {
                case TAG -> tags.add((XmlTag) node);
                case DOCUMENT -> {}
                case ATTRIBUTE -> throw notTags("an attribute; select its tag, and set attribs_as_children");
                case TEXT -> throw notTags("text; select its tag, and set text_as_children");
                case COMMENT, INSTRUCTION, NAMESPACE -> throw notTags("a comment, instruction or namespace");
            }
        }
        return tags;
    }

    private InputException notTags(String found) {
        return fault("must find tags, but finds " + found);
    }

    private InputException fault(String problem) {
        return new InputException(shown() + " " + Messages.oneLine(problem));
    }
}
