package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.PropertyPatterns;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.DictElement;

/** A mapping. Its children are its entries. */
public class DictConverter implements ReadingConverter<DictElement> {
    private final ElementPatterns patterns;
    private final PropertyPatterns properties;
    private final Validation validation;

    public DictConverter(NodeSettings node) {
        patterns = ElementPatterns.of(node);
        properties = new PropertyPatterns(node, "match_properties");
        validation = Validation.of(node);
    }

    @Override
    public Class<DictElement> elementType() {
        return DictElement.class;
    }

    @Override
    public boolean matches(DictElement dict, Match match) {
        return patterns.matches(dict.name(), dict.value(), match) && properties.matches(dict.value(), match);
    }

    @Override
    public Children children(DictElement dict, Scope scope) {
        validation.check(dict.value());
        return Children.of(dict.value());
    }
}
