package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Slow;
import dev.grazer.cql.QueryEditor;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.browse.ColumnSort;
import dev.grazer.store.browse.Facets;
import dev.grazer.store.browse.Facets.Tally;
import dev.grazer.store.browse.Histogram;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortAndFacetTest extends BrowsedStore {
    @Test
    void numbersAreSortedAcrossUnitsAndMissingOnesComeLast() {
        insert(
                record("Sample", "none"),
                record("Sample", "1.5 g", value("mass", Value.of(1.5))),
                record("Sample", "800 mg", value("mass", Value.of(800.0)).withUnit("mg")),
                record("Sample", "0.01 kg", value("mass", Value.of(0.01)).withUnit("kg")));

        assertThat(found("FIND Sample", "", "mass")).containsExactly("800 mg", "1.5 g", "0.01 kg", "none");
        assertThat(found("SELECT name FROM Sample", "", "-MASS")).containsExactly("0.01 kg", "1.5 g", "800 mg", "none");
    }

    @Test
    void referencesAreSortedByLabelOrByAColumnOfTheirTarget() {
        List<Long> sites = insert(
                record("Site", "b", text("day", "2020-01-01T12:00+05:00")),
                record("Site", "A", text("day", "2020-01-01T09:00")));
        insert(
                record("Sample", "at b", value("Site", Value.of(sites.get(0).longValue()))),
                record("Core", "at A", value("Site", Value.of(sites.get(1).longValue()))));

        assertThat(found("FIND Sample", "", "Site")).containsExactly("at A", "at b");
        assertThat(found("FIND Sample", "", "Site.day")).containsExactly("at b", "at A");
        assertThat(found("FIND Sample", "", "type")).containsExactly("at A", "at b");
        assertThat(found("FIND Sample", "", "-id")).containsExactly("at A", "at b");
        assertThatThrownBy(() -> found("FIND Sample", "", "masss")).hasMessageContaining("did you mean \"mass\"?");
    }

    @Test
    void oldVersionsAreListedAndNotSorted() {
        long id = insert(record("Sample", "before")).get(0);
        store.update(List.of(record("Sample", "after").setId(id)));

        assertThat(found("FIND ANY VERSION OF Sample", "", null)).containsExactly("before", "after");
        assertThatThrownBy(() -> found("FIND ANY VERSION OF Sample", "", "name"))
                .hasMessageContaining("cannot be sorted");
    }

    @Test
    @Slow
    void indexGivesTheOrderThatTheValuesGive() {
        insertRandomSamples();
        String cql = "FIND Sample WITH NOT count = 3";
        List<Long> ids = store.query(cql, QueryPage.ALL).entities().stream()
                .map(Entity::id)
                .toList();
        assertThat(ids).hasSizeGreaterThan(1000);

        for (String order :
                List.of("mass", "-mass", "tags", "-tags", "day", "-wet", "Site", "-Site", "name", "-label")) {
            List<Long> paged = new ArrayList<>();
            browse(cql, "", order, matches -> {
                for (int offset = 0; offset < ids.size(); offset += 90) {
                    matches.page(new QueryPage(offset, 90)).entities().forEach(entity -> paged.add(entity.id()));
                }
                return paged;
            });
            assertThat(paged).as(order).isEqualTo(new ColumnSort(store, SortOrder.parse(order)).sort(ids));
        }
    }

    @Test
    void eachCountIsThatOfTheNarrowedQuery() {
        insertRandomSamples();
        String cql = "FIND Sample WITH count < 2 OR count > 6";
        Facets facets = browse(cql, "", null, Matches::facets);

        assertThat(facets.types()).map(Tally::value).containsExactly("Sample", "Core");
        facets.types()
                .forEach(type -> assertThat(count(new QueryEditor(cql).setType(type.value())))
                        .isEqualTo(type.count()));
        assertThat(facets.properties())
                .map(facet -> facet.heading().name())
                .containsExactlyInAnyOrder("Site", "tags", "count", "day", "wet", "mass");
        for (Facets.Facet facet : facets.properties()) {
            String name = QueryEditor.name(facet.heading().key());
            if (facet instanceof Facets.Frequent frequent) {
                frequent.tallies()
                        .forEach(tally -> assertThat(count(
                                        new QueryEditor(cql).and(name + " = " + QueryEditor.value(tally.value(), ""))))
                                .as(name + tally)
                                .isEqualTo(tally.count()));
            } else if (facet instanceof Facets.Spread spread) {
                spread.histogram()
                        .bins()
                        .forEach(bin -> assertThat(count(new QueryEditor(cql)
                                        .and(name + " >= " + QueryEditor.value(bin.from(), spread.unit()))
                                        .and(name + " < " + QueryEditor.value(bin.below(), spread.unit()))))
                                .as(name + bin)
                                .isEqualTo(bin.count()));
            }
        }
    }

    @Test
    @Slow
    void blocksThatAResultFillsAreCountedLikeOthers() {
        store.insert(IntStream.range(0, 2 * ValueBlock.IDS + 8)
                .mapToObj(n ->
                        record("Sample", null, value("count", Value.of(3 - n % 4)), text("note", "kind " + n % 2)))
                .toList());

        List<Facets.Facet> facets =
                browse("FIND Sample", "", null, Matches::facets).properties();

        assertThat(facets)
                .hasSize(2)
                .allSatisfy(facet -> assertThat(
                                facet instanceof Facets.Spread spread
                                        ? spread.histogram().bins().stream().map(bin -> bin.count() * 2)
                                        : ((Facets.Frequent) facet)
                                                .tallies().stream().map(Tally::count))
                        .containsOnly(ValueBlock.IDS + 4L));
    }

    @Test
    void histogramConvertsUnitsAndFollowsUpdates() {
        List<Long> ids = insert(
                record("Sample", "a", value("mass", Value.of(0.1))),
                record("Sample", "b", value("mass", Value.of(0.2))),
                record("Sample", "c", value("mass", Value.of(300.0)).withUnit("mg")),
                record("Sample", "d", value("mass", Value.of(5.0)).withUnit("oz")));
        assertThat(filledBins()).containsExactly("0.1 g", "0.2 g", "0.3 g");

        store.update(List.of(
                record("Sample", "a", value("mass", Value.of(Double.NaN))).setId(ids.get(0))));

        assertThat(filledBins()).containsExactly("0.2 g", "0.3 g");
    }

    @Test
    void histogramTakesTheWidestAndNarrowestSpans() {
        for (double[] values : List.of(
                new double[] {-Double.MAX_VALUE, Double.MAX_VALUE},
                new double[] {1, Math.nextUp(1.0)},
                new double[] {0, Double.MIN_VALUE})) {
            List<Histogram.Bin> bins =
                    Histogram.ofNumbers(List.of(values)).orElseThrow().bins();
            assertThat(bins).hasSizeLessThan(27);
            assertThat(bins.stream().mapToLong(Histogram.Bin::count).sum()).isEqualTo(2);
        }
    }

    private List<String> filledBins() {
        Facets.Spread spread = (Facets.Spread)
                browse("FIND Sample", "", null, Matches::facets).properties().get(0);
        return spread.histogram().bins().stream()
                .filter(bin -> bin.count() > 0)
                .map(bin -> bin.from() + " " + spread.unit())
                .toList();
    }

    private long count(QueryEditor query) {
        return store.query(query.text(), QueryPage.first(0)).total();
    }

    private void insertRandomSamples() {
        Random random = new Random(19);
        List<Long> sites = insert(record("Site", "Ridge"), record("Site", "dome"), record("Site", "Summit"));
        List<String> tags = List.of("wet", "WET", "it's *", "cold", "AND", "ü");
        store.insert(IntStream.range(0, 1500)
                .mapToObj(n -> {
                    Entity sample = record(
                            n % 3 == 0 ? "Core" : "Sample",
                            "S" + random.nextInt(900),
                            text("note", "unique " + n),
                            value("count", Value.of(random.nextInt(10))),
                            value("mass", Value.of(random.nextInt(300) / 10.0 - 5)),
                            value("wet", Value.of(random.nextBoolean())),
                            value("Site", Value.of(sites.get(random.nextInt(3)).longValue())),
                            text(
                                    "day",
                                    LocalDate.of(2019, 3, 5)
                                            .plusDays(random.nextInt(500))
                                            .toString()),
                            value(
                                    "tags",
                                    new ListValue(random.ints(3, 0, tags.size())
                                            .<Value>mapToObj(i -> Value.of(tags.get(i)))
                                            .toList())));
                    sample.properties().remove(random.nextInt(7));
                    return sample;
                })
                .toList());
    }
}
