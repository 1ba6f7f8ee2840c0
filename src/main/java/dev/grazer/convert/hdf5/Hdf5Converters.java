package dev.grazer.convert.hdf5;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class Hdf5Converters implements ConverterPlugin {
    /** The name of the child that holds the value of a dataset. */
    public static final String VALUE_NAME = "#value";

    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(H5FileConverter::new, "H5File"),
                ConverterType.builtIn(H5GroupConverter::new, "H5Group"),
                ConverterType.builtIn(H5DatasetConverter::new, "H5Dataset"),
                ConverterType.builtIn(H5NdarrayConverter::new, "H5Ndarray"));
    }
}
