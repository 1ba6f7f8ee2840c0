package dev.grazer.convert.basic;

import static dev.grazer.convert.ConverterType.builtIn;
import static dev.grazer.element.ScalarElement.Kind.BOOLEAN;
import static dev.grazer.element.ScalarElement.Kind.FLOAT;
import static dev.grazer.element.ScalarElement.Kind.INTEGER;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.FileConverter;
import java.util.List;

/** The converters for folders, JSON, YAML and Markdown, and for the values that every format yields. */
public final class BasicConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                builtIn(DirectoryConverter::new, "Directory"),
                builtIn(FileConverter::new, "SimpleFile", "File"),
                builtIn(MarkdownConverter::new, "MarkdownFile"),
                builtIn(JsonFileConverter::new, "JSONFile"),
                builtIn(DocumentConverter::yaml, "YAMLFile"),
                builtIn(SidecarsConverter::new, "Sidecars"),
                builtIn(DictConverter::new, "DictElement", "Dict", "DictDictElement"),
                builtIn(PropertiesFromDictConverter::new, "PropertiesFromDictElement", "PropertiesFromDict"),
                builtIn(ListConverter::new, "ListElement", "DictListElement"),
                builtIn(ScalarConverter::new, "TextElement", "DictTextElement"),
                builtIn(node -> ScalarConverter.of(node, INTEGER), "IntegerElement", "DictIntegerElement"),
                builtIn(node -> ScalarConverter.of(node, FLOAT, INTEGER), "FloatElement", "DictFloatElement"),
                builtIn(node -> ScalarConverter.of(node, BOOLEAN, INTEGER), "BooleanElement", "DictBooleanElement"),
                builtIn(DateConverter::date, "Date", "DateElement"),
                builtIn(DateConverter::dateTime, "Datetime", "DatetimeElement"),
                builtIn(SplitTextConverter::new, "SplitText"),
                builtIn(TransformTextConverter::new, "TransformText"));
    }
}
