package dev.grazer.convert.basic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.text.value.MappingValue;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainHeaderTest {
    private static final String MARKS = " -?:,[]{}#&*!|>'\"%@`~.=<\\\u0085\u00A0\u2028\uFEFF\u007F\u0001";
    private static final String LETTERS = "ab1é試";

    private final Random random = new Random(11);

    @Test
    void whatItReadsIsWhatTheYamlParserReadsWithoutAWarning() {
        int plainHeaders = 0;
        for (int i = 0; i < 20_000; i++) {
            List<String> lines = Stream.generate(() -> words() + ": " + words())
                    .limit(random.nextInt(4))
                    .toList();
            MappingValue plain = PlainHeader.read(lines);
            if (plain != null) {
                List<String> warnings = new ArrayList<>();

                assertThat(plain)
                        .as("%s", lines)
                        .isEqualTo(YamlReader.parseUntyped(String.join("\n", lines), "a.md", 1, warnings::add)
                                .value());
                assertThat(warnings).isEmpty();
                plainHeaders++;
            }
        }
        assertThat(plainHeaders).isGreaterThan(1000);
    }

    private String words() {
        return Stream.generate(() -> random.nextInt(4) == 0 ? MARKS : LETTERS)
                .limit(random.nextInt(6))
                .map(choice -> String.valueOf(choice.charAt(random.nextInt(choice.length()))))
                .collect(Collectors.joining());
    }
}
