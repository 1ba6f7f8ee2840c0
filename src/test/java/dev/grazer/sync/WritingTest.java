package dev.grazer.sync;

import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.sync.typed.Batches;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WritingTest extends InLab {
    @Test
    void updateKeepsWhatTheCrawlDoesNotTouch() {
        lab.crawl(sample("a")
                .named("n")
                .described("d")
                .with("note", "x")
                .with("note", "y")
                .with("mass", 1, "kg"));
        Entity edited = lab.entities().get(0);
        edited.properties().replaceAll(property -> property.withDescription("by hand"));
        lab.store.update(List.of(edited));

        assertThat(lab.crawl(sample("a").described("").with("mass", 2).with("note", null)))
                .isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("Sample:n{code=a, mass=2.0 kg, note=x, note=y}");
        assertThat(lab.entities().get(0).properties())
                .extracting(Property::description)
                .containsOnly("by hand");
        assertThat(lab.crawl(sample("a").described(""))).isEqualTo("0/0/1");
    }

    @Test
    void newUnitWithoutAValueGivesAWarning() {
        lab.crawl(sample("a").with("mass", 5));

        assertThat(lab.crawl(sample("a").with("mass", null, "g"))).isEqualTo("0/0/1");
        assertThat(lab.crawl(sample("a").with("mass", null, "mg"))).isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("Sample{code=a, mass=5.0 mg}");
        assertThat(lab.warnings).singleElement().asString().contains("a.json", "\"mg\" but no value", "stored 5.0 g");
    }

    @Test
    void storedShapeWinsWhereItCan() {
        lab.crawl(sample("a")
                .with("note", "x")
                .with("count", List.of(1, 2))
                .with("tags", "t")
                .with("mass", 1));
        Draft changed = sample("a")
                .with("note", List.of("y"))
                .with("count", 3)
                .with("tags", List.of())
                .with("mass", Collections.singletonList(null));

        assertThat(lab.crawl(changed)).isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("Sample{code=a, count=[3], mass=[None] g, note=y, tags=None}");
        assertThat(lab.crawl(changed)).isEqualTo("0/0/1");
    }

    @Test
    void multiPropertyIsASetOfValuesWithTheirUnits() {
        lab.crawl(sample("a").with("mass", 1, "kg").with("mass", 1).with("mass", 2, "kg"));

        assertThat(lab.crawl(sample("a").with("mass", 2).with("mass", "1.0", "kg")))
                .isEqualTo("0/0/1");
        assertThat(lab.crawl(sample("a").with("mass", 3).with("mass", 1, "mg"))).isEqualTo("0/1/0");
        assertThat(lab.records()).containsExactly("Sample{code=a, mass=1.0 mg, mass=3.0 kg}");
    }

    @Test
    void eachValueKeepsItsFileAsAnAbsolutePath() {
        lab.crawl(sample("a").in("./data/a.json"), sample("a").with("count", 1).in("/mnt/b.json"));

        Entity stored = lab.entities().get(0);
        assertThat(stored.origin()).isEqualTo(new Origin("/lab/data/a.json", "node"));
        assertThat(stored.properties())
                .flatExtracting(Property::origins)
                .extracting(Origin::file)
                .containsExactly("/lab/data/a.json", "/mnt/b.json");
        assertThat(lab.crawl(sample("a").in("moved.json"))).isEqualTo("0/0/1");
    }

    @Test
    void gainedParentIsWrittenBeforeTheInsertThatNeedsIt() {
        lab.crawl(record("Lens").with("code", "d"));

        assertThat(lab.crawl(sample("a")
                        .with(
                                "Heater",
                                record("Heater")
                                        .with("code", "d")
                                        .with("mass", 5)
                                        .with("Site", site("new")))))
                .isEqualTo("2/1/0");
        List<Lab.Call> writes = lab.calls.stream()
                .filter(call -> Set.of("insert", "update").contains(call.method()))
                .toList();
        assertThat(writes).extracting(Lab.Call::method).containsExactly("update", "insert", "update");
        Entity first = (Entity) writes.get(0).batch().get(0);
        assertThat(first.parents()).extracting(Parent::name).containsExactly("Lens", "Heater");
        assertThat(first.properties()).extracting(Property::name).contains("mass");
        assertThat(lab.records()).contains("Heater+Lens{Site=Site:new, code=d, mass=5.0 g}");
    }

    @Test
    void insertModeHoldsBackWhatNeedsAnUpdate() {
        lab.crawl(record("Lens").with("code", "d"), plate("stored"));
        Draft held = well(1);
        List<Draft> records = List.of(
                sample("a").with("Heater", record("Heater").with("code", "d").with("mass", 5)),
                plate("stored", held),
                plate("new", well(2)).with("link", sample("b").with("link", held)),
                sample("free"));

        assertThat(lab.in(SecurityMode.INSERT).report(records).total()).isEqualTo(new Tally(1, 0, 0, 5, 2));
        assertThat(lab.records()).hasSize(3).contains("Sample{code=free}");
        assertThat(lab.in(SecurityMode.RETRIEVE).report(records).total()).isEqualTo(new Tally(0, 0, 1, 5, 2));
        assertThat(lab.in(SecurityMode.UPDATE).crawl(records)).isEqualTo("5/2/1");
    }

    @Test
    void batchesAreBoundedAndKeepARecordWithItsReferrer() {
        List<Draft> plates = IntStream.range(0, Batches.WRITE / 2)
                .mapToObj(i -> plate("p" + i, well(1), well(2)))
                .toList();

        lab.crawl(plates);

        assertThat(lab.calls)
                .filteredOn(call -> call.method().equals("insert"))
                .hasSize(2)
                .allSatisfy(call -> {
                    assertThat(call.batch()).hasSizeLessThanOrEqualTo(Batches.WRITE);
                    assertThat(call.batch())
                            .filteredOn(entity -> ((Entity) entity).name() != null)
                            .hasSize(call.batch().size() / 3);
                });
        assertThat(lab.crawl(plates)).isEqualTo("0/0/" + 3 * plates.size());
    }
}
