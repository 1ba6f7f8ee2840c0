package dev.grazer.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registrable;
import dev.grazer.cfood.Registry;
import dev.grazer.conformance.SoundCfoods;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.schema.JsonSchema;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import dev.grazer.transform.BuiltInTransformers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps docs/cfood.schema.json in step with the converters and functions. */
class CfoodSchemaTest {
    private static final Path FILE = Path.of("docs/cfood.schema.json");
    private static final JsonSchema SCHEMA = JsonSchema.read(UserFile.of(FILE), Warnings.IGNORE);

    private static Stream<ConverterType> builtInTypes() {
        return ServiceLoader.load(ConverterPlugin.class).stream()
                .flatMap(plugin -> plugin.get().converters().stream())
                .filter(type -> type.packageName().equals(Registrable.BUILT_IN));
    }

    private static JsonNode schema() throws IOException {
        return Grazer.JSON.readTree(FILE.toFile());
    }

    @Test
    void eachTypeHasTheKeysThatItsConverterReads() throws IOException {
        JsonNode schema = schema();
        JsonNode node = schema.at("/definitions/activeNode");
        Map<String, Set<String>> documented = new TreeMap<>();
        for (JsonNode rule : node.get("allOf")) {
            Set<String> keys = names(rule.at("/then/properties"));
            keys.addAll(names(node.get("properties")));
            String types = rule.at("/if/properties/type/$ref").asText().substring(1);
            schema.at(types + "/enum").forEach(type -> documented.put(type.asText(), keys));
        }
        Map<String, Set<String>> read = new TreeMap<>();
        builtInTypes()
                .forEach(type -> type.spellings().stream()
                        .filter(name -> !name.endsWith("ConverterConverter"))
                        .forEach(name -> read.put(name, keysReadBy(type))));

        assertThat(documented.keySet()).isEqualTo(read.keySet());
        read.forEach((type, keys) -> assertThat(documented.get(type)).as(type).isEqualTo(keys));
    }

    @Test
    void everyFunctionIsThere() throws IOException {
        assertThat(names(schema().at("/definitions/function/properties")))
                .containsExactlyInAnyOrderElementsOf(new BuiltInTransformers()
                        .transformers().stream()
                                .flatMap(function -> function.spellings().stream())
                                .toList());
    }

    @Test
    void soundCfoodsAreValid() throws IOException {
        List<Path> folders = new ArrayList<>(SoundCfoods.folders());
        folders.add(Path.of("examples/lab"));
        for (Path folder : folders) {
            for (CfoodNode node : Cfood.load(UserFile.of(folder.resolve("cfood.yml")), Warnings.IGNORE)
                    .nodes()) {
                Value tree = new MappingValue(
                        List.of(MappingValue.Key.of(node.name())),
                        List.of(node.definition().value()));
                assertThatCode(() -> SCHEMA.validate(tree))
                        .as(folder.toString())
                        .doesNotThrowAnyException();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: {type: Directory, subtree: {b: {type: SimpleFile, match: 5}}}",
                "a: {type: Directory, records: {R: {mass: {unit: g}}}}",
                "a: {type: Dict, transform: {t: {in: $x, out: $y}}}",
                "metadata: {Converters: {Mine: {package: lab}}}"
            })
    void mistakeIsInvalid(String cfood) {
        Value document = YamlReader.parse(cfood, "cfood.yml", Warnings.IGNORE).value();

        assertThatCode(() -> SCHEMA.validate(document)).isInstanceOf(InputException.class);
    }

    private static Set<String> keysReadBy(ConverterType type) {
        YamlNode.Mapping definition = (YamlNode.Mapping)
                YamlReader.parse("record_from_dict: {variable_name: R}", "cfood.yml", Warnings.IGNORE);
        CfoodContext context = new CfoodContext(
                UserFile.of(Path.of("cfood.yml")),
                Path.of(""),
                new Registry<>("function", List.of(), List.of(), Warnings.IGNORE),
                new Digest(),
                Warnings.IGNORE);
        NodeSettings settings =
                new NodeSettings(new CfoodNode("a", "a", "", definition, List.of(), definition.where()), null, context);
        type.factory().create(settings);
        return new TreeSet<>(settings.keysAskedFor());
    }

    private static Set<String> names(JsonNode object) {
        Set<String> names = new TreeSet<>();
        object.fieldNames().forEachRemaining(names::add);
        return names;
    }
}
