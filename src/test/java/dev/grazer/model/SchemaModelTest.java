package dev.grazer.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.entity.Entity;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schemas here are written with single quotes, to spare the escapes. */
class SchemaModelTest {
    private final List<String> warnings = new ArrayList<>();

    private List<Entity> entities(String schema) {
        ModelReader reader = new ModelReader(SchemaOptions.DEFAULT, null, warnings::add);
        return reader.parse(schema.replace('\'', '"'), UserFile.of(Path.of("s.json")))
                .entities();
    }

    private String readMembers(String members) {
        return Outline.of(entities("{'title': 'A', 'properties': {" + members + "}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [] | ``
            [{'title': 'A', 'properties': {'b': {'$ref': '#/1'}}}, {'title': 'B', 'type': 'object'}] | RecordType B; RecordType A (B RECOMMENDED)
            {'$ref': '#/d/a~1b~0%20+', 'd': {'a/b~ +': {'title': 'x', 'type': ['integer']}}} | Property x INTEGER
            {'title': 'e', 'enum': [1.5e2, true, null, 'a', 'a']} | RecordType e; Record 150.0 <e:NONE; Record True <e:NONE; Record None <e:NONE; Record a <e:NONE
            {'title': 'x', 'items': {'type': ['null', 'number']}} | Property x LIST<DOUBLE>
            {'title': 'x', 'description': 'outer', 'items': {'type': 'object', 'description': 'inner'}} | RecordType x 'inner'
            {'title': 'A', 'properties': {'name': {'type': ['string', 'number']}}} | RecordType A
            {'title': 'A', 'properties': {'x': {'type': 'string'}, 'B': {'properties': {'x': {}}}}} | Property x TEXT; RecordType B (x RECOMMENDED); RecordType A (x RECOMMENDED) (B RECOMMENDED)
            {'title': 'A', 'type': 'object', 'minimum': 'x', 'definitions': {'unused': {'type': 7}}} | RecordType A
            {'title': 'A', 'properties': {'A': {'items': {'$ref': '#'}}}} | RecordType A (A RECOMMENDED LIST<A>)
            {'title': 'A', 'patternProperties': {'.': {'$ref': '#'}}} | Property __matched_pattern TEXT; RecordType A (A RECOMMENDED)
            {'title': 'A', 'patternProperties': {'.': {'$ref': '#/d'}}, 'd': {'patternProperties': {'.': {'$ref': '#/d'}}}} | Property __matched_pattern TEXT; RecordType AEntry 'pattern: .' (AEntry RECOMMENDED) (__matched_pattern OBLIGATORY); RecordType A (AEntry RECOMMENDED)
            """)
    void readsEntities(String schema, String expected) {
        assertThat(Outline.of(entities(schema))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'x': {'type': 'string', 'oneOf': []} | Property x TEXT; RecordType A (x RECOMMENDED) | #/properties/x: "x": "oneOf" is ignored
            'x': {'type': 'object', 'additionalProperties': {'type': 'string'}} | RecordType x; RecordType A (x RECOMMENDED) | "additionalProperties" is ignored
            'x': {'items': {'type': 'integer', 'enum': [1]}} | Property x LIST<INTEGER>; RecordType A (x RECOMMENDED) | values are not enforced
            'x': {'enum': ['', 'a']} | RecordType x; RecordType A (x RECOMMENDED); Record a <x:NONE | cannot name a Record
            'x': {'type': 'string'}, 'y': {'title': 'x', 'type': 'string'} | Property x TEXT; RecordType A (x RECOMMENDED) (x RECOMMENDED) | the keys "x" and "y" both become
            'x': {'type': 'string'}, 'B': {'properties': {'x': {'type': 'number'}}} | Property x TEXT; RecordType B (x RECOMMENDED); RecordType A (x RECOMMENDED) (B RECOMMENDED) | "x": keeps the meaning that it has from s.json#/properties/x
            'x': {'enum': ['a']}, 'B': {'properties': {'x': {'enum': ['b']}}} | RecordType x; RecordType B (x RECOMMENDED); RecordType A (x RECOMMENDED) (B RECOMMENDED); Record a <x:NONE | "x": keeps the meaning
            'A': {'type': 'string', 'description': 'inner'} | RecordType A (A RECOMMENDED TEXT 'inner') | "A": replaces the different Property
            'M': {'type': 'string'}, 'l': {'items': {'title': 'M', 'type': 'object'}} | RecordType M; Property l LIST<M>; RecordType A (M RECOMMENDED TEXT) (l RECOMMENDED) | "M": replaces the different Property
            """)
    void warnsAndGoesOn(String members, String expected, String warning) {
        assertThat(readMembers(members)).isEqualTo(expected);
        assertThat(warnings).singleElement().asString().startsWith("s.json#").contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type': 'strng'} | the type "strng" is none of string, integer, number, boolean, null, object, array; did you mean "string"?
            {'type': ['string', 'number']} | the type must be one type
            {'type': 'string', 'title': 5} | title must be a text, not 5
            {'type': 'string', 'required': true} | required must be an array, not true
            {'type': 'object', 'properties': []} | properties must be an object, not an array
            {'type': 'array', 'items': [{}]} | items must be one schema, not an array
            {'type': 'array', 'items': true} | --array-item-type x=DATATYPE or --ignore-unspecified-array-items
            {'items': {'items': {'type': 'string'}}} | is an array of arrays
            {'patternProperties': {'^a': {'type': 'array'}}} | the pattern "^a" describes arrays
            {'title': 'name', 'type': 'integer'} | is the record's own name
            true | must be an object
            {'$ref': 'https://example.invalid/s.json'} | is a URL, and nothing is fetched
            {'$ref': 'absent.json#/a'} | the reference "absent.json#/a" leads nowhere: there is no such file
            {'$ref': '#/propertes/x'} | there is no "propertes"; did you mean "properties"?
            {'$ref': '#/properties/x'} | leads back to itself
            """)
    void faultNamesPointerAndCause(String element, String message) {
        assertThatThrownBy(() -> readMembers("'x': " + element))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.json#/properties/x")
                .hasMessageContaining(message);
    }

    @Test
    void rootNeedsATitle() {
        assertThatThrownBy(() -> entities("{'type': 'object'}"))
                .hasMessageContainingAll("title", "--no-top-level-recordtype");
    }

    @Test
    void typesThatAllHoldEachOtherAreReadOnce() {
        String members = joined(25, i -> "'list%d': {'items': {'$ref': '#/d/%d'}}".formatted(i, i));
        String types = joined(25, i -> "'%d': {'title': 'T%d', 'properties': {%s}}".formatted(i, i, members));

        assertThat(entities("{'$ref': '#/d/0', 'd': {" + types + "}}")).hasSize(50);
        assertThat(warnings).isEmpty();
    }

    @Test
    void referencesNestedPastTheLimitAreRefused() {
        String chain = joined(
                1000, i -> "'%d': {'title': 'T%d', 'properties': {'next': {'$ref': '#/d/%d'}}}".formatted(i, i, i + 1));

        assertThatThrownBy(() -> entities("{'$ref': '#/d/0', 'd': {" + chain + "}}"))
                .hasMessageContainingAll("s.json#/d/300", "GRAZER_LIMIT_SCHEMA_DEPTH");
    }

    @Test
    void referencesThatDoubleAtEachLevelAreRefused() {
        String levels = joined(
                40,
                i -> "'%d': {'patternProperties': {'a': {'$ref': '#/d/%d'}, 'b': {'$ref': '#/d/%d'}}}"
                        .formatted(i, i + 1, i + 1));
        String schema = "{'title': 'A', 'properties': {'x': {'$ref': '#/d/0'}}, 'd': {" + levels
                + ", '40': {'type': 'string'}}}";

        System.setProperty("grazer.limit.schema-elements", "2000");
        try {
            assertThatThrownBy(() -> entities(schema))
                    .hasMessageContainingAll("more than 2000", "GRAZER_LIMIT_SCHEMA_ELEMENTS");
        } finally {
            System.clearProperty("grazer.limit.schema-elements");
        }
    }

    private static String joined(int count, Function<Integer, String> item) {
        return IntStream.range(0, count).boxed().map(item).collect(Collectors.joining(", "));
    }
}
