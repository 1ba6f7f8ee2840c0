package dev.grazer.convert.hdf5;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class Hdf5Converters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(H5FileConverter::new, "H5File"),
                ConverterType.builtIn(H5GroupConverter::new, "H5Group"),
                ConverterType.builtIn(H5DatasetConverter::new, "H5Dataset"),
                ConverterType.builtIn(H5NdarrayConverter::new, "H5Ndarray"));
    }
}
