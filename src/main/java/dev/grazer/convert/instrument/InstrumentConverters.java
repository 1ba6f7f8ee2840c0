package dev.grazer.convert.instrument;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.header.HeaderFormat;
import java.util.List;

/** The converter for the headers of instrument files. */
public final class InstrumentConverters implements ConverterPlugin {
    public static final String TYPE = "InstrumentFile";

    private final List<HeaderFormat> added;

    public InstrumentConverters() {
        this(List.of());
    }

    /** With the formats of plug-ins. */
    public InstrumentConverters(List<HeaderFormat> added) {
        this.added = List.copyOf(added);
    }

    @Override
    public List<ConverterType> converters() {
        return List.of(ConverterType.builtIn(node -> new InstrumentFileConverter(node, added), TYPE));
    }
}
