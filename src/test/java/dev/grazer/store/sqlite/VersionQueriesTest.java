package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Slow;
import dev.grazer.cql.Lab;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the recorded answers of a real database leave out about old versions, own names and regular expressions. */
@Slow
class VersionQueriesTest {
    private SqliteStore store;

    @BeforeEach
    void fill(@TempDir Path folder) {
        store = (SqliteStore) Stores.write(folder);
        Lab.fill(store);
        store.update(List.of(
                record(Lab.stored(Lab.SAMPLE), use(Lab.stored(Lab.MASS), 9.0).withName("dry mass"))
                        .setId(117L)
                        .setName("S1b"),
                stored(120).setName("E1b"),
                stored(126).setName("F3b").setPath("/moved.txt")));
    }

    @AfterEach
    void close() {
        store.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sample                                     | S1 S1b S2 S3
            117                                        | S1 S1b
            <<^s1$>>                                   | S1
            Sample WITH mass < 2 g AND NOT name = S2   | S1
            Sample WITH id = 117 OR mass = 800         | S1 S1b S2
            Sample WITH 'dry mass' > 1 g               | S1b
            Sample WHICH WAS UPDATED                   | S1 S1b
            Sample WHICH IS REFERENCED BY E1b          | S1b S2
            Experiment WHICH REFERENCES S1b AS Sample  | E1 E1b
            Experiment WITH Sample.mass = 1.5          | ''
            FILE WHICH IS STORED AT /raw/*.txt         | F3
            """)
    void eachVersionThatMatchesIsAResult(String subject, String names) {
        assertThat(found("FIND ANY VERSION OF " + subject)).isEqualTo(names);
    }

    @Test
    void anOldVersionIsReferencedOnlyByAPin() {
        Entity old =
                store.query("FIND ANY VERSION OF S1", QueryPage.ALL).entities().get(0);
        store.served();
        store.insert(List.of(record(
                Lab.stored(Lab.PROJECT),
                use(Lab.stored(Lab.CONTROL), null)
                        .withValue(new VersionReference(117, old.version().id())))));

        assertThat(found("FIND ANY VERSION OF S1 WHICH IS REFERENCED BY Project AS control"))
                .isEqualTo("S1");
        assertThat(found("FIND ANY VERSION OF S1 WHICH IS REFERENCED BY Project AS raw"))
                .isEmpty();
    }

    @Test
    void manyVersionsAreCountedAndPagedAndOldValuesOfAnotherDatatypeMatchNothing() {
        List<Long> ids = store.insert(IntStream.range(0, 5100)
                .mapToObj(n -> record(Lab.stored(Lab.IMAGE), use(Lab.stored(Lab.RUNS), n)))
                .toList());
        store.update(store.retrieve(ids).stream().map(it -> it.setName("new")).toList());

        QueryResult last = store.query("FIND ANY VERSION OF Image WITH runs > 4999", new QueryPage(198, 5));
        store.update(List.of(Lab.stored(Lab.RUNS).setDatatype(Datatype.TEXT)));

        assertThat(last.total()).isEqualTo(200);
        assertThat(last.entities()).extracting(Entity::name).containsExactly(null, "new");
        assertThat(found("FIND ANY VERSION OF Image WITH runs = 7")).isEqualTo("new");
    }

    @Test
    void aPropertyIsFoundAndSelectedByItsOwnNameUntilItLosesIt() {
        assertThat(store.query("SELECT 'Dry Mass' FROM Sample WITH THE GREATEST 'dry mass'", QueryPage.ALL)
                        .entities())
                .singleElement()
                .satisfies(it -> assertThat(it.properties()).hasSize(1));

        Entity sample = stored(117);
        sample.properties().replaceAll(it -> it.withName(null));
        store.update(List.of(sample));

        assertThat(found("FIND Sample WITH 'dry mass'")).isEmpty();
    }

    @Test
    void aBadOrEndlessRegularExpressionIsAnError() {
        store.insert(List.of(record(Lab.stored(Lab.IMAGE)).setName("a".repeat(60) + "!")));

        assertThatThrownBy(() -> found("FIND <<a(b>>")).hasMessageContainingAll("1:6", "never closed");
        assertThatThrownBy(() -> found("FIND <<^(.*a){25}$>>")).hasMessageContaining("GRAZER_LIMIT_PATTERN_STEPS");
    }

    private Entity stored(long id) {
        return store.retrieve(List.of(id)).get(0);
    }

    private String found(String cql) {
        return store.query(cql, QueryPage.ALL).entities().stream()
                .map(Entity::text)
                .collect(joining(" "));
    }
}
