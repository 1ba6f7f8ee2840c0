package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.grazer.BadInput;
import dev.grazer.cql.Lab;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class QueryExamplesTest {
    private static Store store;

    @BeforeAll
    static void fill(@TempDir Path folder) {
        store = Stores.write(folder);
        Lab.fill(store);
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "lab-queries.txt", delimiterString = "=>", quoteCharacter = '`')
    void finds(String cql, String names) {
        assertThat(Lab.found(store, cql)).as(cql).isEqualTo(names == null ? "" : names);
    }

    @ParameterizedTest
    @CsvSource({"COUNT RECORD Sample, 3", "COUNT Property \"funding body\", 1", "COUNT ENTITY, 27", "COUNT, 9"})
    void countsWithoutReturningEntities(String cql, long count) {
        QueryResult result = store.query(cql, QueryPage.ALL);

        assertThat(result.total()).isEqualTo(count);
        assertThat(result.entities()).isEmpty();
    }

    @Test
    void refusesAndNextToOr() {
        assertThatThrownBy(() -> Lab.found(store, "FIND Experiment WITH runs=3 AND valid=TRUE OR runs=1"))
                .isInstanceOf(QuerySyntaxException.class)
                .hasMessage("query:1:44: AND and OR do not mix; put parentheses around what belongs together");
    }

    @Test
    void selectKeepsOnlyItsColumns() {
        Entity e3 = only("SELECT date, project, identifier FROM Record Experiment with date in 2019");

        assertThat(e3.id()).isEqualTo(122);
        assertThat(e3.name()).isNull();
        assertThat(e3.parents()).isEmpty();
        assertThat(e3.properties())
                .extracting(Property::name, Property::value)
                .containsExactly(
                        tuple("date", Value.of("2019-01-01")),
                        tuple("identifier", Value.of("B-01")),
                        tuple("Project", Value.of(115)));
    }

    @Test
    void selectKeepsTheAttributesThatItNames() {
        Entity image = only("SELECT NAME, parent, size FROM FILE Image");
        Entity mass = only("SELECT datatype, unit FROM PROPERTY mass");

        assertThat(image.name()).isEqualTo("F1");
        assertThat(image.parents()).containsExactly(Parent.of(104, "Image"));
        assertThat(image.size()).isEqualTo(2048);
        assertThat(image.path()).isNull();
        assertThat(mass.datatype()).hasToString("DOUBLE");
        assertThat(mass.unit()).isEqualTo("g");
        assertThat(mass.name()).isNull();
    }

    @Test
    void aFollowedReferenceIsAnEntityThatIsCutDownToo() {
        Entity e1 = only("SELECT Sample.mass, Sample.colour, runs.name FROM E1");

        assertThat(e1.properties()).extracting(Property::name).containsExactly("Sample");
        assertThat(ListValues.items(e1.properties().get(0).value()))
                .map(Entity.class::cast)
                .extracting(
                        Entity::id,
                        Entity::name,
                        it -> it.properties().get(0).value(),
                        it -> it.properties().get(0).unit())
                .containsExactly(tuple(117L, null, Value.of(1.5), "g"), tuple(118L, null, Value.of(800.0), "mg"));
    }

    @Test
    void theReferencesThatOnePageFollowsAreLimited() throws Exception {
        BadInput.withLimit("query-followed-references", 2, () -> {
            assertThat(Lab.found(store, "SELECT Sample.mass FROM E1")).isEqualTo("E1");
            assertThatThrownBy(() -> Lab.found(store, "SELECT Sample.mass FROM Experiment"))
                    .hasMessageContainingAll("more than 2 references", "GRAZER_LIMIT_QUERY_FOLLOWED_REFERENCES");
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 2, E1 E2", "3, 2, C1", "4, 2, ''", "1, 0, ''", "9223372036854775807, 2147483647, ''"})
    void aPageIsAPartOfTheResultAndKnowsItsTotal(long offset, int length, String names) {
        QueryResult page = store.query("FIND Experiment", new QueryPage(offset, length));

        assertThat(page.total()).isEqualTo(4);
        assertThat(page.entities().stream().map(Entity::name).collect(Collectors.joining(" ")))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource({"runs = , E1 E2 C1", "ID=, E1 E2 E3 C1", "WHICH REFERENCES, E1 E2 E3", "NOT runs >, E1 E2 E3 C1"})
    void takesAThousandAlternatives(String start, String names) {
        String terms = IntStream.range(0, 1000).mapToObj(i -> start + " " + i).collect(Collectors.joining(" OR "));

        assertThat(Lab.found(store, "FIND Experiment WITH (" + terms + ")")).isEqualTo(names);
    }

    @Test
    void followsReferencesAsDeepAsQueriesMayNest() {
        String thereAndBack = " WITH Project WHICH IS REFERENCED BY Experiment".repeat(25);

        assertThat(Lab.found(store, "FIND Experiment" + thereAndBack + " WITH runs = 3"))
                .isEqualTo("E1 E3");
    }

    private static Entity only(String cql) {
        List<Entity> entities = store.query(cql, QueryPage.ALL).entities();
        assertThat(entities).hasSize(1);
        return entities.get(0);
    }
}
