package dev.grazer.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.entity.AclRule;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.entity.State;
import dev.grazer.entity.Version;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    @Test
    void everyPartOfAnEntitySurvivesAResponse() {
        Entity file = new Entity(Role.FILE)
                .setId(104L)
                .setName("a\tb\r\nc \"<&>' 温度 \uD83D\uDE00")
                .setDescription("")
                .setPath("/raw/a 1.txt")
                .setSize(5L)
                .setChecksum("78f5")
                .setState(new State("Review", "Draft"))
                .setVersion(new Version("b", "2031", "ada", true, List.of(Version.of("a", "2030")), List.of()))
                .setAcl(List.of(new AclRule(false, true, "guests", null, null, List.of("DELETE", "USE:*"))));
        file.parents().add(Parent.of(101, "Image"));
        file.properties()
                .addAll(List.of(
                        property("TEXT", Value.of("a\r\nb\rc\td ]]> \u00a0")),
                        property("TEXT", Value.of("")),
                        property("TEXT", NullValue.NULL),
                        property("LIST<TEXT>", ListValue.of(Value.of("7"), NullValue.NULL, Value.of(""))),
                        property("DOUBLE", Value.of(Double.NEGATIVE_INFINITY)).withUnit("mg"),
                        property("BOOLEAN", Value.of(false)),
                        property("LIST<Sample>", ListValue.of(Value.of(7), new VersionReference(8, "HEAD~1")))));

        Entity read = only(response(written(out -> out.entity(new WireEntity(file)))));

        assertThat(read).usingRecursiveComparison().isEqualTo(file);
    }

    @Test
    void requestIsWrittenAsThePythonClientSpellsIt() {
        Entity record = new Entity(Role.RECORD).setId(-1L);
        record.parents().add(new Parent(101L, null, Inheritance.NONE));
        Value target = new Entity(Role.RECORD).setId(-2L).setName("S");
        record.properties()
                .add(Property.named("p").withValue(ListValue.of(Value.of(1e-5), Value.of(Double.NaN), target)));

        byte[] body = new Request(Request.INSERT, List.of(new WireEntity(record).setCuid("c"))).toBytes();

        assertThat(new String(body, UTF_8)).isEqualTo("""
                <Insert><Record id="-1" cuid="c"><Parent id="101" flag="inheritance:NONE"/>\
                <Property name="p" importance="FIX" flag="inheritance:FIX">\
                <Value>1e-05</Value><Value>NaN</Value><Value>-2</Value></Property></Record></Insert>""");
    }

    @Test
    void requestKeepsTextsAndIgnoresWhatAClientRepeats() {
        WireEntity read = request("""
                <Update><RecordType id="3" cuid="x" flag="force-missing-obligatory:warn,other,">
                  <Error code="1" description="old"/><Surprise><Parent id="9"/></Surprise>
                  <Parent name="Base" flag="inheritance:all,"/>
                  <Property id="-1" datatype="INTEGER"> 007 <Version id="v"/><Property id="5">1</Property></Property>
                </RecordType></Update>""").entities().get(0);

        assertThat(read.flags()).isEqualTo(Map.of("force-missing-obligatory", "warn", "other", ""));
        assertThat(read.allMessages()).isEmpty();
        assertThat(read.entity().parents()).containsExactly(new Parent(null, "Base", Inheritance.SUGGESTED));
        assertThat(read.entity().properties())
                .containsExactly(new Property(
                        -1L, null, null, Datatype.INTEGER, null, Value.of("007"), Importance.RECOMMENDED, List.of()));
    }

    @Test
    void indentedResponseWithUnknownElementsIsRead() {
        Response response = response("""
                <?xml version="1.0" encoding="UTF-8"?>
                <?xml-stylesheet type="text/xsl" href="webcaosdb.xsl" ?>
                <Response baseuri="x" count="1">
                  <Query string="FIND x" results="120" etag="e"><ParseTree>(cq)</ParseTree><Entity>x</Entity></Query>
                  <Record id="104">
                    <Permissions><Permission name="DELETE"/></Permissions>
                    <Property id="100" name="mass" datatype="DOUBLE">
                      <Permissions><Permission name="DELETE"/></Permissions>
                      1.0E-5
                    </Property>
                  </Record>
                </Response>""");

        assertThat(response.query()).isEqualTo(new QueryInfo("FIND x", 120, "e", List.of()));
        assertThat(only(response).properties().get(0).value()).isEqualTo(Value.of(1e-5));
    }

    @Test
    void numbersInOtherSpellingsAreReadFromAResponse() {
        Entity read = only(response(
                "<Response><Record><Property datatype='DOUBLE'><Value>-inf</Value></Property></Record></Response>"));

        assertThat(read.properties().get(0).value()).isEqualTo(ListValue.of(Value.of(Double.NEGATIVE_INFINITY)));
    }

    @Test
    void messagesStayWithTheirPart() {
        WireEntity refused = new WireEntity(new Entity(Role.RECORD)).setCuid("c");
        refused.entity().parents().add(Parent.of(1, "A"));
        refused.entity().properties().addAll(List.of(Property.named("p"), property("DOUBLE", Value.of("heavy"))));
        refused.addParentMessage(0, Message.warning(1, "parent"));
        refused.addPropertyMessage(1, Message.error(0, "no double"));

        Response response = response(written(out ->
                out.entity(refused).entity(WireEntity.missingId("7@abc")).message(Message.error(12, "none written"))));

        WireEntity read = response.entities().get(0);
        assertThat(read.messagesOfParent(0)).containsExactly(Message.warning(1, "parent"));
        assertThat(read.messagesOfProperty(0)).isEmpty();
        assertThat(read.messagesOfProperty(1)).containsExactly(Message.error(0, "no double"));
        assertThat(read.entity().properties().get(1).value()).isEqualTo(Value.of("heavy"));
        assertThat(response.entities().get(1).hasRole()).isFalse();
        assertThat(response.entities().get(1).hasError()).isTrue();
        assertThat(response.messages()).containsExactly(Message.error(12, "none written"));
    }

    @Test
    void selectedEntitiesStandInPlaceOfTheirIds() {
        Entity sample = new Entity(Role.RECORD).setId(104L);
        sample.properties().add(property("DOUBLE", Value.of(800.0)));
        Entity batch = new Entity(Role.RECORD).setId(105L);
        batch.properties().addAll(List.of(property("Sample", sample), property("LIST<Sample>", ListValue.of(sample))));

        assertThat(only(response(written(out -> out.entity(new WireEntity(batch))))))
                .usingRecursiveComparison()
                .isEqualTo(batch);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 0x1F, 0xD800, 0xFFFE, 0xFFFF})
    void characterThatXmlCannotCarryStopsARequestAndIsMarkedInAResponse(int character) {
        Entity record = new Entity(Role.RECORD).setName("S-1");
        record.properties().add(property("TEXT", Value.of("a" + (char) character)));

        assertThatThrownBy(() -> new Request(Request.INSERT, List.of(new WireEntity(record))).toBytes())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"S-1\"", "property \"p\"", "U+%04X".formatted(character));
        Response response = response(written(out -> out.entity(new WireEntity(record))));
        assertThat(only(response).properties().get(0).value()).isEqualTo(Value.of("a\uFFFD"));
        assertThat(response.entities().get(0).messages())
                .extracting(Message::level)
                .containsExactly(Message.Level.WARNING);
    }

    @ParameterizedTest
    @CsvSource({"INTEGER,3.0", "INTEGER,1_000", "DOUBLE,inf", "DOUBLE,nan", "DOUBLE,1d", "BOOLEAN,1", "DATETIME,2031-13"
    })
    void valueThatAServerRefusesDoesNotParse(String datatype, String text) {
        assertThat(WireValues.parse(Value.of(text), Datatype.of(datatype))).isEmpty();
    }

    @Test
    void onlyAListDatatypeTakesAList() {
        assertThat(WireValues.parse(Value.of("+07"), Datatype.INTEGER.asList())).contains(ListValue.of(Value.of(7)));
        assertThat(WireValues.parse(ListValue.of(Value.of("7")), Datatype.INTEGER))
                .isEmpty();
    }

    @Test
    void zoneIsReadByNameOrElseByOffset() {
        ZonedDateTime now = ZonedDateTime.now(ZoneId.of("Europe/Berlin"));

        assertThat(response(written(out -> out.info(new ResponseWriter.Counts(1, 2, 3, 4), now)))
                        .zone())
                .isEqualTo(now.getZone());
        assertThat(response("<Response><TimeZone id='Mars' offset='-0330'/></Response>")
                        .zone())
                .isEqualTo(ZoneId.of("-03:30"));
    }

    @Test
    void badDocumentIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> request("<Insert>\n<Record id='x'/></Insert>"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("request:2", "must be an integer");
        assertThatThrownBy(() -> response("<html/>")).hasMessageContaining("the root tag is \"html\"");
        assertThatThrownBy(() -> response("<Response><Record id='1'/>")).hasMessageContaining("cut off");
    }

    private static Property property(String datatype, Value value) {
        return Property.named("p")
                .withId(100L)
                .withDatatype(Datatype.of(datatype))
                .withValue(value);
    }

    private static String written(Consumer<ResponseWriter> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResponseWriter writer = new ResponseWriter(bytes, "ada");
        content.accept(writer);
        writer.finish();
        return bytes.toString(UTF_8);
    }

    private static Request request(String xml) {
        return Request.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static Response response(String xml) {
        return Response.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static Entity only(Response response) {
        assertThat(response.entities()).hasSize(1);
        return response.entities().get(0).entity();
    }
}
