package dev.grazer.cql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.grazer.cql.Query.Head;
import dev.grazer.cql.Query.Kind;
import dev.grazer.entity.Role;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                           | 1:1: expected FIND, COUNT or SELECT, but found the end of the query
            FNID Sample                  | 1:1: expected FIND, COUNT or SELECT, but found "FNID"; did you mean "FIND"?
            SELECT name                  | 1:12: expected a comma or FROM, but found the end of the query
            SELECT name, FROM X          | 1:14: expected a name, but found "FROM"; if that is part of a name or value, quote it
            FIND X WITH                  | 1:12: expected a filter, but found the end of the query
            FIND RECORD WITH (           | 1:19: expected a filter, but found the end of the query
            FIND X WIHT p = 1            | 1:15: expected WITH or the end of the query, but found "="; did you mean "WITH"?
            FIND X STORED AT /a          | 1:8: expected WITH or the end of the query, but found "STORED"; if that is part of a name or value, quote it
            FIND X WITH (p = 1           | 1:19: expected AND, OR or ")", but found the end of the query
            FIND X WITH p = 1)           | 1:18: expected AND, OR or the end of the query, but found ")"
            FIND X WITH p = 1 q = 2      | 1:21: expected AND, OR or the end of the query, but found "="
            FIND X WITH p = 'a' b        | 1:21: expected AND or OR, but found "b"
            FIND X WITH p = 1; DROP      | 1:18: expected AND, OR or the end of the query, but found ";"
            FIND X WITH p ==1            | 1:16: expected a value, but found "="
            FIND X WITH p = AND q = 1    | 1:17: expected a value, but found "AND"; if that is part of a name or value, quote it
            FIND X WITH p = null         | 1:17: expected a value, but found "null"; to test for no value, write IS NULL or IS NOT NULL
            FIND X WITH p IS 3           | 1:18: expected NOT, IN, NULL or LIKE, but found "3"
            FIND X WITH p LIKE           | 1:19: expected a pattern, but found the end of the query
            FIND X WITH p IN (1, 2)      | 1:18: expected a date, but found "("
            FIND X WITH p = 'it\\'s      | 1:17: this quote is not closed
            FIND X WITH p = 1 AND        | 1:22: expected a filter, but found the end of the query
            FIND X WHICH REFERENCES )    | 1:25: expected a name or a comparison, but found ")"
            FIND X WHICH IS REFERENCED Y | 1:28: expected BY, but found "Y"
            FIND X WHICH IS STORED AT    | 1:26: expected a path, but found the end of the query
            FIND X . UPDATED ON 2031-13  | 1:21: expected a date such as 2031, 2031-04 or 2031-04-09, but found "2031-13"
            FIND <<a(b'>                 | 1:6: this regular expression is not closed with >>
            FIND ANY VERSION OF X WITH NOT THE GREATEST a | 1:6: ANY VERSION OF does not go with THE GREATEST or THE SMALLEST
            """)
    void aMistakeSaysWhereItIsAndWhatWasExpected(String cql, String message) {
        assertThat(mistake(cql).getMessage()).isEqualTo("query:" + message);
    }

    @Test
    void theCaretStandsUnderTheMistakeWhateverComesBefore() {
        QuerySyntaxException mistake = mistake("FIND X\r\n\tWITH 𝛂 = )\r\nAND b");

        assertThat(List.of(mistake.line(), mistake.column())).containsExactly(2, 11);
        assertThat(mistake.excerpt()).isEqualTo("\\tWITH 𝛂 = )");
        assertThat(mistake.caret()).isEqualTo("           ^");
    }

    @Test
    void aLongLineIsShownOnlyAroundItsMistake() {
        QuerySyntaxException mistake = mistake("FIND X WITH " + "p=1 OR ".repeat(99) + ";" + " OR p=1".repeat(99));

        assertThat(mistake.excerpt()).hasSize(126).startsWith("...").endsWith("...");
        assertThat(mistake.excerpt().indexOf(';')).isEqualTo(mistake.caret().indexOf('^'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "NOT ", "!", "p.", "A a WITH ", "HAS A REFERENCE TO A a AS A a WHICH ", "(p OR "})
    void nestingIsLimited(String level) {
        String closing = level.startsWith("(") ? ")" : "";

        assertThat(filter(level.repeat(50) + "p" + closing.repeat(50))).isNotNull();
        for (int depth : List.of(51, 5000)) {
            assertThat(mistake("FIND X WITH " + level.repeat(depth) + "p" + closing.repeat(depth)))
                    .hasMessageEndingWith(
                            "more than 50 levels of nesting; to allow more, set GRAZER_LIMIT_QUERY_DEPTH");
        }
    }

    @Test
    void aLongChainOfAmbiguousWordsIsReadAtTheDeepestLevel() {
        Filter chain = filter("(".repeat(50) + "A a|".repeat(40_000) + "b" + ")".repeat(50));

        assertThat(((Filter.Or) chain).filters()).hasSize(40_001).startsWith(new Filter.Has("a"));
    }

    @Test
    void theStepsOfAColumnAndTheLengthAreLimited() {
        assertThat(mistake("SELECT " + "a.".repeat(50) + "b FROM X"))
                .hasMessageContainingAll("1:108", "GRAZER_LIMIT_QUERY_DEPTH");
        assertThat(Query.parse("FIND" + " ".repeat(199_996)).head().kind()).isEqualTo(Kind.FIND);
        assertThat(mistake("FIND" + " ".repeat(199_997)))
                .hasMessageEndingWith("more than 200000 characters; to allow more, set GRAZER_LIMIT_QUERY_LENGTH");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a", "A", "file", "count", "property", "created", "reference", "number of files", "file size"})
    void aPropertyMayBeNamedLikeMostKeywords(String name) {
        assertThat(filter(name + " = 1")).isEqualTo(new Filter.Comparison(name, Operator.EQUAL, "1"));
        assertThat(filter("A " + name + " IS NULL")).isEqualTo(new Filter.IsNull(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A                 | A
            in                | in
            a.or.b@lab.is     | a.or.b@lab.is
            my   old file.txt | my old file.txt
            C:\\data\\*       | C:\\data\\*
            'a  AND (b)'      | a  AND (b)
            '\\'\\*\\\\\\n'   | '*\\\\n
            "\\"\\'"          | "\\'
            """)
    void aValueIsBareOrQuoted(String written, String value) {
        assertThat(filter("p = " + written + " \n")).isEqualTo(new Filter.Comparison("p", Operator.EQUAL, value));
    }

    @Test
    void anArticleWithNothingAfterItIsAName() {
        assertThat(Query.parse("FIND A").subject())
                .isEqualTo(new Subject(Set.of(Role.RECORD), TextPattern.exactly("A"), null));
        assertThat(Query.parse("FIND A File").subject()).isEqualTo(new Subject(Set.of(Role.FILE), null, null));
        assertThat(Query.parse("FIND A RECORD File").subject().name()).isEqualTo(TextPattern.exactly("File"));
    }

    @Test
    void theHeadCanBeReadOfAQueryThatOnlyAServerKnows() {
        assertThat(Query.parseHead("SELECT Project.'a.b', dry mass FROM ANY VERSION OF <<x>>")
                        .columns())
                .containsExactly(new Selector(List.of("Project", "a.b")), new Selector(List.of("dry mass")));
        assertThat(Query.parseHead("SELECT * FROM X")).isEqualTo(new Head(Kind.FIND, List.of()));
    }

    @Test
    void anyRunOfWordsIsReadOrRefusedInOneLine() {
        List<String> words =
                List.of(("WITH WHICH . A NOT ISN'T HAS IS BEEN PROPERTY AND OR ( ) = < IN LIKE NULL THE GREATEST"
                                + " REFERENCES TO REFERENCED BY AS @ -> STORED AT INSERTED ME SOMEONE ELSE BUT TODAY SINCE FILE"
                                + " p q p q 2031 'x' \" \\ * , << \n \uD800 𝛂")
                        .split(" ", -1));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            String rest = random.ints(1 + random.nextInt(6), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" "));
            QuerySyntaxException mistake = mistake((round % 3 == 0 ? "FIND " : "FIND X WITH ") + rest);
            if (mistake != null) {
                assertThat(mistake.getMessage())
                        .as(rest)
                        .hasLineCount(1)
                        .doesNotContain("WORD", "OPEN", "ARTICLE", "OPERATOR");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    @Test
    void starsMatchAsARegularExpressionWould() {
        Random random = new Random(2);
        for (int round = 0; round < 20_000; round++) {
            String written = randomText(random, "ab/**");
            String text = randomText(random, "aab/");
            TextPattern pattern = new TextPattern(List.of(written.split("\\*", -1)));

            assertThat(List.of(pattern.forTexts().test(text), pattern.forPaths().test(text)))
                    .as("%s on %s", written, text)
                    .isEqualTo(List.of(
                            text.matches(written.replace("*", ".*")),
                            text.matches(written.replaceAll("\\*{2,}", ".{0,}").replace("*", "[^/]*"))));
        }
    }

    private static String randomText(Random random, String letters) {
        return random.ints(random.nextInt(9), 0, letters.length())
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static Filter filter(String filters) {
        return Query.parse("FIND X WITH " + filters).subject().filter();
    }

    private static QuerySyntaxException mistake(String cql) {
        return catchThrowableOfType(QuerySyntaxException.class, () -> Query.parse(cql));
    }
}
