package dev.grazer.text;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds encodings by their names in Java and in Python. */
public final class Encodings {
    private Encodings() {}

    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            String wanted = essence(name).replaceFirst("^utf8sig$", "utf8");
            return Charset.availableCharsets().values().stream()
                    .filter(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                            .anyMatch(alias -> essence(alias).equals(wanted)))
                    .findFirst();
        }
    }

    private static String essence(String name) {
        return Names.fold(name).replaceAll("[-_ ]", "");
    }
}
