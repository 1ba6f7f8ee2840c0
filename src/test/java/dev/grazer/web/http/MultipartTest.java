package dev.grazer.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultipartTest {
    private final Random random = new Random(5);

    @Test
    void partsSurviveNearDelimitersAndAnySplitIntoPackets() throws IOException {
        List<String> pieces = List.of("\r", "\n", "-", "\r\n--", "\r\n--A.", "x");
        for (int round = 0; round < 500; round++) {
            List<String> contents = Stream.generate(() -> random.ints(random.nextInt(12), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            String body = contents.stream()
                    .map(content -> "--AB\r\nContent-Disposition: form-data; name=a\r\n\r\n" + content + "\r\n")
                    .collect(Collectors.joining("", "", "--AB--\r\n"));

            assertThat(read(body.substring(0, body.length() - random.nextInt(7))))
                    .isEqualTo(contents);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no delimiter", "--AB\r\nContent-Disposition: form", "--AB\r\n\r\nno end\r\n"})
    void brokenBodyIsRefused(String body) {
        assertThatThrownBy(() -> read(body)).hasMessageStartingWith("The multipart request cannot be read");
    }

    private List<String> read(String body) throws IOException {
        Multipart parts =
                new Multipart("multipart/form-data; boundary=\"AB\"", new ByteArrayInputStream(body.getBytes(UTF_8)) {
                    @Override
                    public synchronized int read(byte[] target, int offset, int length) {
                        return super.read(target, offset, Math.min(length, 1 + random.nextInt(20)));
                    }
                });
        List<String> contents = new ArrayList<>();
        for (Optional<Multipart.Part> part = parts.next(); part.isPresent(); part = parts.next()) {
            contents.add(new String(part.get().content().readAllBytes(), UTF_8));
        }
        return contents;
    }
}
