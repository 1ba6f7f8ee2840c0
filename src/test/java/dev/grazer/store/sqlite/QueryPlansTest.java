package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.grazer.cql.Operator;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each statement of a query must use the index that was made for it, and as much of it as it can. */
class QueryPlansTest {
    private static Database database;

    @BeforeAll
    static void open(@TempDir Path folder) {
        Stores.write(folder).close();
        database = Stores.raw(folder);
    }

    @AfterAll
    static void close() {
        database.close();
    }

    static Stream<Arguments> statements() {
        String keyRange = "PRIMARY KEY (property=? AND kind=? AND key>? AND key<?)";
        return Stream.of(
                arguments(QueryMembers.WITH_ROLE, "entity_by_role (role=? AND rowid>? AND rowid<?)"),
                arguments(QueryMembers.CHILDREN, "parent_by_parent (parent=? AND role=? AND child>? AND child<?)"),
                arguments(QueryMembers.WITH_ROLE_IN_BLOCK, "entity_by_role (role=? AND rowid>? AND rowid<?)"),
                arguments(
                        QueryMembers.CHILDREN_IN_BLOCK,
                        "parent_by_parent (parent=? AND role=? AND child>? AND child<?)"),
                arguments(QueryMembers.PARENTS, "parent_by_parent (parent>?)"),
                arguments(QueryIndexes.SOURCES, "reference_by_target (key>? AND key<?)"),
                arguments(QueryIndexes.SOURCES_THROUGH, keyRange),
                arguments(QueryIndexes.TARGETS, "reference_by_source (entity>? AND entity<?)"),
                arguments(QueryIndexes.TARGETS_THROUGH, "reference_by_source (entity>? AND entity<?)"),
                arguments(QueryIndexes.PATHS, "PRIMARY KEY (path>? AND path<?)"),
                arguments(QueryIndexes.INSERTED, "entity_by_insertion (inserted>? AND inserted<?)"),
                arguments(QueryIndexes.UPDATED, "old_version_by_update (replaced_by>? AND replaced_by<?)"),
                arguments(QueryTerms.TEXTS, keyRange),
                arguments(QueryTerms.HAS_REFERENCES, "PRIMARY KEY (property=? AND kind=?)"),
                arguments(QueryExtremes.GREATEST, "PRIMARY KEY (property=? AND kind=?)"),
                arguments(comparing(Operator.EQUAL, "x"), "PRIMARY KEY (property=? AND kind=? AND key=?)"),
                arguments(comparing(Operator.GREATER, "5"), "PRIMARY KEY (property=? AND kind=? AND key>?)"),
                arguments(comparing(Operator.IN, "2031"), keyRange));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void searchesItsIndexAndSortsNothing(String sql, String index) {
        assertThat(plan(sql))
                .anyMatch(step -> step.startsWith("SEARCH") && step.endsWith(index))
                .noneMatch(step -> step.matches("SCAN (entity|term|parent|file|old_version)\\b.*|USE TEMP B-TREE.*"));
    }

    @Test
    void noComparisonReadsTheValuesOfOtherPropertiesOrKinds() {
        Stream<TermCondition> conditions = Arrays.stream(Operator.values())
                .flatMap(operator -> Stream.of("2031", "5 mg", "NaN", "true")
                        .flatMap(value -> TermCondition.comparing(operator, value, "g").stream()));

        assertThat(conditions.map(TermCondition::sql).distinct())
                .isNotEmpty()
                .allSatisfy(sql -> assertThat(plan(QueryTerms.BY_VALUE + sql))
                        .singleElement()
                        .asString()
                        .startsWith("SEARCH term USING PRIMARY KEY (property=? AND kind=?"));
    }

    private static String comparing(Operator operator, String value) {
        return QueryTerms.BY_VALUE
                + TermCondition.comparing(operator, value, null).get(0).sql();
    }

    private static List<String> plan(String sql) {
        return database.select("EXPLAIN QUERY PLAN " + sql, row -> row.getString("detail"));
    }
}
