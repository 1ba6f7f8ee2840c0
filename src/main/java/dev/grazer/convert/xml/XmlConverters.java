package dev.grazer.convert.xml;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class XmlConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(XmlFileConverter::new, "XMLFile"),
                ConverterType.builtIn(XmlTagConverter::new, "XMLTag"),
                ConverterType.builtIn(XmlAttributeConverter::new, "XMLAttributeNode"),
                ConverterType.builtIn(XmlTextConverter::new, "XMLTextNode"));
    }
}
