package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.Client.Answer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsertTest extends ServedLab {
    @Test
    void temporaryIdsLinkEntitiesInAnyOrder() {
        Answer answer = client.insert("""
                <Record id="-1" cuid="a"><Parent id="-4"/><Property id="-3"><Value>-2</Value><Value>-1</Value></Property></Record>
                <Record id="-2" cuid="b"><Parent name="CELL"/><Property name="partners">-1</Property></Record>
                <Property id="-3" name="partners" datatype="LIST&lt;-4&gt;"/>
                <RecordType id="-4" name="Cell"/>""");

        List<String> ids = answer.ids();
        assertThat(answer.all("Record[@cuid='a']/Property/Value")).containsExactly(ids.get(1), ids.get(0));
        assertThat(answer.all("Record[@cuid='b']/Property/Value")).containsExactly(ids.get(0));
        assertThat(answer.all("Record/Parent/@name")).containsExactly("Cell", "Cell");
        assertThat(answer.all("//@datatype")).containsOnly("LIST<Cell>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGER  | +007                      | 7
            INTEGER  | 9223372036854775807       | 9223372036854775807
            DOUBLE   | 3                         | 3.0
            double   | 1e-05                     | 1.0E-5
            DOUBLE   | -Infinity                 | -Infinity
            BOOLEAN  | True                      | TRUE
            DATETIME | 2031-04-09 14:05:30+01:00 | 2031-04-09T14:05:30+01:00
            TEXT     | &lt;b&gt; 007             | <b> 007
            """)
    void valueComesBackInTheFormOfItsDatatype(String datatype, String sent, String returned) {
        String id = insertSample("<Property name='note' datatype='%s'>%s</Property>".formatted(datatype, sent));

        assertThat(client.retrieve(id).one("Record/Property")).isEqualTo(returned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name='nothing'                  | 1                   | 101 | Entity does not exist
            id='-77'                        | 1                   | 101 | Entity does not exist
            name='mass'                     | heavy               | 0   | Cannot parse value to double
            name='mass'                     | inf                 | 0   | Cannot parse value to double
            name='mass'                     | <Value>1</Value>    | 0   | LIST<DOUBLE>
            name='mass' datatype='INTEGER'  | 3.0                 | 0   | Cannot parse value to integer
            name='mass' datatype='INTEGER'  | 9223372036854775808 | 0   | Cannot parse value to integer
            name='mass' datatype='DATETIME' | 2031-02-30          | 0   | Cannot parse value to datetime
            name='mass' datatype='Nothing'  | 1                   | 0   | Unknown data type
            name='link'                     | 2000000000          | 235 | Referenced entity does not exist
            name='link'                     | -77                 | 235 | Referenced entity does not exist
            name='link'                     | nobody              | 235 | Referenced entity does not exist
            name='link'                     | 100@abc             | 235 | Referenced entity does not exist
            name='link' datatype='FILE'     | Core                | 0   | Reference not qualified
            name='Site'                     | Core                | 0   | Reference not qualified
            """)
    void badPropertyIsMarkedWithItsCause(String attributes, String value, String code, String cause) {
        Answer answer = client.insert(sample(
                "id='-1' cuid='c'", "<Property name='note'/><Property %s>%s</Property>".formatted(attributes, value)));

        assertThat(answer.refusals()).hasSize(2);
        assertThat(answer.one("Record[@cuid='c'][@id='-1']/Error/@code")).isEqualTo("114");
        assertThat(answer.one("Record/Property[2]/Error/@code")).isEqualTo(code);
        assertThat(answer.one("Record/Property[2]/Error/@description")).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Record><Parent name='Nothing'/></Record>                        | 116 | unqualified parents
            <Record/>                                                        | 0   | no parents
            <Property name='untyped'/>                                       | 110 | no datatype
            <Property name='odd' datatype='INTEGER'>x</Property>             | 0   | Cannot parse
            <RecordType name=''/>                                            | 0   | no name
            <Entity name='vague'/>                                           | 0   | no role
            <RecordType id='5000' name='Given'/>                             | 0   | negative id
            <RecordType id='-1' name='One'/><RecordType id='-1' name='Two'/> | 0   | same id
            <File/>                                                          | 0   | no path
            """)
    void oneBadEntityStopsTheWholeInsert(String entity, String code, String cause) {
        Answer answer = client.insert("<RecordType name='Bystander'/>" + entity);

        assertThat(answer.refusals()).anyMatch(error -> error.contains(cause));
        assertThat(answer.one("*/Error/@code")).isEqualTo(code);
        assertThat(client.retrieve("Bystander").one("Entity/Error/@code")).isEqualTo("101");
    }

    @Test
    void typedReferenceTakesTheTypeAndItsDescendants() {
        String core = client.insert("<Record name='C-1'><Parent name='Core'/></Record>")
                .id();

        Answer answer = client.insert(
                sample(
                        "",
                        "<Property name='Sample' datatype='LIST&lt;Sample&gt;'><Value>c-1</Value><Value/><Value>Sample</Value></Property>"));

        assertThat(answer.all("//Value"))
                .containsExactly(core, "", client.retrieve("Sample").id());
    }

    @Test
    void sharedNameLeadsNowhereButStillServesAsDatatype() {
        List<String> ids = client.insert("<RecordType name='Oven'/>" + sample("name='oven'", ""))
                .ids();

        assertThat(client.insert("<Record><Parent name='Oven'/></Record>").refusals())
                .contains("Several entities have this name. Use an id.");
        assertThat(client.retrieve("OVEN").ids()).isEqualTo(ids);
        assertThat(client.insert("<Property name='baked in' datatype='Oven'/>").one("Property/@datatype"))
                .isEqualTo("Oven");
    }

    @Test
    void namesAreUniqueOnlyOnRequest() {
        assertThat(client.insert(sample("name='MASS'", ""), "uniquename=true").one("Record/Error/@code"))
                .isEqualTo("152");
        assertThat(client.insert(sample("name='twin'", "").repeat(2), "uniquename=true")
                        .refusals())
                .containsExactly("Name is not unique.", "Name is not unique.");
        assertThat(client.insert(sample("name='twin'", "").repeat(2), "uniquename=false")
                        .ids())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"NONE, ''", "OBLIGATORY, mass", "RECOMMENDED, mass note", "ALL, mass note link"})
    void inheritanceCopiesWhatTheParentInheritsInTheSameRequest(String level, String copied) {
        Answer answer = client.insert("""
                <RecordType name="Child"><Parent id="-2" flag="inheritance:%s,"/></RecordType>
                <RecordType id="-2" name="Middle"><Parent id="-3" flag="inheritance:ALL"/></RecordType>
                <RecordType id="-3" name="Top">
                  <Property name="mass" unit="kg" importance="obligatory"/><Property name="note"/>
                  <Property name="link" importance="SUGGESTED"/><Property name="Site" importance="FIX"/>
                </RecordType>""".formatted(level), "force-missing-obligatory=ignore");

        assertThat(String.join(" ", answer.all("*[@name='Child']/Property/@name")))
                .isEqualTo(copied);
        assertThat(answer.all("*[@name='Middle']/Property/@importance"))
                .containsExactly("OBLIGATORY", "RECOMMENDED", "SUGGESTED");
        assertThat(answer.all("//Property[@name='mass']/@unit")).containsOnly("kg");
    }

    @Test
    void obligatoryPropertyIsWantedOfDirectChildren() {
        client.insert("""
                <Property name="serial" datatype="TEXT"/><Property name="maker's serial"><Parent name="serial"/></Property>
                <RecordType name="Pump"><Property name="serial" importance="OBLIGATORY"/></RecordType>
                <RecordType name="Toy pump" flag="force-missing-obligatory:ignore"><Parent name="Pump"/></RecordType>""").ids();
        String bare = "<Record><Parent name='Pump'/></Record>";
        String missing = "An obligatory property is missing. It is \"serial\".";

        assertThat(client.insert(bare).refusals()).containsExactly(missing);
        assertThat(client.insert(bare, "force-missing-obligatory=warn").one("Record[@id > 0]/Warning/@description"))
                .isEqualTo(missing);
        assertThat(client.insert(bare, "force-missing-obligatory=warn", "strict=true")
                        .refusals())
                .containsExactly(missing);
        assertThat(client.insert("""
                <Record><Parent name="Pump"/><Property name="serial"/></Record>
                <Record><Parent name="Pump"/><Property name="maker's serial">P-9</Property></Record>
                <Record><Parent name="Toy pump"/></Record>""").ids()).hasSize(3);
    }

    @Test
    void ancestorsMayFormALongLineOrACircle() {
        String line = IntStream.range(1, 3_000)
                .mapToObj(i -> "<Property id='-%d' name='p%d'><Parent id='-%d'/></Property>".formatted(i, i, i + 1))
                .collect(Collectors.joining());

        Answer answer = client.insert(line + "<Property id='-3000' name='p' datatype='BOOLEAN'/>");
        Answer circle = client.insert("""
                <RecordType name="Hen"><Parent name="Egg" flag="inheritance:ALL"/></RecordType>
                <RecordType name="Egg"><Parent name="Hen" flag="inheritance:ALL"/></RecordType>
                <Record><Parent name="Hen"/><Property name="Egg">Hen</Property></Record>""");

        assertThat(answer.all("Property/@datatype")).hasSize(3_000).containsOnly("BOOLEAN");
        assertThat(circle.ids()).hasSize(3);
    }
}
