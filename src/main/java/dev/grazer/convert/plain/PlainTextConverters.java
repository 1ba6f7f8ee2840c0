package dev.grazer.convert.plain;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.basic.DocumentConverter;
import java.util.List;

/** The converters for lines of text, and for the small formats that instruments keep their settings in. */
public final class PlainTextConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(TextFileConverter::new, "TextFile"),
                ConverterType.builtIn(JsonLinesConverter::new, "JSONLinesFile"),
                ConverterType.builtIn(node -> new DocumentConverter(node, IniReader::read), "INIFile"),
                ConverterType.builtIn(node -> new DocumentConverter(node, TomlReader::read), "TOMLFile"),
                ConverterType.builtIn(ParsedTextConverter::new, "ParsedText"));
    }
}
