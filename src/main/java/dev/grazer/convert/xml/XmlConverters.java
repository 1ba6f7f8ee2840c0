package dev.grazer.convert.xml;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class XmlConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of();
    }
}
