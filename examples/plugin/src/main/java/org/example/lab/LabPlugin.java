package org.example.lab;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.transform.TransformerPlugin;
import dev.grazer.transform.TransformerType;
import java.util.List;

/** What the jar offers. Grazer finds this class through the two files in META-INF/services. */
public final class LabPlugin implements ConverterPlugin, TransformerPlugin {
    /** What a cfood writes under {@code package}. It need not be a Java package. */
    private static final String PACKAGE = "lab";

    @Override
    public List<ConverterType> converters() {
        return List.of(
                new ConverterType(PACKAGE, List.of("SourceResolver"), SourceResolver::new),
                new ConverterType(PACKAGE, List.of("QuantitiesFromDict"), QuantitiesFromDict::new));
    }

    @Override
    public List<TransformerType> transformers() {
        return List.of(new TransformerType(PACKAGE, List.of("to_minutes"), parameters -> new ToMinutes()));
    }
}
