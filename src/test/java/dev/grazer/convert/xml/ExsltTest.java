package dev.grazer.convert.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected tags are those that lxml 6.2 finds. */
class ExsltTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        s[re:test(@id, 'B$', 'i')]                           | b
        s[re:replace(@d, '(\\\\d+)-', 'g', '\\\\1') = '20240229'] | a
        s[re:match(@d, '(\\\\d+)-(\\\\d+)')[3] = '12']           | b
        s[count(re:match(@d, '-', 'g')) = 2]                 | a b
        set:difference(s, s[1])                              | b c
        set:intersection(s, s[@d])                           | a b
        set:distinct(s)                                      | a b
        set:leading(s, s[2])                                 | a
        set:trailing(s, s[2])                                | c
        s[set:has-same-node(., ../s[3])]                     | c
        math:highest(s)                                      | b
        s[. = math:min(../s)]                                | a c
        s[math:power(math:abs(-.), 2) = 25]                  | b
        s[str:concat(../s) = '252'][1]                       | a
        s[str:align(@id, str:padding(3, '.'), 'right') = '..c'] | c
        s[date:year(@d) = 2024 and date:day-in-week(@d) = 5] | a
        s[date:hour-in-day(@d) = 8 and date:date(@d) = '2023-12-31Z'] | b
        s[date:add(@d, 'P1Y1D') = '2025-03-01']              | a
        s[date:difference('2023-12-30T08:00:00Z', @d) = 'P1DT30M'] | b
        s[str:encode-uri(concat(@id, ' /'), true()) = 'c%20%2F'] | c
        s[date:seconds(@d) = 1704011400]                     | b
        """)
    void functionsWorkOnceTheirNamespaceHasAPrefix(String xpath, String found) {
        assertThat(String.join(" ", scan(xpath).values("id_found")).replace("\"", ""))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        s[re:test(@id)]        | test() cannot take 1 argument
        s[re:test(@id, '(')]   | test():
        s[re:nothing(@id)]     | there is no function
        s[math:test(@id, 'a')] | test
        set:distinct('a')      | must be a set of nodes
        """)
    void aWrongCallIsAFaultThatNamesTheNode(String xpath, String message) {
        assertThat(scan(xpath).fault()).contains(message, "root/file/top");
    }

    private Grazer.Result scan(String xpath) {
        return Grazer.in(folder)
                .file(
                        "data/a.xml",
                        "<r><s id='a' d='2024-02-29'>2</s><s id='b' d='2023-12-31T08:30:00Z'>5</s><s id='c'>2</s></r>")
                .file("cfood.yml", """
                        root: {type: Directory, match: data, subtree: {file: {type: XMLFile, match: a, subtree: {top: {
                          type: XMLTag, xpath: "%s",
                          nsmap: {re: 'http://exslt.org/regular-expressions', set: 'http://exslt.org/sets',
                            math: 'http://exslt.org/math', str: 'http://exslt.org/strings',
                            date: 'http://exslt.org/dates-and-times'},
                          subtree: {s: {type: XMLTag, match_attrib: {id: '(?P<i>.*)'}, records: {R: {id_found: $i}}}}}}}}}
                        """.formatted(xpath))
                .scan();
    }
}
