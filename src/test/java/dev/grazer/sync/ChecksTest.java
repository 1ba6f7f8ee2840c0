package dev.grazer.sync;

import static dev.grazer.sync.Draft.file;
import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.sync.intake.Prefixes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChecksTest extends InLab {
    @Test
    void allThatTheModelLacksIsNamedAtOnce() {
        assertThat(lab.fault(
                        record("Sampel").with("cuont", 1),
                        record("mass").with("colour", "red").in("b.json")))
                .isEqualTo(
                        "a.json: the data model lacks the record type \"Sampel\" (did you mean \"Sample\"?), the property"
                                + " \"cuont\" (did you mean \"count\"?), the record type \"mass\" in b.json (a Property cannot be a"
                                + " record's parent), the property \"colour\" in b.json");
    }

    @Test
    void misfitNamesFilePropertyAndValue() {
        assertThat(lab.fault(sample("a").with("count", List.of(1, "two"))))
                .startsWith("a.json: property \"count\": \"two\" does not fit the datatype INTEGER");
        assertThat(lab.fault(sample("a").with("note", site("north"))))
                .contains("\"note\": a record does not fit the datatype TEXT");
        assertThat(lab.fault(sample("a").named(List.of("x"))))
                .contains("name of a record must be text or a number, not [\"x\"]");
    }

    @Test
    void booleanAsTextGivesAWarning() {
        lab.crawl(sample(true).named(7.0));

        assertThat(lab.records()).containsExactly("Sample:7{code=1}");
        assertThat(lab.warnings).containsExactly("a.json: \"code\" is TEXT, so True is stored as \"1\"");
    }

    @Test
    void recordNeedsAParentAndFileAPath() {
        assertThat(lab.fault(record())).contains("a.json: a Record", "has no parent");
        assertThat(lab.fault(file(null, "Sample").with("code", "a"))).contains("a.json: a File", "has no path");
    }

    @Test
    void targetMustExistAndHaveTheType() {
        lab.crawl(plate("p"));
        long plate = lab.idOf("p");

        assertThat(lab.fault(sample("a").with("Site", 99999)))
                .endsWith("\"Site\": the store has no entity with the id 99999");
        assertThat(lab.fault(sample("a").with("Site", plate)))
                .endsWith("the Plate with the id " + plate + " is not of the type \"Site\"");
        assertThat(lab.fault(sample("a").with("Site", "p")))
                .endsWith("no Site in the store or in the scan has the name \"p\"");
        assertThat(lab.fault(sample("a").with("scan", site("north")))).endsWith("Site \"north\" is not a File");
    }

    @Test
    void obligatoryPropertyMayBeNullOrComeFromAnotherPart() {
        assertThat(lab.fault(record("Heater").with("code", "h")))
                .isEqualTo("a.json: Heater (code \"h\") lacks \"mass\", an obligatory property of \"Heater\"");
        assertThat(lab.crawl(
                        record("Heater").with("code", "h"),
                        record("Lens").with("code", "h").with("mass", null)))
                .isEqualTo("1/0/0");
    }

    @Test
    void addedParentBringsItsObligations() {
        lab.crawl(record("Lens").with("code", "h"));

        assertThat(lab.fault(record("Heater").with("code", "h"))).contains("lacks \"mass\"");
    }

    @Test
    void conflictNamesBothValuesAndBothFiles() {
        assertThat(lab.fault(
                        sample("a").with("Site", site("north")),
                        sample("a").with("Site", site("south")).in("b.json")))
                .isEqualTo(
                        "b.json: merge conflict in Sample (code \"a\"): \"Site\" is Site \"south\" here, but Site \"north\" in a.json");
        assertThat(lab.fault(
                        sample("a").with("mass", 1, "g"),
                        sample("a").with("mass", 1),
                        sample("a").with("mass", 1, "kg")))
                .contains("the unit of \"mass\" is \"kg\" here, but \"g\"");
        assertThat(lab.fault(sample("a").with("note", null), sample("a").with("note", "")))
                .contains("is \"\" here, but null");
        assertThat(lab.fault(
                        sample("a").with("note", "x").with("note", "y"),
                        sample("a").with("note", "x")))
                .contains("is \"x\" here, but \"x\", \"y\"");
    }

    @Test
    void identifyingPropertyMustComeToOneValue() {
        assertThat(lab.fault(sample("a").with("code", "b")))
                .contains("\"code\" identifies a \"Sample\"", "both \"a\" and \"b\"");
        assertThat(lab.crawl(sample(5).with("code", "5"))).isEqualTo("1/0/0");
    }

    @Test
    void cycleNamesItsTypesOnly() {
        lab.identifying("{Site: [Plate], Plate: [Site], Sample: [Site]}");
        Draft site = record("Site");
        site.with("Plate", record("Plate").with("Site", site));

        assertThat(lab.fault(record("Sample").with("Site", site)))
                .contains("a.json: identities depend on each other in a cycle", "\"Site\"", "\"Plate\"")
                .doesNotContain("Sample");
    }

    @Test
    void prefixMustFitAndLeavesValuesAlone() {
        lab.with(new Prefixes("/data", "/archive"));

        assertThat(lab.fault(file("/other/x")))
                .isEqualTo("a.json: the path \"/other/x\" does not start with \"/data\", the prefix to remove");
        lab.crawl(file("/data-2/x").with("note", "/data/x"));
        assertThat(lab.records()).containsExactly("/archive-2/x{note=/data/x}");
    }
}
