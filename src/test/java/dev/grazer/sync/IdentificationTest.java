package dev.grazer.sync;

import static dev.grazer.sync.Draft.file;
import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdentificationTest extends InLab {
    @Test
    void idFindsTheRecordAndMayChangeItsIdentity() {
        lab.crawl(sample("old").named("s"));

        assertThat(lab.crawl(record().withId(lab.idOf("s")).with("code", "new")))
                .isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("Sample:s{code=new}");
        assertThat(lab.fault(sample("x").withId(99999))).contains("(id 99999)", "no entity with this id");
        assertThat(lab.fault(sample("x").withId(lab.idOf("Site")))).contains("a RecordType with this id");
    }

    @Test
    void negativeIdIsNewEachTime() {
        Draft[] records = {site("x").withId(-1), record("Site").withId(-1).described("d")};

        assertThat(List.of(lab.crawl(records), lab.crawl(records))).containsOnly("1/0/0");
        assertThat(lab.records()).containsExactly("Site:x:d", "Site:x:d");
        assertThat(lab.warnings)
                .allMatch(warning -> warning.contains("negative id"))
                .isNotEmpty();
    }

    @Test
    void fileWithAnIdMovesButNotOntoAnother() {
        lab.crawl(file("/a").named("a"), file("/b"));

        assertThat(lab.fault(file("/b").withId(lab.idOf("a")))).contains("has the path of the stored File");
        assertThat(lab.fault(file("/c").withId(lab.idOf("a")), file("/c").withId(-1)))
                .contains("has the same path as");
        assertThat(lab.crawl(file("/c").described("moved"), file("/c").withId(lab.idOf("a"))))
                .isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("/b", "/c:a:moved");
    }

    @Test
    void referencesByIdByNameAndByRecordAreOneIdentity() {
        lab.identifying("{Site: [name], Sample: [Site]}").crawl(site("north"));

        assertThat(lab.crawl(
                        record("Sample").with("Site", lab.idOf("north")).with("count", 1),
                        record("Sample").with("Site", "NORTH").with("note", "n"),
                        record("Sample").with("Site", site("north")).with("code", "c")))
                .isEqualTo("1/0/1");
        assertThat(lab.records()).contains("Sample{Site=Site:north, code=c, count=1, note=n}");
    }

    @Test
    void nameMeansAStoredRecordThenASubtypeThenAScannedRecord() {
        lab.identifying("{Site: [code], Sample: [code]}");
        lab.crawl(sample("a").with("Site", "Coast"), site("Coast").with("code", "1"));
        lab.crawl(sample("b").with("Site", "Coast"), site("Coast").with("code", "2"));

        assertThat(lab.records())
                .contains("Sample{Site=Site:Coast, code=a}", "Sample{Site=Site:Coast{code=1}, code=b}");
        assertThat(lab.fault(sample("c").with("Site", "Coast")))
                .contains("more than one Site has the name \"Coast\": the ids");
        assertThat(lab.fault(
                        sample("c").with("Site", "x"),
                        site("x").with("code", "3"),
                        site("x").with("code", "4")))
                .contains("Site \"x\" (code \"3\") from a.json, Site \"x\" (code \"4\")");
    }

    @Test
    void nameAndTypeMayComeFromDifferentParts() {
        lab.crawl(
                sample("s").with("Lens", "wide"),
                record("Device").named("wide").with("code", 1),
                record("Lens").with("code", 1));

        assertThat(lab.records()).contains("Sample{Lens=Device+Lens:wide{code=1}, code=s}");
    }

    @Test
    void otherLetterCaseMatchesOnlyWhatNoRecordMatchesExactly() {
        lab.crawl(sample("ab"), sample("cd"));

        assertThat(lab.crawl(sample("AB"), sample("CD"), sample("cd"))).isEqualTo("1/1/1");
        assertThat(lab.records()).containsExactly("Sample{code=AB}", "Sample{code=CD}", "Sample{code=cd}");
    }

    @Test
    void exactListWinsEvenInALaterWave() {
        lab.identifying("{Site: [name], Plate: [Site], Sample: [link]}");
        Draft whole =
                record("Sample").with("link", List.of(site("a"), record("Plate").with("Site", site("a"))));
        lab.crawl(whole);

        assertThat(lab.crawl(record("Sample").with("link", site("a")), whole)).isEqualTo("1/0/3");
    }

    @Test
    void shorterIdentifyingListGivesAWarning() {
        lab.identifying("Sample: [tags]").crawl(record("Sample").with("tags", List.of("a", "b", "c")));

        assertThat(lab.crawl(record("Sample").with("tags", List.of("c", "b", "a"))))
                .isEqualTo("0/1/0");
        assertThat(lab.warnings).isEmpty();
        assertThat(lab.crawl(record("Sample").with("tags", "b"))).isEqualTo("0/1/0");
        assertThat(lab.warnings).singleElement().asString().contains("\"tags\" loses 2 elements");
    }

    @Test
    void unusualIdentifyingValuesAreFoundAgain() {
        lab.identifying("Sample: [mass]");
        List<Draft> records = Stream.of(
                        Double.NaN, -0.0, Double.POSITIVE_INFINITY, null, Collections.singletonList(null))
                .map(mass -> record("Sample").with("mass", mass))
                .toList();

        assertThat(lab.crawl(records)).isEqualTo("5/0/0");
        assertThat(lab.crawl(records)).isEqualTo("0/0/5");
        assertThat(lab.crawl(
                        record("Sample").with("mass", List.of()),
                        record("Sample").with("mass", 0)))
                .isEqualTo("0/0/2");
    }

    @Test
    void timeIsItsInstantAndDateIsNoTime() {
        lab.identifying("Sample: [time]").crawl(record("Sample").with("time", "2031-04-09 01:00+01:00"));

        assertThat(lab.crawl(
                        record("Sample").with("time", "2031-04-09T00:00:00Z"),
                        record("Sample").with("time", "2031-04-09")))
                .isEqualTo("1/0/1");
    }

    @Test
    void mergedReferrersMergeWhatTheyIdentify() {
        assertThat(lab.crawl(
                        plate("p", well(1).with("note", "n")),
                        plate("p", well(1).with("code", "c")),
                        plate("q", well(1))))
                .isEqualTo("4/0/0");
        assertThat(lab.records())
                .contains("Plate:p{Well=[Well{code=c, count=1, note=n}]}", "Plate:q{Well=[Well{count=1}]}");
    }

    @Test
    void ambiguityNamesTheCandidates() {
        lab.crawl(sample("a").named("one").withId(-1), sample("a").named("two").withId(-2));

        assertThat(lab.fault(sample("a")))
                .contains("a.json", "\"Sample\"", "code \"a\"", lab.idOf("one") + ", " + lab.idOf("two"));
    }

    @Test
    void nothingIsLookedUpForWhatDependsOnANewRecord() {
        lab.identifying("{Site: [name], Sample: [Site, code]}")
                .crawl(sample("a").with("Site", site("south")));
        lab.crawl(sample("a").with("Site", site("north")));

        assertThat(lab.calls).extracting(Lab.Call::method).containsExactly("findByName", "insert");
    }

    @Test
    void nothingIsLookedUpInATypeThatHasNoRecords() {
        lab.crawl(sample("a"), site("north"));

        assertThat(lab.calls).extracting(Lab.Call::method).containsExactly("insert");
    }
}
