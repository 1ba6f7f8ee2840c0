package dev.grazer.model;

import static dev.grazer.text.Messages.quote;

import dev.grazer.store.Store;
import dev.grazer.text.Names;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.yaml.YamlReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads data models: a file whose name ends in {@code .json} as a JSON schema, any other as YAML. */
public final class ModelReader {
    private final SchemaOptions options;
    private final @Nullable Store store;
    private final Warnings warnings;

    /**
     * Prepares to read.
     *
     * @param store where {@code extern} names are looked up; without one they are an error
     */
    public ModelReader(SchemaOptions options, @Nullable Store store, Warnings warnings) {
        this.options = options;
        this.store = store;
        this.warnings = warnings;
    }

    public DataModel read(UserFile file) {
        return parse(TextFiles.read(file, warnings), file);
    }

    /** Reads text as if it stood in the given file, which need not exist. */
    public DataModel parse(String text, UserFile file) {
        List<ModelEntity> members = Names.fold(file.shown()).endsWith(".json") ? schema(text, file) : yaml(text, file);
        warnOfCaseVariants(members);
        return new DataModel(members);
    }

    private List<ModelEntity> schema(String text, UserFile file) {
        Schema document = new ModelSchemaFiles(warnings).start(file, JsonReader.parse(text, file.shown(), warnings));
        return new SchemaModelReader(options, warnings).read(document);
    }

    private List<ModelEntity> yaml(String text, UserFile file) {
        if (!options.equals(SchemaOptions.DEFAULT)) {
            warnings.warn(file.location(), "is read as YAML, so the options for JSON schemas have no effect");
        }
        return new YamlModelReader(store, warnings).read(YamlReader.parse(text, file.shown(), warnings));
    }

    private void warnOfCaseVariants(List<ModelEntity> members) {
        Map<String, String> spellings = new HashMap<>();
        for (ModelEntity member : members) {
            if (member.kind() != ModelEntity.Kind.ENUM_RECORD) {
                String other = spellings.putIfAbsent(Names.fold(member.name()), member.name());
                if (other != null) {
                    member.place()
                            .warn(
                                    warnings,
                                    "differs from " + quote(other) + " only in letter case, which a store ignores");
                }
            }
        }
    }
}
