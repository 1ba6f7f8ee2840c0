package dev.grazer.cli;

import static dev.grazer.cql.Lab.MASS;
import static dev.grazer.cql.Lab.NOTE;
import static dev.grazer.cql.Lab.RUNS;
import static dev.grazer.cql.Lab.SAMPLE;
import static dev.grazer.cql.Lab.stored;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Grazer.Result;
import dev.grazer.cql.Lab;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.Stores;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void fill() {
        try (Store store = Stores.write(folder.resolve(".grazer"))) {
            Lab.fill(store);
        }
    }

    @Test
    void findPrintsAColumnForEachProperty() {
        assertThat(query("FIND RECORD WITH id = 115 OR mass < 2")).isEqualTo(new Result(0, """
                id   name   type     funding body  mass
                ---  -----  -------  ------------  -------
                115  Tides  Project  Coast Fund
                117  S1     Sample                 1.5 g
                119  S3     Sample                 0.02 kg
                """, "3 results\n"));
    }

    @Test
    void whatIsNoRecordShowsItsRoleAndAttributes() {
        assertThat(query("FIND ENTITY WITH name = mass OR name = F1").out()).isEqualTo("""
                id   name  type   role      datatype  unit  path
                ---  ----  -----  --------  --------  ----  ---------------
                109  mass         Property  DOUBLE    g
                124  F1    Image  File                      /raw/2018/a.tif
                """);
    }

    @Test
    void selectPrintsItsColumnsAndFollowsReferences() {
        assertThat(query("SELECT name, valid, project, Project.'funding body', Sample.mass FROM E*")
                        .out())
                .isEqualTo("""
                name  valid  project  Project.funding body  Sample.mass
                ----  -----  -------  --------------------  ---------------
                E1    TRUE   #115     Coast Fund            1.5 g, 800.0 mg
                E2    FALSE  #116                           800.0 mg
                E3           #115     Coast Fund
                C1
                """);
    }

    @Test
    void aColumnNamedLikeAnAttributeShowsThePropertyOfEntitiesThatLackIt() {
        Entity size = definition("size", "TEXT").setId(-1L);
        insert(Stream.of(size, sample(use(size, "large"))));

        assertThat(csv("SELECT size FROM ENTITY WITH size OR name = F1")).isEqualTo("size\n2048\nlarge\n");
    }

    @Test
    void textCannotBreakARowOrSteerTheTerminal() {
        insert(Stream.of(sample(use(stored(NOTE), "a\nb\u001B[2J"))));

        assertThat(query("SELECT note FROM Sample WITH note").out()).endsWith("-\na\\nb\\x1b[2J\n");
    }

    @Test
    void countPrintsOneNumberInEachFormat() {
        assertThat(query("COUNT Sample")).isEqualTo(new Result(0, "3\n", ""));
        assertThat(query("COUNT Sample", "--format", "json", "--limit", "1").json())
                .hasToString("{\"count\":3}");
        assertThat(csv("COUNT Sample")).isEqualTo("count\n3\n");
    }

    @Test
    void jsonIsWhatExportPrints() {
        assertThat(query("FIND ENTITY WITH id >= 115", "--format", "json"))
                .isEqualTo(Grazer.in(folder).run("export", "--format", "json"));
    }

    @Test
    void jsonListsAColumnWithoutAMemberOfItsOwnAmongTheProperties() throws IOException {
        assertThat(query("SELECT name, raw, raw.size, Sample.mass FROM E1", "--format", "json")
                        .json())
                .isEqualTo(Grazer.JSON.readTree("""
                {"records": [{"key": 120, "role": "Record", "name": "E1", "parents": [], "properties": [
                  {"name": "raw", "value": {"ref": 124}},
                  {"name": "raw.size", "value": 2048},
                  {"name": "Sample.mass", "value": 1.5, "unit": "g"},
                  {"name": "Sample.mass", "value": 800.0, "unit": "mg"}]}]}"""));
    }

    @Test
    void csvKeepsUnitsApartFromTheirNumbers() {
        assertThat(csv("FIND Sample")).isEqualTo("""
                id,name,type,mass,mass unit
                117,S1,Sample,1.5,g
                118,S2,Sample,800.0,mg
                119,S3,Sample,0.02,kg
                """);
        assertThat(csv("SELECT Project, Sample.mass FROM E1")).endsWith("\n115,\"1.5, 800.0\",\"g, mg\"\n");
    }

    @Test
    void inCsvAFormulaStaysTextAndANegativeNumberANumber() throws IOException {
        Entity odd = definition("=odd", "LIST<INTEGER>").setId(-1L);
        Stream<Entity> notes = Stream.of("=1+1", "+49 30", "-5", "@A1", "\tx", "\rx", " =2", "a-b,\"c\"\nd")
                .map(text -> sample(use(stored(NOTE), text)));
        insert(Stream.concat(
                notes,
                Stream.of(
                        odd,
                        sample(use(odd, List.of(-1, -2))),
                        sample(use(stored(RUNS), -7)),
                        sample(use(stored(MASS), -1e-7).withUnit("=unit")))));

        String out = query("SELECT note, '=odd', runs, mass FROM Sample WITH id > 126", "--format", "csv")
                .out();

        assertThat(CSVFormat.RFC4180.parse(new StringReader(out)).stream()
                        .flatMap(row -> row.stream())
                        .filter(cell -> !cell.isEmpty()))
                .containsExactly(
                        "note",
                        "'=odd",
                        "runs",
                        "mass",
                        "mass unit",
                        "'=1+1",
                        "'+49 30",
                        "'-5",
                        "'@A1",
                        "'\tx",
                        "'\rx",
                        "' =2",
                        "a-b,\"c\"\nd",
                        "'-1, -2",
                        "-7",
                        "-1e-07",
                        "'=unit");
    }

    @Test
    void aPropertyThatFirstComesOnALaterPageHasItsColumn() {
        insert(IntStream.range(0, 1200)
                .mapToObj(i -> sample(i < 1199 ? use(stored(RUNS), i) : use(stored(NOTE), "last"))));

        assertThat(csv("FIND Sample WITH NOT mass").lines())
                .hasSize(1201)
                .startsWith("id,name,type,runs,note", "127,,Sample,0,")
                .endsWith("1326,,Sample,,last");
        assertThat(query("FIND Sample", "--format", "json", "--limit", "1001")
                        .json()
                        .get("records"))
                .hasSize(1001);
    }

    @Test
    void aLimitSaysHowMuchItLeftOut() {
        assertThat(query("SELECT name FROM Sample", "--limit", "2", "--format", "csv"))
                .isEqualTo(new Result(0, "name\r\nS1\r\nS2\r\n", "2 of 3 results\n"));
        assertThat(query("FIND Sample", "--limit", "0")).isEqualTo(new Result(0, "", "0 of 3 results\n"));
        assertThat(query("FIND Sample", "--limit", "-1").code()).isEqualTo(2);
    }

    @Test
    void aSyntaxErrorHasACaretUnderItsPlace() {
        assertThat(query("FIND Sample\nWITH mass >> 1", "--format", "json")).isEqualTo(new Result(1, "", """
                error: query:2:12: expected a value, but found ">"
                  WITH mass >> 1
                             ^
                """));
    }

    @Test
    void anEmptyResultOrColumnComesWithItsLikelyCauses() {
        assertThat(query("SELECT id, nmae FROM Smaple WITH id > 1 AND (colour OR date IN 2018-3)"))
                .isEqualTo(new Result(0, "", """
                warning: the data model has no property "nmae"; did you mean "name"?
                0 results
                warning: the data model has no type "Smaple"; did you mean "Sample"?
                warning: the data model has no property "colour"
                warning: "2018-3" is no date such as 2031, 2031-04 or 2031-04-09
                """));
        assertThat(query("FIND S1 WITH mass > 9", "--format", "json"))
                .isEqualTo(new Result(0, "{\"records\":[\n]}\n", ""));
    }

    @Test
    void aQueryMakesNoStore() {
        assertThat(query("FIND Sample", "--store", "elsewhere").fault()).contains("there is no store here");
        assertThat(folder.resolve("elsewhere")).doesNotExist();
    }

    private static Entity sample(Property property) {
        return record(stored(SAMPLE), property);
    }

    private void insert(Stream<Entity> entities) {
        try (Store store = Stores.write(folder.resolve(".grazer"))) {
            store.insert(entities.toList());
        }
    }

    private String csv(String cql) {
        return query(cql, "--format", "csv").out().replace("\r\n", "\n");
    }

    private Result query(String... arguments) {
        return Grazer.in(folder)
                .run(Stream.concat(Stream.of("query"), Stream.of(arguments)).toArray(String[]::new));
    }
}
