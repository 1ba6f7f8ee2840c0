package dev.grazer.text.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.resource.ResourceLoader;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Drafts 2019-09 and 2020-12. */
final class NetworkntValidator implements Validator {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectMapper EXACT_NUMBERS =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final Schema schema;

    private NetworkntValidator(Schema schema) {
        schema.initializeValidators();
        this.schema = schema;
    }

    static Validator load(Value schema, SchemaVersion draft, SchemaFiles files) {
        SchemaRegistry registry = registry(draft, files);
        // The library passes over most mistakes in a schema, which would then let bad data through.
        Optional<Violation> mistake =
                new NetworkntValidator(registry.getSchema(SchemaLocation.of(draft.id()))).firstViolation(schema);
        if (mistake.isPresent()) {
            throw new InputException(mistake.get().describe(schema));
        }
        return new NetworkntValidator(
                registry.getSchema(SchemaLocation.of(files.base().toString()), json(schema)));
    }

    /** The library finds the drafts' own schemas in its jar, and asks the given files for all others. */
    private static SchemaRegistry registry(SchemaVersion draft, SchemaFiles files) {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .locale(Locale.ENGLISH)
                .formatAssertionsEnabled(false)
                .regularExpressionFactory(source -> PythonPattern.compile(source, false)::occursIn)
                .build();
        ResourceLoader loader = address -> () -> new ByteArrayInputStream(
                json(files.read(address.toString())).toString().getBytes(UTF_8));
        return SchemaRegistry.withDefaultDialectId(
                draft.id(),
                builder -> builder.schemaRegistryConfig(config)
                        .nodeReader(reader -> reader.jsonMapper(EXACT_NUMBERS))
                        .resourceLoaders(loaders -> loaders.add(loader)));
    }

    @Override
    public Optional<Violation> firstViolation(Value data) {
        return schema.validate(json(data)).stream().findFirst().map(NetworkntValidator::violation);
    }

    private static Violation violation(Error error) {
        String setting =
                error.getSchemaNode() == null ? "" : error.getSchemaNode().toString();
        return new Violation(
                steps(error.getInstanceLocation()),
                error.getKeyword(),
                setting,
                error.getMessage(),
                steps(error.getEvaluationPath()).contains("anyOf"));
    }

    private static List<String> steps(NodePath path) {
        return IntStream.range(0, path.getNameCount()).mapToObj(path::getName).toList();
    }

    private static JsonNode json(Value value) {
        if (value instanceof MappingValue mapping) {
            ObjectNode object = NODES.objectNode();
            for (int i = 0; i < mapping.size(); i++) {
                object.set(mapping.name(i), json(mapping.value(i)));
            }
            return object;
        }
        if (value instanceof ListValue list) {
            ArrayNode array = NODES.arrayNode();
            list.items().forEach(item -> array.add(json(item)));
            return array;
        }
        if (value instanceof BooleanValue truth) {
            return NODES.booleanNode(truth.value());
        }
        return SchemaNumbers.of(value)
                .map(NetworkntValidator::number)
                .orElseGet(() -> value.isNull() ? NODES.nullNode() : NODES.textNode(value.text()));
    }

    private static JsonNode number(Number number) {
        if (number instanceof BigDecimal decimal) {
            return DecimalNode.valueOf(decimal);
        }
        if (number instanceof BigInteger big) {
            return NODES.numberNode(big);
        }
        return number instanceof Integer small ? NODES.numberNode(small) : NODES.numberNode(number.longValue());
    }
}
