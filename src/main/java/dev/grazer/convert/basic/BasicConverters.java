package dev.grazer.convert.basic;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class BasicConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of();
    }
}
