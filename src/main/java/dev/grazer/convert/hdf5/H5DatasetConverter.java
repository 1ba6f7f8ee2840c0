package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;

/** A dataset. Its values stay unread unless the node asks for them. */
final class H5DatasetConverter implements ReadingConverter<H5DatasetElement> {
    private final ElementPatterns patterns;
    private final AttributePatterns attributes;
    private final boolean readsValue;
    private final String arrayName;

    H5DatasetConverter(NodeSettings node) {
        patterns = ElementPatterns.of(node);
        attributes = new AttributePatterns(node);
        readsValue = node.flag("read_value", false);
        arrayName = node.node().name() + "_ndarray";
    }

    @Override
    public Class<H5DatasetElement> elementType() {
        return H5DatasetElement.class;
    }

    @Override
    public boolean matches(H5DatasetElement dataset, Match match) {
        if (!match.testIfGiven(patterns.name(), dataset.name())
                || !attributes.match(dataset.path(), dataset.header(), match)) {
            return false;
        }
        NodePattern valuePattern = patterns.value();
        if (valuePattern == null || !readsValue) {
            return match.testIfGiven(valuePattern, "");
        }
        Value value = dataset.value();
        return value == null
                ? match.reject("it has no value that can be read, or more than " + DatasetValues.ELEMENTS.value()
                        + " elements")
                : match.test(valuePattern, value.text());
    }

    @Override
    public Children children(H5DatasetElement dataset, Scope scope) {
        List<Element> children = new ArrayList<>();
        Value value = readsValue ? dataset.value() : null;
        if (value != null) {
            children.add(ValueElement.of(Hdf5Converters.VALUE_NAME, value));
        }
        children.addAll(Attributes.of(dataset.path(), dataset.header()));
        children.add(new H5NdarrayElement(arrayName, dataset.path()));
        return Children.of(children);
    }
}
