package dev.grazer.convert.hdf5;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class Hdf5Converters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of();
    }
}
