package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;

final class H5GroupConverter extends H5ElementConverter<H5GroupElement> implements ReadingConverter<H5GroupElement> {
    H5GroupConverter(NodeSettings node) {
        super(H5GroupElement.class, node);
    }

    @Override
    public Children children(H5GroupElement group, Scope scope) {
        return group.tree().children(group.path(), group.header());
    }
}
