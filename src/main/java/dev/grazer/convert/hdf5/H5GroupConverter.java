package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;

final class H5GroupConverter extends H5ElementConverter<H5GroupElement> implements ReadingConverter<H5GroupElement> {
    private final AttributePatterns attributes;

    H5GroupConverter(NodeSettings node) {
        super(H5GroupElement.class, node);
        attributes = new AttributePatterns(node);
    }

    @Override
    public boolean matches(H5GroupElement group, Match match) {
        return super.matches(group, match) && attributes.match(group.path(), group.header(), match);
    }

    @Override
    public Children children(H5GroupElement group, Scope scope) {
        return group.tree().children(group.path(), group.header());
    }
}
