package dev.grazer.cql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryEditorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FIND Sample                                | FIND Sample WITH x = 1
            find a file                                | find file WITH x = 1
            FIND WITH a = '😀' AND b                   | FIND WITH a = '😀' AND b AND x = 1
            SELECT a, b FROM Snow Pit.depth > 1 m OR c | SELECT a, b FROM Snow Pit WITH (depth > 1 m OR c) AND x = 1
            FIND Core WHICH REFERENCES Site WITH a     | FIND Core WITH REFERENCES Site WITH a AND x = 1
            FIND Core WHICH DOES NOT HAVE A note       | FIND Core WITH DOES NOT HAVE A note AND x = 1
            """)
    void conditionIsAddedToTheWholeFilter(String cql, String narrowed) {
        assertThat(new QueryEditor(cql).and("x = 1").text()).isEqualTo(narrowed);
        Filter filter = Query.parse(narrowed).subject().filter();
        assertThat(filter instanceof Filter.And and ? and.filters() : List.of(filter))
                .endsWith(new Filter.Comparison("x", Operator.EQUAL, "1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"with", "file", "a b", "it's", "5*", "\\", "x OR y", "a.b", "-", "1.", "null"})
    void namesAndValuesStayWhatTheyAre(String text) {
        Subject subject = Query.parse(new QueryEditor("FIND Sample")
                        .setType(text)
                        .and(QueryEditor.name(text) + " = " + QueryEditor.value(text, ""))
                        .text())
                .subject();

        assertThat(subject.name()).isEqualTo(TextPattern.exactly(text));
        assertThat(subject.filter()).isEqualTo(new Filter.Comparison(text, Operator.EQUAL, text));
    }

    @Test
    void orderAndLimitAreNoticedOutsideQuotes() {
        assertThat(OrderClause.in("FIND Sample WITH a = 'x' order by 'dry mass' DESC LIMIT 5"))
                .contains(new OrderClause("FIND Sample WITH a = 'x'", "dry mass", true, "5"));
        assertThat(OrderClause.in("FIND Sample LIMIT 5")).contains(new OrderClause("FIND Sample", "", false, "5"));
        assertThat(OrderClause.in("FIND Sample WITH note = 'in order by size' AND limit = 5"))
                .isEmpty();
    }
}
