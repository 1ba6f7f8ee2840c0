package dev.grazer.text.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JsonSchemaTest {
    private static final List<SchemaVersion> ONE_FOR_EACH_LIBRARY =
            List.of(SchemaVersion.DRAFT_7, SchemaVersion.DRAFT_2020_12);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: integer                                       | 3.0
            type: integer, minimum: 1                           | 123456789012345678901234567890
            type: string, format: email                         | no address
            properties: {format: {type: string, format: date}}  | {format: never}
            type: string, pattern: '^2024-'                     | 2024-05-01
            type: string, pattern: '(?P<n>\\d)'                 | a٣
            type: number, minimum: 0, maximum: 1                | .nan
            anyOf: [{exclusiveMaximum: 1}, {type: 'null'}]      | .nan
            items: {maximum: 1, allOf: [{minimum: 0}]}          | [0.5, .nan]
            minimum: 0                                          | .inf
            enum: [1, {a: [2.0, null]}]                         | {a: [2, null]}
            const: {format: x}                                  | {format: x}
            uniqueItems: true                                   | {a: 1, b: 1}
            multipleOf: 0.1                                     | 0.3
            required: ['2024', 'no']                            | {2024: a, no: null}
            """)
    void fittingDataPasses(String keywords, String data) {
        for (SchemaVersion draft : ONE_FOR_EACH_LIBRARY) {
            assertThatCode(() -> schema(draft, keywords).validate(yaml(data))).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            properties: {rpm: {maximum: 200}}            | {rpm: 900}     | at /rpm, 900 breaks the rule maximum: 200
            items: {properties: {a/b: {type: integer}}}  | [{a/b: 2.5}, {a/b: x}] | at /0/a/b, 2.5 breaks the rule type: "integer"
            enum: [fixed]                                | loose          | at the top, "loose" breaks the rule enum: ["fixed"]
            pattern: ^a                                  | "b\\n"         | at the top, "b\\n" breaks the rule pattern: "^a"
            const: 1                                     | true           | at the top, True breaks the rule const: 1
            maximum: 5                                   | .inf           | at the top, inf breaks the rule maximum: 5
            minimum: 5                                   | -.inf          | at the top, -inf breaks the rule minimum: 5
            type: integer                                | .nan           | at the top, nan breaks the rule type: "integer"
            enum: [1]                                    | .nan           | at the top, nan breaks the rule enum: [1]
            items: {maximum: 1}                          | [.nan, 2]      | at /1, 2 breaks the rule maximum: 1
            uniqueItems: true                            | [1, 1.0]       | [1, 1.0] breaks the rule uniqueItems: true
            if: {type: string}, else: {minimum: 3}       | 2              | at the top, 2 breaks the rule minimum: 3
            anyOf: [{minimum: 3}, {minimum: 3}]          | 2              | minimum: 3, and fits none of the other choices
            oneOf: [{minimum: 1}, {minimum: 2}]          | 2              | at the top, 2 breaks the rule oneOf (
            properties: {a: false}                       | {a: 1}         | at /a, 1 breaks the rule false (
            """)
    void violationNamesPlaceValueAndRule(String keywords, String data, String message) {
        for (SchemaVersion draft : ONE_FOR_EACH_LIBRARY) {
            assertThatThrownBy(() -> schema(draft, keywords).validate(yaml(data)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("does not fit the schema in cfood.yml: ")
                    .hasMessageContaining(message);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DRAFT_3")
    void missingAndSurplusKeysAreNamed(SchemaVersion draft) {
        assertThatThrownBy(() -> schema(draft, "required: [rotor]").validate(yaml("{}")))
                .hasMessageContainingAll("required", "rotor");
        assertThatThrownBy(() -> schema(draft, "additionalProperties: false").validate(yaml("{a: 1}")))
                .hasMessageMatching(".*additionalProperties \\(.*\\ba\\b.*");
    }

    @Test
    void theDraftDecidesWhatAKeywordMeans() {
        assertThatThrownBy(() -> schema(SchemaVersion.DRAFT_4, "maximum: 3, exclusiveMaximum: true")
                        .validate(yaml("3")))
                .hasMessageContaining("exclusiveMaximum");
        assertThatThrownBy(() -> schema(SchemaVersion.DRAFT_2019_09, "items: [{type: string}]")
                        .validate(yaml("[3]")))
                .hasMessageContaining("at /0, 3 breaks");
        assertThatCode(() -> schema(SchemaVersion.DRAFT_7, "prefixItems: [{type: string}]")
                        .validate(yaml("[3]")))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"title: none", "$schema: 'http://json-schema.org/schema#'"})
    void withoutAKnownDraftItIsTheLatest(String head) {
        JsonSchema schema =
                JsonSchema.inline(yaml("{" + head + ", prefixItems: [{type: string}]}"), cfood(), Warnings.IGNORE);

        assertThatThrownBy(() -> schema.validate(yaml("[3]"))).hasMessageContaining("at /0, 3 breaks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: strnig                      | strnig
            properties: {a: {required: true}, b: {minimum: low}} | properties
            pattern: '('                      | the ( is never closed
            $ref: '#/definitions/missing'     | definitions
            $ref: missing.json                | a $ref leads to "missing.json", which is no file
            $ref: '#'                         | round in a circle
            definitions: {a: {allOf: [{$ref: '#/definitions/a'}]}}, items: {$ref: '#/definitions/a'} | round in a circle
            """)
    void badSchemaIsAFault(String keywords, String reason) {
        for (SchemaVersion draft : ONE_FOR_EACH_LIBRARY) {
            assertThatThrownBy(() -> schema(draft, keywords).validate(yaml("[1]")))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("the schema in cfood.yml cannot be used: ")
                    .hasMessageContaining(reason)
                    .hasMessageNotContaining("Exception");
        }
    }

    @Test
    void schemaMustBeAMapping() {
        assertThatThrownBy(() -> JsonSchema.inline(yaml("[a]"), cfood(), Warnings.IGNORE))
                .hasMessageContaining("cannot be used");
    }

    @ParameterizedTest
    @EnumSource
    void referenceToAFileBesideTheSchemaIsFollowed(SchemaVersion draft) throws IOException {
        Path schemas = Files.createDirectory(folder.resolve("Prüfung 1"));
        Files.writeString(schemas.resolve("größen.json"), """
                {"definitions": {"mass": {"maximum": 5, "format": "date"}}}""");
        Path main = Files.writeString(schemas.resolve("main.json"), """
                {"$schema": "%s", "items": {"$ref": "größen.json#/definitions/mass"}}""".formatted(draft.id()));
        JsonSchema schema = JsonSchema.read(new UserFile(main, "main.json"), Warnings.IGNORE);

        schema.validate(yaml("[5, text, .nan]"));
        assertThatThrownBy(() -> schema.validate(yaml("[5, 6]")))
                .hasMessage("does not fit the schema main.json: at /1, 6 breaks the rule maximum: 5");
    }

    @ParameterizedTest
    @EnumSource
    void schemaMayReferToItself(SchemaVersion draft) {
        JsonSchema tree = schema(draft, "type: array, items: {$ref: '#'}");

        tree.validate(yaml("[[], [[]]]"));
        assertThatThrownBy(() -> tree.validate(yaml("[[], [[7]]]"))).hasMessageContaining("at /1/0/0, 7 breaks");
    }

    @Test
    void nothingIsFetchedFromTheNetwork() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, 2);
            exchange.getResponseBody().write(new byte[] {'{', '}'});
            exchange.close();
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/any.json";
            for (SchemaVersion draft : SchemaVersion.values()) {
                String id = draft.compareTo(SchemaVersion.DRAFT_4) <= 0 ? "id" : "$id";
                for (String keywords : List.of(
                        "items: {$ref: '%s'}", "items: {$ref: 'jar:%s!/a'}", id + ": '%s', items: {$ref: b.json}")) {
                    assertThatThrownBy(() ->
                                    schema(draft, keywords.formatted(address)).validate(yaml("[1]")))
                            .hasMessageContaining("nothing is fetched from the network");
                }
            }
            JsonSchema.inline(yaml("{$schema: '" + address + "'}"), cfood(), Warnings.IGNORE)
                    .validate(yaml("1"));
            assertThat(requests).hasValue(0);

            URI.create(address).toURL().openStream().close();
            assertThat(requests).as("the listener counts a request").hasValue(1);
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        properties: {a: {required: true}}        | {a: 1}       | {}
        type: [string, {minimum: 2}]             | 3            | 1
        disallow: [string], divisibleBy: 2       | 4            | 3
        disallow: string, type: any              | 4            | x
        extends: {maximum: 2}, not: {}           | 1            | 3
        dependencies: {a: b}                     | {a: 1, b: 1} | {a: 1}
        """)
    void draft3HasItsOwnWords(String keywords, String good, String bad) {
        JsonSchema schema = schema(SchemaVersion.DRAFT_3, keywords);

        assertThat(fits(schema, good)).isTrue();
        assertThat(fits(schema, bad)).isFalse();
    }

    @Test
    void aReferenceThatLeadsNowhereCountsOnlyOnceDataReachesIt() {
        for (SchemaVersion draft : ONE_FOR_EACH_LIBRARY) {
            JsonSchema schema = schema(
                    draft,
                    "properties: {a: {$ref: '#/definitions/a'}, b: {$ref: gone.json}}, definitions: {a: {maximum: 1}}");

            assertThat(fits(schema, "{a: 1}")).isTrue();
            assertThat(fits(schema, "{a: 2}")).isFalse();
            assertThatThrownBy(() -> schema.validate(yaml("{b: 1}")))
                    .hasMessageContainingAll("cannot be used", "gone.json");
        }
    }

    @Test
    void threadsShareOneSchema() {
        for (SchemaVersion draft : ONE_FOR_EACH_LIBRARY) {
            JsonSchema schema = schema(draft, "definitions: {n: {maximum: 99}}, items: {$ref: '#/definitions/n'}");

            assertThat(IntStream.range(0, 400).parallel().filter(n -> fits(schema, "[" + n + "]")))
                    .hasSize(100);
        }
    }

    private static boolean fits(JsonSchema schema, String data) {
        try {
            schema.validate(yaml(data));
            return true;
        } catch (InputException violation) {
            return false;
        }
    }

    private JsonSchema schema(SchemaVersion draft, String keywords) {
        return JsonSchema.inline(yaml("{$schema: '" + draft.id() + "', " + keywords + "}"), cfood(), Warnings.IGNORE);
    }

    private UserFile cfood() {
        return new UserFile(folder.resolve("cfood.yml"), "cfood.yml");
    }

    private static Value yaml(String text) {
        return YamlReader.parse(text, "test.yml", Warnings.IGNORE).value();
    }
}
