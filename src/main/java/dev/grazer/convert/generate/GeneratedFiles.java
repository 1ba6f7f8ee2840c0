package dev.grazer.convert.generate;

import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.List;

/** The files that a generator writes for one input, as a start for a person to edit. */
public final class GeneratedFiles {
    private final Source source;
    private final List<String> properties;

    GeneratedFiles(Source source, UserFile input, Warnings warnings) {
        this.source = source;
        this.properties = PropertyNames.of(source);
        for (int i = 0; i < properties.size(); i++) {
            String column = source.columns().get(i).name();
            if (!column.equals(properties.get(i))) {
                warnings.warn(
                        input.location(),
                        "the column " + Messages.quote(column) + " becomes the property "
                                + Messages.quote(properties.get(i)) + ", since its own name cannot be used");
            }
        }
    }

    /** With {@code forCrawl}, it also has the record types that the cfood makes. */
    public String model(boolean forCrawl) {
        return ModelFileText.of(source, properties, forCrawl);
    }

    /** With {@code forCrawl}, it also sets what the identifiables need. */
    public String cfood(boolean forCrawl) {
        return CfoodText.of(source, properties, forCrawl);
    }

    public String identifiables() {
        YamlText text = new YamlText()
                .add(0, "# What tells the records apart. A row is known by its place, so a row that moves overwrites")
                .add(0, "# another. If some columns identify a row, list them instead of " + RecordKeys.ROW_PLACE + ".")
                .add(0, source.format().rowRecord + ": [" + RecordKeys.ROW_PLACE + "]");
        if (source.format() == Source.Format.CSV) {
            text.add(0, RecordKeys.FOLDER + ": [name]");
        }
        source.labelTypes().keySet().forEach(type -> text.add(0, YamlQuoting.key(type) + " [name]"));
        return text.toString();
    }
}
