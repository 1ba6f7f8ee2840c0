package dev.grazer.convert.spss;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class SpssConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(ConverterType.builtIn(SpssConverter::new, "SPSSFile", "SPSSConverter"));
    }
}
