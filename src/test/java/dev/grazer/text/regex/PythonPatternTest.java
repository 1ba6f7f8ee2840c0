package dev.grazer.text.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonPatternTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ab                           ; abc        ; []
            ab                           ; cab        ; no match
            (?P<größe_1>a)(b)(?P=größe_1)\\2 ; abab   ; [größe_1=a]
            (?P<w>\\w+)                  ; é²½_e\u0301x ; [w=é²½_e]
            (?a)(?P<w>\\w+)              ; aé         ; [w=a]
            (?P<d>\\d{,2})               ; ٣45        ; [d=٣4]
            {id}a{}a{1, 2}               ; {id}a{}a{1, 2} ; []
            (?P<c>[[(a&&b]+)             ; [(&b       ; [c=[(&b]
            [[:digit:]]                  ; 1          ; no match
            \\101\\x41\\N{DEGREE SIGN}\\é ; AA°é      ; []
            (?x) a [ ] b # c             ; a b        ; []
            (?i)ß[a-z](?-i:k)            ; ẞ\u212Ak   ; []
            (?P<a><)?x(?(a)>|$)          ; <x>        ; [a=<]
            (?P<a><)?x(?(a)>|$)          ; x          ; [a=null]
            (?P<a><)?x(?(a)>|$)          ; <x         ; no match
            (?P<a>x)?(?P=a)y             ; y          ; no match
            .*(?<=(?:a.|😀b){1})(?P<r>.) ; a😀bc ; [r=c]
            (?:(?P<a>\\d)-)*\\d-x        ; 1-2-x      ; [a=1]
            (?=(?P<a>a))b|a              ; a          ; [a=null]
            (?!(?P<a>a))|a               ; a          ; [a=null]
            (?>(?P<a>a))b|a              ; a          ; [a=null]
            (?P<a>a)++b|a                ; a          ; [a=null]
            (?P<a>a*)+b                  ; aab        ; [a=]
            (?i)(?P<a>😀a)(?P=a)         ; 😀a😀a     ; [a=😀a]
            (?i)(?P<a>éa)(?P=a)          ; éaÉA       ; [a=éa]
            """)
    void matchesAsPythonDoes(String pattern, String text, String groups) {
        List<String> captured = new ArrayList<>();

        boolean matched = compile(pattern).match(text, (name, part) -> captured.add(name + "=" + part));

        assertThat(matched ? captured.toString() : "no match").isEqualTo(groups);
    }

    /** A group around the dots keeps the pattern from being matched by plain comparisons. */
    @ParameterizedTest
    @ValueSource(strings = {"%s\\.a$", "a%sa$", "^%s😀$", "%s\\na$", "(?s)%sa$", "(?i)%sA$", "%sa"})
    void anEndingMatchesAsTheFullPatternDoes(String shape) {
        List<String> pieces = List.of("a", ".", "\n", "😀", "b");
        Random random = new Random(7);
        for (String dots : List.of(".*", ".+", ".*?", ".*+", ".{2,}", "a*")) {
            PythonPattern plain = compile(shape.formatted(dots));
            PythonPattern full = compile(shape.formatted("(" + dots + ")"));
            for (int i = 0; i < 500; i++) {
                String text = random.ints(random.nextInt(6), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining());

                assertThat(plain.match(text, PythonPattern.Groups.IGNORE))
                        .as("%s on %s", plain.source(), text)
                        .isEqualTo(full.match(text, PythonPattern.Groups.IGNORE));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            *.csv            ; 0: the * has nothing to repeat
            a**              ; 2: the * repeats what is already repeated
            😀(a             ; 1: the ( is never closed
            a)               ; 1: the ) closes no group
            a[b              ; 1: the [ is never closed
            [\\w-.]          ; 1: \\w-. is no range
            (?<name>a)       ; 0: a named group is written (?P<name>...)
            (?P<a-b>x)       ; 4: "a-b" cannot name a group
            (?P<a>x)(?P<a>y) ; 12: two groups are named "a"
            (?P<day>x)(?P=dya) ; 10: no group is named "dya"
            (a\\1)           ; 2: no group 1 ends before this reference
            \\p{L}           ; 0: the escape \\p is not allowed here
            a(?i)            ; 1: flags must stand at the very start
            (?<=a+)          ; 0: a look-behind must have a fixed width
            a\\              ; 1: it ends in a lone backslash
            """)
    void faultQuotesThePatternAndSaysWhereAndWhat(String pattern, String problem) {
        assertThatThrownBy(() -> compile(pattern))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the pattern \"" + pattern + "\" is not valid at position " + problem);
    }

    @Test
    void conditionBeforeItsGroupIsRefusedInsideARepeat() {
        assertThatThrownBy(() -> compile("(?:(?(1)a|b)(c))+")).hasMessageContaining("must come after its group");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> compile("(".repeat(100_000)))
                .hasMessageContainingAll("more than 100 levels of nesting", "GRAZER_LIMIT_PATTERN_DEPTH");
    }

    @Test
    void endlessBacktrackingIsAFault() throws Exception {
        BadInput.withLimit("pattern-steps", 100_000, () -> {
            PythonPattern pattern = compile("(?:(\\w+ ?)+)+\\1$");
            String text = "a".repeat(60) + "!";

            assertThat(compile(".*x").match("a".repeat(200_000), Groups.IGNORE)).isFalse();
            assertThat(pattern.match("aaaa", Groups.IGNORE)).isTrue();
            assertThatThrownBy(() -> pattern.match(text, Groups.IGNORE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(pattern.source(), text, "GRAZER_LIMIT_PATTERN_STEPS");
            assertThatThrownBy(() -> compile(".*.*.*.*x").split(text)).hasMessageContaining("100000 steps");
        });
    }

    @Test
    void repeatedChoiceOfSingleCharactersTakesAnyLength() {
        assertThat(compile("(.|\\n)*x").match("a\n".repeat(500_000) + "x", Groups.IGNORE))
                .isTrue();
    }

    @Test
    void runningOutOfStackIsAFault() {
        assertThatThrownBy(() -> compile("(?:ab|c)*").match("abc".repeat(500_000), Groups.IGNORE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a group repeats too often");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (?P<n>\\d)(x)? ; [\\g<n>\\2\\g<0>] ; a1b ; a[11]b
            a             ; $1\\.\\\\\\101    ; a   ; $1\\.\\A
            |a            ; -                 ; a😀 ; ---😀-
            """)
    void replacesAsPythonDoes(String pattern, String replacement, String text, String result) {
        assertThat(compile(pattern).replacedBy(replacement).apply(text, Long.MAX_VALUE))
                .isEqualTo(result);
    }

    @Test
    void badReplacementIsAFaultBeforeAnyMatch() {
        assertThatThrownBy(() -> compile("(?P<year>a)").replacedBy("x\\g<yaer>"))
                .hasMessage("the replacement \"x\\g<yaer>\" is not valid at position 1: "
                        + "no group is named \"yaer\"; did you mean \"year\"?");
    }

    @Test
    void splitKeepsEmptyPieces() {
        assertThat(compile(" *; *").split("a ; b;;")).containsExactly("a", "b", "", "");
    }

    private static PythonPattern compile(String pattern) {
        return PythonPattern.compile(pattern, false);
    }
}
