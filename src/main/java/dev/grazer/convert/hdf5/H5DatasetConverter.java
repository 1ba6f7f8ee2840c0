package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.Element;
import java.util.ArrayList;
import java.util.List;

final class H5DatasetConverter extends H5ElementConverter<H5DatasetElement>
        implements ReadingConverter<H5DatasetElement> {
    private final String arrayName;

    H5DatasetConverter(NodeSettings node) {
        super(H5DatasetElement.class, node);
        arrayName = node.node().name() + "_ndarray";
    }

    @Override
    public Children children(H5DatasetElement dataset, Scope scope) {
        List<Element> children = new ArrayList<>(Attributes.of(dataset.path(), dataset.header()));
        children.add(new H5NdarrayElement(arrayName, dataset.path()));
        return Children.of(children);
    }
}
