package dev.grazer.sync;

import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.text.InputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeepGoingTest extends InLab {
    private List<String> failures(Draft... records) {
        return lab.keepingGoing().report(List.of(records)).failures().stream()
                .map(failure -> failure.unit().path() + " <- " + failure.message())
                .toList();
    }

    @Test
    void sharedRecordGetsOnlyTheValuesOfSoundUnits() {
        assertThat(failures(
                        site("north").described("from bad").with("count", 1).in("bad"),
                        sample("b").with("Site", "nowhere").in("bad"),
                        site("north").with("count", 2).in("good")))
                .singleElement()
                .asString()
                .startsWith("bad <- bad: property \"Site\"");
        assertThat(lab.records()).containsExactly("Site:north{count=2}");
    }

    @Test
    void unitsThatReferToAFailedOneFailToo() {
        Draft root = site("north").in("root");
        Draft child = sample("c").with("Site", root).in("child");

        assertThat(failures(
                        root,
                        sample("r").with("count", "x").in("root"),
                        child,
                        sample("g").with("link", child).in("grandchild"),
                        sample("free").in("free")))
                .hasSize(3)
                .endsWith(
                        "child <- child: refers to a record of root, which failed",
                        "grandchild <- grandchild: refers to a record of child, which failed");
        assertThat(lab.records()).containsExactly("Sample{code=free}");
    }

    @Test
    void unitThatFailsInTheScanLosesRecordsThatCameBefore() {

        List<ScannedRecord> records = Draft.scan(List.of(
                sample("a").in("bad"),
                sample("b").in("good"),
                sample("c").with("Site", site("lost").in("bad")).in("inner")));

        CrawlReport report = lab.keepingGoing()
                .report(records.subList(0, 3), Map.of(records.get(0).unit(), new InputException("broken")));

        assertThat(report.failures())
                .extracting(FailedUnit::message)
                .containsExactly("broken", "inner: Sample (code \"c\") refers to a record that failed");
        assertThat(lab.records()).containsExactly("Sample{code=b}");
    }

    @Test
    void conflictFailsThoseThatTakeASide() {
        assertThat(failures(
                        sample("a").with("count", 1).in("one"),
                        sample("a").with("count", 2).in("two"),
                        sample("a").with("note", "n").in("neutral")))
                .hasSize(2)
                .allMatch(failure -> failure.contains("merge conflict"));
        assertThat(lab.records()).containsExactly("Sample{code=a, note=n}");
    }

    @Test
    void unitThatContradictsItselfFailsAlone() {
        assertThat(failures(
                        sample("a").with("count", 1).in("good"),
                        sample("a").with("count", 1).in("torn"),
                        sample("a").with("count", 2).in("torn")))
                .singleElement()
                .asString()
                .startsWith("torn <- ");
        assertThat(lab.records()).containsExactly("Sample{code=a, count=1}");
    }

    @Test
    void eachCheckFailsOnlyItsUnit() {
        lab.crawl(sample("twin").withId(-1), sample("twin").withId(-2));
        lab.identifying("{Sample: [code], Site: [link], Device: [code], Well: [is_referenced_by: [Plate]]}");
        Draft loop = record("Site").in("cycle");

        assertThat(failures(
                        record("Unknown").in("model"),
                        record("Plate").in("entry"),
                        record("Well").in("referrer"),
                        loop.with("link", loop),
                        sample("twin").in("ambiguous"),
                        sample("x").withId(99999).in("id"),
                        record("Heater").with("code", "h").in("obligatory"),
                        sample("good").in("good")))
                .extracting(failure -> failure.substring(0, failure.indexOf(' ')))
                .containsExactlyInAnyOrder("model", "entry", "referrer", "cycle", "ambiguous", "id", "obligatory");
        assertThat(lab.records()).hasSize(3).contains("Sample{code=good}");
    }

    @Test
    void nameOutlivesAFailedUnitIfAnotherHasIt() {
        assertThat(failures(
                        site("north").with("Plate", "nowhere").in("bad"),
                        site("north").in("good"),
                        sample("a").with("Site", "north").in("user")))
                .hasSize(1);
        assertThat(lab.records()).containsExactly("Sample{Site=Site:north, code=a}", "Site:north");
    }
}
