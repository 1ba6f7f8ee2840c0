package dev.grazer.convert.table;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class TableConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of();
    }
}
