package dev.grazer.convert.xml;

import dev.grazer.text.InputException;
import java.util.List;
import org.jaxen.function.BooleanFunction;
import org.jaxen.function.StringFunction;

/** The arguments of one call of an EXSLT function. */
record ExsltArguments(List<?> values) {
    String text(int index) {
        return index < values.size() ? StringFunction.evaluate(values.get(index), XmlNavigator.INSTANCE) : "";
    }

    double number(int index) {
        return XPathValues.number(values.get(index));
    }

    boolean truth(int index) {
        return BooleanFunction.evaluate(values.get(index), XmlNavigator.INSTANCE);
    }

    List<XmlNode> nodes(int index) {
        if (!(values.get(index) instanceof List<?> nodes)) {
            throw new InputException("argument " + (index + 1) + " must be a set of nodes");
        }
        return nodes.stream().map(XmlNode.class::cast).toList();
    }

    static String textOf(XmlNode node) {
        return StringFunction.evaluate(node, XmlNavigator.INSTANCE);
    }
}
