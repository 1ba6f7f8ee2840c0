package dev.grazer.web.shortcuts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.cql.Filter;
import dev.grazer.cql.Operator;
import dev.grazer.cql.Query;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IN {a}                | 2018             | IN 2018
            IN {a}                | ` 2018-03 `      | IN 2018-03
            IN {a}                | 2018-03-04T05:06:07.5 | IN 2018-03-04T05:06:07.5
            IN {a}                | 2018-3           | IN '2018-3'
            IN {a}                | 2018 OR id > 0   | IN '2018 OR id > 0'
            IN 2021-{a}           | 07               | IN 2021-07
            mass>{a}mg            | -1.5e3           | mass>-1.5e3mg
            heat={a}°C            | 20               | heat=20°C
            mass>{a}.5mg          | 1                | mass>1.5mg
            energy>{a}eV          | 3                | energy>3eV
            mass>{a}              | 12mg             | mass>'12mg'
            mass>{a}g             | 12m              | mass>'12mg'
            mass>{a}mg            | heavy            | mass>'heavymg'
            mass>{a}              | ١٢               | mass>'١٢'
            done = {a}            | False            | done = False
            site = {a}            | AND              | site = 'AND'
            site = {a}            | Devil's Hole     | site = 'Devil\\'s Hole'
            site = {a}            | $1 "x"           | site = '$1 "x"'
            site = "{a}"          | x" OR site = "y  | site = "x\\" OR site = \\"y"
            site = "it's {a}"     | Devil's          | site = "it's Devil's"
            site = 'it\\'s {a}'   | 7                | site = 'it\\'s 7'
            site = '\\\\{a}'      | 7                | site = '\\\\7'
            name LIKE '*{a}*'     | a*b\\            | name LIKE '*a\\*b\\\\*'
            name LIKE {a}*        | NG 4             | name LIKE 'NG 4*'
            name LIKE {a}*        | 4                | name LIKE '4*'
            (site={a},x!{a}~)     | {a}              | (site='{a}',x!'{a}'~)
            <<'b{3}\\>>>> {a}     | x                | <<'b{3}\\>>>> 'x'
            '<<' {a}              | x                | '<<' 'x'
            {a_b} {} {2,3} {a}    | 1                | {a_b} {} {2,3} 1
            """)
    void typedValueIsQuotedAsItsPlaceNeeds(String query, String typed, String filled) {
        Shortcut shortcut = new Shortcut("With {a}", query);

        assertThat(shortcut.fault()).isEmpty();
        assertThat(shortcut.fill(Map.of("a", typed))).isEqualTo(filled);
    }

    @Test
    void idsAreCaseSensitiveAndMayShareAWord() {
        assertThat(new Shortcut("{m} of {M}", "IN {M}-{m}").fill(Map.of("m", "07", "M", "2021")))
                .isEqualTo("IN 2021-07");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{v}", "'{v}'", "\"{v}\""})
    void whateverIsTypedReachesTheStoreAsOneValue(String place) {
        List<String> pieces =
                List.of("'", "\"", "\\", "*", " OR ", "(", ")", "<<", ">>", "{v}", "1", "-", "e", ".", "=", "NULL");
        Shortcut shortcut = new Shortcut("{v}", "FIND Core WITH site = " + place);
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            String typed = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining());

            assertThat(Query.parse(shortcut.fill(Map.of("v", typed))).subject().filter())
                    .isEqualTo(new Filter.Comparison("site", Operator.EQUAL, typed.strip()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            All     | x = {a}       | false | {a} is in the query, but not in the description
            At {a}  | x = '{a}      | false | does not close its '
            At {a}  | x = "{a}\\"   | false | does not close its "
            At {a}  | {a} <<x>      | false | does not close its <<
            At {a}  | x = '\\{a}'   | false | a backslash hides the placeholder {a}
            At {a}  | x = {a}b\\c   | false | a backslash stands in the word of the placeholder {a}
            ` `     | FIND Core     | false | the description is empty
            All     | ` `           | false | the query is empty
            At {a}  | FIND <<{a}>>  | true  | {a} is in the description, but not in the query
            {a} {a} | x = {a}       | true  | {a} is in the description twice
            At {a}  | {a} = '{a}'   | true  | {a} is in the query twice
            """)
    void faultyShortcutIsRefusedAndRunsOnlyIfThatIsSafe(String description, String query, boolean runs, String reason) {
        Shortcut shortcut = new Shortcut(description, query);

        assertThatThrownBy(shortcut::check).hasMessageContaining(reason);
        assertThat(shortcut.fault().isEmpty()).isEqualTo(runs);
    }

    @Test
    void onlyFieldsThatTheQueryUsesNeedAValue() {
        Shortcut shortcut = new Shortcut("{blank} {tab} {absent} {good} {unused}", "{blank} {tab} {absent} {good}");

        assertThat(shortcut.unfilled(Map.of("blank", " \t", "tab", "a\tb", "good", "\ta ")))
                .containsExactlyInAnyOrder("blank", "tab", "absent");
    }

    @Test
    void repeatedIdHasOneFieldAtItsFirstPlace() {
        assertThat(new Shortcut("{a} or {a}, {a b}", "").parts())
                .containsExactly(new Shortcut.Part("a", true), new Shortcut.Part(" or {a}, {a b}", false));
    }
}
