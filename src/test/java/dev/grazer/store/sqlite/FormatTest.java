package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the tables of format 1 hold. Stores outlive the code, so a change here needs a migration. */
class FormatTest {
    private Store store;
    private Database database;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = Stores.write(folder);
        database = Stores.raw(folder);
    }

    @AfterEach
    void close() {
        store.close();
        database.close();
    }

    @Test
    void anEntityIsADocumentWithATermForEachValue() {
        Entity sample = recordType("Sample").setId(-1L);
        Entity mass = definition("mass", "DOUBLE").setUnit("g").setId(-2L);
        Entity when = definition("when", "DATETIME").setId(-3L);
        Entity valid = definition("valid", "BOOLEAN").setId(-4L);
        Origin row = new Origin("a.csv", "root/row");
        Entity record = record(
                sample,
                use(mass, asList(0.5, Double.NaN, null)).withUnit("mg").withOrigins(List.of(row)),
                use(when, "1970-01-02"),
                use(valid, true),
                use(sample, List.of(-1)));

        store.insert(List.of(sample, mass, when, valid, record.setName("Ä").setOrigin(row)));

        assertThat(rows("SELECT document FROM entity WHERE id = 104"))
                .containsExactly("{'name':'Ä','origin':[1,2],'parents':[100],'uses':["
                        + "[101,[0.5,NaN,null],[1,2],{'datatype':'LIST<DOUBLE>','unit':'mg'}],"
                        + "[102,'1970-01-02',[]],[103,true,[]],[100,[100],[],{'datatype':'LIST<100>'}]]}");
        assertThat(rows("SELECT text FROM label ORDER BY id")).containsExactly("a.csv", "root/row");
        assertThat(rows("SELECT concat_ws(' ', property, kind, key, detail) FROM term WHERE entity = 104"))
                .containsExactlyInAnyOrder(
                        "20 1 ä 0",
                        "100 6 100 0",
                        "101 0 1 0",
                        "101 2 0.5 mg",
                        "101 3 0 0",
                        "102 5 86400000000 86400000000",
                        "103 4 1 0");
    }

    @Test
    void anUpdateMakesAVersionUnlessItChangesNothing() {
        Entity file = file("/a");
        file.setId(store.insert(List.of(file)).get(0));

        store.update(List.of(file));
        store.update(List.of(file.setName("image")));

        assertThat(rows("SELECT concat_ws(' ', inserted, revision) FROM entity WHERE id = 100"))
                .containsExactly("1 2");
        assertThat(rows("SELECT concat_ws(' ', entity, revision, replaced_by, document) FROM old_version"))
                .containsExactly("100 1 2 {'path':'/a','parents':[],'uses':[]}");
        assertThat(rows("SELECT token FROM revision"))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .allMatch(it -> it.matches("[0-9a-f]{24}"));
        assertThat(rows("SELECT user FROM revision WHERE id > 0")).containsOnly(System.getProperty("user.name"));
        assertThat(database.number("SELECT max(time) FROM revision"))
                .isBetween(1_000_000_000_000L, System.currentTimeMillis() + 1);
    }

    @Test
    void theIdOfAnEntityThatIsGoneIsNotGivenAgain() {
        store.insert(List.of(recordType("Sample")));
        database.script("DELETE FROM entity WHERE id = 100");

        assertThat(store.insert(List.of(recordType("Site")))).containsExactly(101L);
    }

    static List<String> lookUps() {
        return List.of(
                Documents.BY_ID,
                Documents.DEFINITIONS,
                Documents.NEXT_RECORDS,
                KnownIds.EXISTING,
                IndexSearch.BY_PATH,
                IndexSearch.BY_TERM,
                IndexSearch.BY_TERM_AND_PARENT,
                IndexSearch.USERS,
                IndexSearch.LINEAGE,
                "SELECT key FROM term WHERE kind = 6 AND entity = ?",
                "SELECT entity FROM term WHERE kind = 6 AND key = ?");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lookUps")
    void noLookUpReadsAWholeTable(String query) {
        assertThat(plan(query))
                .anyMatch(step -> step.startsWith("SEARCH"))
                .noneMatch(step -> step.matches("SCAN (entity|term|parent|file)\\b.*"));
    }

    @Test
    void recordsAreFoundByValueFirstAndThenCheckedForTheirType() {
        assertThat(plan(IndexSearch.BY_TERM_AND_PARENT))
                .containsSubsequence(
                        "SEARCH term USING PRIMARY KEY (property=? AND kind=? AND key=?)",
                        "SEARCH parent USING PRIMARY KEY (child=?)");
    }

    private List<String> plan(String query) {
        return database.select("EXPLAIN QUERY PLAN " + query, row -> row.getString("detail"));
    }

    private List<String> rows(String query) {
        return database.select(query, row -> row.getString(1).replace('"', '\''));
    }
}
