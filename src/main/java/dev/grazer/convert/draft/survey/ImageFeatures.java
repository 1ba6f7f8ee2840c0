package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.DictElement;
import dev.grazer.element.ElementPath;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the settings that microscopes keep inside an image's tags, and that the ready cfood has a part for. */
final class ImageFeatures {
    private record Feature(String name, String tag, Pattern start, String format) {}

    /** The patterns are those of the ready cfood. */
    private static final List<Feature> KNOWN = List.of(
            new Feature("ome", "ImageDescription", Pattern.compile("(?s)<.*<(\\w+:)?OME\\b|<OME\\b"), "xml"),
            new Feature("imagej", "ImageDescription", Pattern.compile("ImageJ="), "ini"),
            new Feature("thermo", "34682", Pattern.compile("\\[\\w+]"), "ini"),
            new Feature("zeiss", "34118", Pattern.compile("(?s).*\\nEHT = "), "ini"));

    static final List<String> ALL = KNOWN.stream().map(Feature::name).toList();

    private ImageFeatures() {}

    /** Reads the header and the settings in it, as a crawl will. */
    static void add(DataEntry image, Probe probe, Set<String> found) throws IOException {
        probe.forEachChild(FileFormat.INSTRUMENT.converter(), image.path, header -> {
            for (Feature feature : KNOWN) {
                Value text = ((DictElement) header.element())
                        .value()
                        .get(feature.tag())
                        .orElse(NullValue.NULL);
                if (text instanceof TextValue
                        && feature.start().matcher(text.text()).lookingAt()) {
                    ElementPath tag = header.child(ValueElement.of(feature.tag(), text));
                    probe.forEachChild(
                            "ParsedText", "format: " + feature.format(), tag, root -> found.add(feature.name()));
                }
            }
        });
    }
}
