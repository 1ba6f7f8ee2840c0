package dev.grazer.sync;

import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.scan.BackReferences;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiablesTest extends InLab {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Sample]                            | 2:1: the identifiables must be a mapping
            Sample: code                        | 2:9: the entry "Sample" must be a list
            Sample:                             | the entry "Sample" must be a list such as [name], not nothing
            Sample: [code, 5]                   | 2:16: an item of "Sample" must be a property's name
            Sample: [[code]]                    | 2:10: an item of "Sample" must be
            Sample: [is_referenced_by: Plate]   | 2:28: is_referenced_by must be a list
            """)
    void wrongShapeIsRefusedOnLoading(String yaml, String message) {
        assertThatThrownBy(() -> lab.identifying("# A comment\n" + yaml))
                .hasMessageContainingAll("identifiables.yml:2", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sample: []                          | identifiables.yml:2:1: the entry "Sample" is empty
            Sample: [is_referenced_by: [Plat]]  | 2:29: the entry "Sample" names the record type "Plat", which the data model lacks; did you mean "Plate"?
            Sample: [cdoe]                      | 2:10: the entry "Sample" names the property "cdoe", which the data model lacks; did you mean "code"?
            Sampel: [code]                      | a.json: nothing identifies a record of type "Sample": identifiables.yml:2:1 has an entry "Sampel"; did you mean "Sample"?
            Unknown: [code]                     | identifiables.yml has no entry for it
            Sample: [code, count]               | a.json: Sample (code "a") has no property "count", which identifies a "Sample" (identifiables.yml:2:16)
            Sample: [is_referenced_by]          | a.json: Sample has no referrer for "is_referenced_by: []"
            Sample: [is_referenced_by: [5]]     | names the record type "5", which the data model lacks
            Sample: [Name]                      | a.json: Sample has no name
            Sample: [is_referenced_by: [Plate]] | a.json: Sample has no referrer for "is_referenced_by: [Plate]"
            """)
    void entryIsCheckedOnlyWhenARecordNeedsIt(String entry, String message) {
        lab.identifying("Site: [name]\n" + entry);

        assertThat(lab.crawl(site("north"))).isEqualTo("1/0/0");
        assertThat(lab.fault(sample("a"))).contains(message);
    }

    @Test
    void itemsMayBeRepeatedOrWrittenAsKeys() {
        lab.identifying("sample: [CODE, code, count: whatever]");

        assertThat(lab.crawl(
                        sample("a").with("count", 1),
                        sample("a").with("count", 2),
                        sample("a").with("count", "2")))
                .isEqualTo("2/0/0");
    }

    @Test
    void anEmptyNameIdentifiesOnlyBesideSomethingElse() {
        lab.identifying("Sample: [name, code]\nSite: [name]");

        assertThat(lab.crawl(
                        sample("a").named(""),
                        sample("a").named("x"),
                        sample("b").named("")))
                .isEqualTo("3/0/0");
        assertThat(lab.crawl(sample("a").named("").with("count", 1), sample("b").named("")))
                .isEqualTo("0/1/1");
        assertThat(lab.fault(site(""))).contains("has no name");
    }

    @Test
    void twoEntriesForOneRecordAreNamed() {
        assertThat(lab.fault(record("Coast", "Lens").named("x").with("code", "a")))
                .contains("\"Coast\" and \"Lens\"", "\"Site\" (identifiables.yml:1:2) and \"Device\"");
    }

    @Test
    void scanLearnsWhichTypesTheirReferrersIdentify() {
        BackReferences back = lab.identifying("{Device: [is_referenced_by: ['*']], Heater: [code]}")
                .rules();

        assertThat(back.identifyAnything()).isTrue();
        assertThat(back.mayIdentify(Set.of("lens"))).isTrue();
        assertThat(back.mayIdentify(Set.of("Heater", "Site"))).isFalse();
        assertThat(lab.identifying("").rules().identifyAnything()).isFalse();
    }
}
