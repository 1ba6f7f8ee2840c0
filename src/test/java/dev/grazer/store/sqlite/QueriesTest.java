package dev.grazer.store.sqlite;

import static dev.grazer.cql.Lab.DATE;
import static dev.grazer.cql.Lab.MASS;
import static dev.grazer.cql.Lab.NOTE;
import static dev.grazer.cql.Lab.RUNS;
import static dev.grazer.cql.Lab.SAMPLE;
import static dev.grazer.cql.Lab.TAGS;
import static dev.grazer.cql.Lab.stored;
import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.cql.Lab;
import dev.grazer.cql.Query;
import dev.grazer.entity.Entities;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryPages;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueriesTest {
    @TempDir
    Path folder;

    private SqliteStore store;

    @BeforeEach
    void fill() {
        store = (SqliteStore) Stores.write(folder);
        Lab.fill(store);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aTypeWithLongRunsOfIdsAndGapsInThemIsFoundWhole() {
        Entity row = Entities.recordType("Row");
        Entity gap = Entities.recordType("Gap");
        List<Long> types = store.insert(List.of(row, gap));
        row.setId(types.get(0));
        gap.setId(types.get(1));
        List<Long> ids = store.insert(IntStream.range(0, 50_000)
                .mapToObj(n -> Entities.record(n == 40_000 ? gap : row))
                .toList());

        QueryResult aroundTheGap = store.query("FIND Row", new QueryPage(39_999, 2));

        assertThat(aroundTheGap.total()).isEqualTo(49_999);
        assertThat(aroundTheGap.entities()).extracting(Entity::id).containsExactly(ids.get(39_999), ids.get(40_001));
    }

    @Test
    void anyTextIsFoundByItsQuotedFormAndByNoOther() {
        List<String> texts = List.of(
                "'; DROP TABLE term; --",
                "\" OR 1=1",
                "50%",
                "5_%",
                "a*b",
                "a\\*b",
                "axb",
                "[a]?",
                "end\\",
                "",
                " ",
                "two\nlines",
                "nul\0byte",
                "nul",
                "Ärger 𝛂",
                "7",
                "007",
                "AND",
                "<<x>>",
                "x".repeat(70_000));
        for (int i = 0; i < texts.size(); i++) {
            add("T" + i, NOTE, texts.get(i));
            store.insert(List.of(file("/" + texts.get(i) + ".txt").setName("P" + i)));
        }

        for (int i = 0; i < texts.size(); i++) {
            String escaped = texts.get(i).replaceAll("[\\\\'*]", "\\\\$0");
            assertThat(found("FIND Sample WITH note = '" + escaped + "'")).isEqualTo("T" + i);
            assertThat(found("FIND Sample WITH note LIKE '" + escaped + "'")).isEqualTo("T" + i);
            assertThat(found("FIND Sample WITH note LIKE '*" + escaped + "*'").split(" ", -1))
                    .contains("T" + i);
            assertThat(found("FIND FILE WHICH IS STORED AT '/" + escaped + ".*'"))
                    .isEqualTo("P" + i);
        }
        assertThat(found("FIND Sample WITH note LIKE 'ÄRGER *'")).isEqualTo("T14");
        assertThat(found("FIND Sample WITH note LIKE 'arger *'")).isEmpty();
        assertThat(found("FIND Sample WITH note LIKE '*%'")).isEqualTo("T2 T3");
        assertThat(found("FIND Sample WITH note LIKE '*\0b*'")).isEqualTo("T12");
    }

    @Test
    void numbersCompareByTheirExactValue() {
        add("big", RUNS, 9007199254740993L);
        add("tiny", MASS, 0.00001);
        add("huge", MASS, Math.nextUp(1e18));
        add("nan", MASS, Double.NaN);
        add("endless", MASS, Double.NEGATIVE_INFINITY);

        assertThat(found("FIND Sample WITH runs = 9007199254740993")).isEqualTo("big");
        assertThat(found("FIND Sample WITH runs = 9007199254740992")).isEmpty();
        assertThat(found("FIND Sample WITH mass = '1e-05'")).isEqualTo("tiny");
        assertThat(found("FIND Sample WITH mass = 10 µg")).isEqualTo("tiny");
        assertThat(found("FIND Sample WITH mass = '1.0000000000000001e+18'")).isEqualTo("huge");
        assertThat(found("FIND Sample WITH mass = '-inf' AND mass < -1e300")).isEqualTo("endless");
        assertThat(found("FIND Sample WITH mass = NaN OR mass > NaN")).isEmpty();
        assertThat(found("FIND Sample WITH mass != 1 AND NOT mass < Infinity")).isEqualTo("nan");
    }

    @Test
    void aUnitThatIsNotKnownMatchesOnlyItself() {
        add("ounces", use(stored(MASS), 3).withUnit("oz"));
        add("warm", use(stored(MASS), -3).withUnit("°C"));

        assertThat(found("FIND Sample WITH mass > 1 oz")).isEqualTo("ounces");
        assertThat(found("FIND Sample WITH mass = -3°C")).isEqualTo("warm");
        assertThat(found("FIND Sample WITH mass > 1 g")).isEqualTo("S1 S3");
    }

    @Test
    void aTimeWithAFractionIsAnInstant() {
        add("instant", DATE, "2031-01-01T00:00:00.000");

        assertThat(found("FIND Sample WITH date = 2031-01-01T00:00:00.0 AND date IN 2031 AND date > 2030"))
                .isEqualTo("instant");
        assertThat(found("FIND Sample WITH date = 2031-01-01T00:00:00 OR date IN 2030 OR date < 2031"))
                .isEmpty();
        assertThat(found("FIND Sample WITH date > 2031-01-01T00:00:00.0 OR date < 2031-01-01T00:00:00.0"))
                .isEmpty();
    }

    @Test
    void anEmptyListIsNullAndSoIsANullItem() {
        add("empty", TAGS, List.of());
        add("gap", TAGS, asList("a", null));

        assertThat(found("FIND Sample WITH tags IS NULL")).isEqualTo("empty gap");
        assertThat(found("FIND Sample WITH tags IS NOT NULL")).isEqualTo("gap");
    }

    @Test
    void nameAndDescriptionAreTheEntitysOwn() {
        long id = store.insert(List.of(record(stored(SAMPLE)).setDescription("Found on the beach")))
                .get(0);

        assertThat(found("FIND Sample WITH name IS NULL AND description LIKE *beach"))
                .isEqualTo(Long.toString(id));
        assertThat(found("FIND Sample WITH description IS NULL")).isEqualTo("S1 S2 S3");
    }

    @Test
    void aPropertyStandsForItsSubtypesEachWithItsOwnUnit() {
        assertThat(found("FIND Sample WITH mass = 5 g")).isEmpty();
        Entity dry = childOf(
                stored(MASS), definition("dry mass", "DOUBLE").setUnit("mg").setId(-1L));
        store.insert(List.of(dry, record(stored(SAMPLE), use(dry, 5000)).setName("dried")));

        assertThat(found("FIND Sample WITH mass = 5 g")).isEqualTo("dried");
        assertThat(found("FIND Sample WITH THE GREATEST mass")).isEqualTo("S3");
        assertThat(found("FIND Sample WITH dry mass")).isEqualTo("dried");
        assertThat(store.query("SELECT mass FROM dried", QueryPage.ALL)
                        .entities()
                        .get(0)
                        .properties())
                .extracting(Property::name)
                .containsExactly("dry mass");
    }

    @Test
    void tiesAreAllTheGreatest() {
        add("twin", MASS, 20);

        assertThat(found("FIND Sample WITH THE GREATEST mass")).isEqualTo("S3 twin");
    }

    @Test
    void descendantsAreFoundOnceOverAnyNumberOfParentsAndThroughRecords() {
        Entity core = childOf(stored(SAMPLE), recordType("Core").setId(-1L));
        Entity ice = childOf(core, recordType("IceCore").setId(-2L));
        Entity whole = childOf(stored(SAMPLE), record(ice)).setName("whole").setId(-3L);
        store.insert(List.of(core, ice, whole, record(whole).setName("slice")));

        assertThat(found("FIND Sample")).isEqualTo("S1 S2 S3 whole slice");
        assertThat(found("FIND whole")).isEqualTo("whole slice");
    }

    @Test
    void aFileIsFoundWhetherOrNotItsStoredPathStartsWithASlash() {
        store.insert(List.of(file("raw/c.tif").setName("F4")));

        assertThat(found("FIND FILE WHICH IS STORED AT /raw/*")).isEqualTo("F3 F4");
        assertThat(found("FIND FILE WHICH IS STORED AT **/raw/c.tif")).isEqualTo("F4");
    }

    @Test
    void theHistoryKnowsWhoWroteWhen() {
        store.update(List.of(store.retrieve(List.of(117L)).get(0).setDescription("dried")));
        store.update(List.of(store.retrieve(List.of(117L)).get(0).setDescription("weighed")));
        assertThat(found("FIND Sample WHICH WAS UPDATED BY ME SINCE 2001")).isEqualTo("S1");
        // The insertion was at the last moment of 2020, and the updates at the first of 2021 and 2022.
        try (Database raw = Stores.raw(folder)) {
            raw.script("""
                    UPDATE revision SET user = 'ada', time = 1609459199999 WHERE id = 1;
                    UPDATE revision SET user = 'b.ruiz@lab', time = 1609459200000 WHERE id = 2;
                    UPDATE revision SET user = 'ada', time = 1640995200000 WHERE id = 3""");
        }

        List<String> matching = List.of(
                "INSERTED BY ME",
                "CREATED ON 2020-12-31 BY 'ADA'",
                "INSERTED BEFORE 2021",
                "INSERTED UNTIL 2020",
                "INSERTED SINCE 2020-12",
                "INSERTED BEFORE TODAY",
                "UPDATED AFTER 2020 BY b.ruiz@lab",
                "UPDATED BY b*",
                "UPDATED BY SOMEONE ELSE IN 2021",
                "UPDATED BY SOMEONE ELSE BUT carl",
                "UPDATED BY ME IN 2022");
        List<String> others = List.of(
                "INSERTED BY SOMEONE ELSE",
                "INSERTED AFTER 2020",
                "INSERTED BEFORE 2020-12-31",
                "INSERTED TODAY",
                "UPDATED UNTIL 2020",
                "UPDATED BY ME IN 2021",
                "UPDATED BY SOMEONE ELSE BUT b*",
                "UPDATED BY carl");
        assertThat(matching)
                .allSatisfy(history -> assertThat(countOfS1(history, "ada")).isOne());
        assertThat(others)
                .allSatisfy(history -> assertThat(countOfS1(history, "ada")).isZero());
        assertThat(List.of(countOfS1("INSERTED BY ME", "ada"), countOfS1("INSERTED BY ME", "carl")))
                .containsExactly(1L, 0L);
    }

    @Test
    void aColumnFollowsAReferenceToTheVersionThatItNames() {
        Entity first =
                store.query("SELECT version FROM S1", QueryPage.ALL).entities().get(0);
        store.update(List.of(store.retrieve(List.of(117L)).get(0).setName("renamed")));
        add("copy", Lab.CONTROL, new VersionReference(117, first.version().id()));

        Entity copy = store.query("SELECT control.name FROM Sample WITH control = 117", QueryPage.ALL)
                .entities()
                .get(0);

        assertThat(copy.properties())
                .extracting(control -> control.value().text())
                .containsExactly("S1");
    }

    @Test
    void theResultAndItsEtagFollowEachWriteAndEachUndoing() {
        QueryResult before = store.query("COUNT Sample", QueryPage.ALL);
        Store.Transaction undone = store.begin();
        add("S4", MASS, 1);
        assertThat(store.query("COUNT Sample", QueryPage.ALL).total()).isEqualTo(4);
        undone.close();
        assertThat(store.query("COUNT Sample", QueryPage.ALL)).isEqualTo(before);

        try (Store other = Stores.write(folder)) {
            other.insert(List.of(record(stored(SAMPLE)), record(stored(SAMPLE))));
        }

        QueryResult after = store.query("COUNT Sample", QueryPage.ALL);
        assertThat(after.total()).isEqualTo(5);
        assertThat(after.etag()).isNotEqualTo(before.etag());
    }

    @Test
    void pagesOfAScatteredResultHoldEachMatchOnce() {
        Random random = new Random(1);
        List<Entity> records = IntStream.range(0, 9000)
                .mapToObj(
                        i -> record(stored(i % 700 == 0 ? Lab.PROJECT : SAMPLE), use(stored(RUNS), random.nextInt(10))))
                .toList();
        List<Long> ids = store.insert(records);
        List<Long> expected = IntStream.range(0, records.size())
                .filter(i -> i % 700 != 0
                        && records.get(i).properties().get(0).value().text().matches("[789]"))
                .mapToObj(ids::get)
                .toList();

        List<Long> read = new ArrayList<>();
        new QueryPages(store, "FIND Sample WITH runs > 6", Long.MAX_VALUE).forEach(entity -> read.add(entity.id()));

        assertThat(read).hasSizeGreaterThan(2000).isEqualTo(expected);
        assertThat(store.query("COUNT Sample", QueryPage.ALL).total()).isEqualTo(3 + 9000 - 13);
        add("later", RUNS, 7);
        assertThat(store.query("COUNT Sample WITH runs > 6", QueryPage.ALL).total())
                .isEqualTo(expected.size() + 1);
    }

    @Test
    void aWriteBetweenPagesIsAFaultUnlessTheyAreReadTogether() {
        store.insert(
                IntStream.range(0, 1000).mapToObj(i -> record(stored(SAMPLE))).toList());
        try (Store other = Stores.write(folder)) {
            List<Entity> read = new ArrayList<>();
            Runnable readAroundAWrite = () -> {
                QueryPages pages = new QueryPages(store, "FIND Sample", Long.MAX_VALUE);
                other.insert(List.of(record(stored(SAMPLE))));
                pages.forEach(read::add);
            };

            store.readTogether(readAroundAWrite);

            assertThat(read).hasSize(1003);
            assertThatThrownBy(readAroundAWrite::run).hasMessageContaining("the store has changed");
        }
    }

    @Test
    void aSearchThatGoesOnForTooLongIsEnded() {
        AtomicLong seconds = new AtomicLong();
        try (Database raw = Stores.raw(folder)) {
            Documents documents = new Documents(raw);
            QueryAnswers queries =
                    new QueryAnswers(raw, documents, new ShortcutPrivacy(raw, documents), () -> seconds.addAndGet(50));

            assertThat(queries.answer(Query.parse("COUNT Sample WITH mass"), QueryPage.ALL, "")
                            .total())
                    .isEqualTo(3);
            assertThatThrownBy(() -> queries.answer(Query.parse("COUNT Sample WITH mass OR note"), QueryPage.ALL, ""))
                    .isInstanceOf(InputException.class)
                    .hasMessage("more than 120 seconds for one query; to allow more, set GRAZER_LIMIT_QUERY_SECONDS");
        }
    }

    private long countOfS1(String history, String user) {
        return store.served()
                .read(user, served -> store.query("COUNT S1 WHICH WAS " + history, QueryPage.ALL))
                .total();
    }

    private void add(String name, Entity definition, Object value) {
        add(name, use(stored(definition), value));
    }

    private void add(String name, Property property) {
        store.insert(List.of(record(stored(SAMPLE), property).setName(name)));
    }

    private String found(String cql) {
        return Lab.found(store, cql);
    }
}
