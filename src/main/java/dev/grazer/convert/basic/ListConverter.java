package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.ListElement;
import org.jspecify.annotations.Nullable;

/** A list, matched by its name alone. Its children are its items. */
public class ListConverter implements ReadingConverter<ListElement> {
    private final @Nullable NodePattern name;

    public ListConverter(NodeSettings node) {
        name = ElementPatterns.namePattern(node).orElse(null);
    }

    @Override
    public Class<ListElement> elementType() {
        return ListElement.class;
    }

    @Override
    public boolean matches(ListElement list, Match match) {
        return match.testIfGiven(name, list.name());
    }

    @Override
    public Children children(ListElement list, Scope scope) {
        return Children.of(list.value());
    }
}
