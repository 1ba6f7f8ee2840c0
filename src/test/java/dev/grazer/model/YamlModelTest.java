package dev.grazer.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlModelTest {
    private final List<String> warnings = new ArrayList<>();

    private String read(String yaml) {
        ModelReader reader = new ModelReader(SchemaOptions.DEFAULT, null, warnings::add);
        return Outline.of(reader.parse(yaml, UserFile.of(Path.of("model.yml"))).entities());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {} | ``
            {extern: null, A: {parent: null, enum-names: null, obligatory_properties: null}} | RecordType A
            {a: {datatype: TEXT, role: File}} | Property a TEXT
            {a: {datatype: "List&lt;TEXT&gt;"}} | Property a LIST<TEXT>
            {a: {datatype: Listing}, Listing: } | Property a Listing; RecordType Listing
            {value: {datatype: TEXT}} | Property value TEXT
            {a: {datatype: TEXT, parent: b}, r: {role: Record, parent: B}} | Property a TEXT <b:NONE; Record r <B:NONE
            {A: {enum-names: [1, x, x]}} | RecordType A; Record 1 <A:NONE; Record x <A:NONE
            {A: {suggested_properties: {parent: , enum-names: }}} | RecordType A (parent SUGGESTED) (enum-names SUGGESTED); RecordType parent; RecordType enum-names
            {A: {suggested_properties: {B: {importance: OBLIGATORY}}}, B: {unit: m}} | RecordType A (B OBLIGATORY); RecordType B [m]
            {A: {suggested_properties: {B: }, obligatory_properties: {B: }}} | RecordType A (B SUGGESTED) (B OBLIGATORY); RecordType B
            {A: {suggested_properties: {B: {suggested_properties: {c: {datatype: FILE}}}}}} | RecordType A (B SUGGESTED); RecordType B (c SUGGESTED); Property c FILE
            {a: &a {datatype: DOUBLE, unit: m}, b: {<<: *a, unit: s}} | Property a DOUBLE [m]; Property b DOUBLE [s]
            """)
    void readsEntities(String yaml, String entities) {
        assertThat(read(yaml)).isEqualTo(entities);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {A: {obligatory_properties: {x: {datatype: LIST<TEXT>}}, recommended_properties: {x: {datatype: LIST<FILE>}}}} | RecordType A (x OBLIGATORY LIST<TEXT>) (x RECOMMENDED); Property x LIST<FILE>
            {x: {datatype: DOUBLE, unit: m}, A: {suggested_properties: {x: {datatype: LIST<DOUBLE>, unit: s, value: 1}}}} | Property x DOUBLE [m]; RecordType A (x SUGGESTED LIST<DOUBLE> [s] =[1.0])
            {x: {datatype: LIST<DOUBLE>, unit: m}, A: {suggested_properties: {x: {datatype: LIST<DOUBLE>, unit: s}}}} | Property x LIST<DOUBLE> [m]; RecordType A (x SUGGESTED [s])
            {x: {datatype: LIST<DOUBLE>}, A: {suggested_properties: {x: {datatype: LIST<DOUBLE>, unit: s}}}} | Property x LIST<DOUBLE> [s]; RecordType A (x SUGGESTED)
            {A: {suggested_properties: {x: {datatype: LIST<TEXT>, value: a}}}} | RecordType A (x SUGGESTED =['a']); Property x LIST<TEXT>
            {B: {description: one}, A: {suggested_properties: {B: {datatype: LIST<B>, description: two}}}} | RecordType B 'two'; RecordType A (B SUGGESTED LIST<B>)
            {A: {suggested_properties: {B: {datatype: LIST<B>, description: one}}}, B: {description: two}} | RecordType A (B SUGGESTED LIST<B>); RecordType B 'two'
            {x: {description: d}, A: {suggested_properties: {x: {datatype: LIST<TEXT>}}}} | Property x LIST<TEXT> 'd'; RecordType A (x SUGGESTED)
            {B: {role: RecordType}, A: {suggested_properties: {B: {datatype: LIST<Elsewhere>}}}} | RecordType B; RecordType A (B SUGGESTED LIST<Elsewhere>)
            """)
    void listEntriesStandBesideDefinitions(String yaml, String entities) {
        assertThat(read(yaml)).isEqualTo(entities);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DOUBLE | 20 | 20.0
            DOUBLE | "1e3" | 1000.0
            INTEGER | 3.0 | 3
            INTEGER | "12" | 12
            BOOLEAN | "tRue" | True
            TEXT | 1.5 | '1.5'
            DATETIME | 2024-03-01 | '2024-03-01'
            DATETIME | 2024-03-01 10:00:00+01:00 | '2024-03-01T10:00:00+01:00'
            REFERENCE | "17" | 17
            REFERENCE | Ada | 'Ada'
            LIST<INTEGER> | 4 | [4]
            LIST<DOUBLE> | [1, null] | [1.0, None]
            """)
    void convertsValues(String datatype, String written, String converted) {
        assertThat(read("a:\n  datatype: %s\n  value: %s".formatted(datatype, written)))
                .isEqualTo("Property a " + datatype + " =" + converted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {A: 5} | RecordType A | "A": the value "5" is ignored at the top level
            {A: {importance: suggested}} | RecordType A | "A": importance has no effect
            {A: {suggested_properties: {unit: m}}} | RecordType A | "A": the keyword "unit" cannot name a property
            {A: , a: } | RecordType A; RecordType a | "a": differs from "A" only in letter case
            {1.50: } | RecordType 1.5 | the name 1.50 as text, so the entity is named "1.5"
            {~: } | RecordType None | the name ~ as text, so the entity is named "None"
            {NO: {unit: a}, off: {unit: b}} | RecordType False [b] | the key "False" occurs twice
            {a: {datatype: LIST<TEXT>, unti: m}} | Property a LIST<TEXT> | unknown keyword "unti"; did you mean "unit"?
            {A: {datatype: LIST<A>, parent: B}} | RecordType A | parent is ignored beside a list datatype
            {A: {suggested_properties: {x: {datatype: LIST<TEXT>}}}, x: {datatype: TEXT}} | RecordType A (x SUGGESTED); Property x LIST<TEXT> | "x": the datatype TEXT is ignored
            """)
    void warnsAndGoesOn(String yaml, String entities, String warning) {
        assertThat(read(yaml)).isEqualTo(entities);
        assertThat(warnings)
                .anySatisfy(line -> assertThat(line).startsWith("model.yml:1:").contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [A, B] | a data model must be a mapping from names to definitions, not a list
            {"": } | the name of an entity must not be empty
            {A: {descripton: x}} | "A": unknown keyword "descripton"; did you mean "description"?
            {a: {datatype: text}} | "a": unknown datatype "text"; did you mean "TEXT"?
            {Person: , a: {datatype: LIST<Persn>}} | "a": unknown datatype "LIST<Persn>"; did you mean "Person"?
            {a: {datatype: LIST<LIST<TEXT>>}} | "a": unknown datatype "LIST<LIST<TEXT>>"
            {a: {datatype: }} | "a": datatype must be a text, not nothing
            {a: {datatype: TEXT, unit: [m]}} | "a": unit must be a text, not a list
            {a: {role: Property}} | "a": the role Property needs a datatype
            {a: {role: File}} | "a": the role "File" is none of RecordType, Record, Property
            {a: {role: record}} | did you mean "Record"?
            {A: {suggested_properties: {b: {importance: fix}}}} | "b": the importance "fix" is none of
            {A: {suggested_properties: b}} | "A": suggested_properties must be a mapping
            {A: {suggested_properties: {b: , datatype: TEXT}}} | "A": the keyword "datatype" cannot name a property
            {A: {enum-names: abc}} | "A": enum-names must be a list of names, not "abc"
            {A: {parent: [[B]]}} | "A": each item of parent must be a name, not a list
            {b: {}, A: {suggested_properties: {b: {}}}} | "b": is defined twice, also in line 2
            {A: {suggested_properties: &p {b: {unit: m}}}, B: {suggested_properties: *p}} | "b": is defined twice
            {a: {datatype: INTEGER, value: 1.5}} | "a": the value "1.5" does not fit the datatype INTEGER
            {a: {datatype: TEXT, value: [x]}} | "a": the value "['x']" does not fit the datatype TEXT
            {a: {datatype: TEXT, value: {x: 1}}} | "a": value must be a single value or a list, not a mapping
            {a: {datatype: BOOLEAN}, A: {suggested_properties: {a: maybe}}} | "a": the value "maybe" does not fit
            {extern: Person} | extern must be a list of names
            {extern: [Person]} | "Person": is listed under extern, so a store is needed
            """)
    void faultNamesLineEntityAndCause(String yaml, String message) {
        assertThatThrownBy(() -> read("# A model\n" + yaml))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("model.yml:2:")
                .hasMessageContaining(message);
    }

    @Test
    void emptyFileIsNoModel() {
        assertThatThrownBy(() -> read(""))
                .hasMessage("model.yml: a data model must be a mapping from names to definitions, not nothing");
    }
}
