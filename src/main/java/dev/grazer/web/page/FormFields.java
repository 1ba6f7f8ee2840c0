package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.web.http.HttpFault;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of a form or of a query string. Unlike Vert.x's own, they tell names apart by their letter case. */
record FormFields(Map<String, List<String>> byName) {
    private static final int MOST = 10_000;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");

    static FormFields parse(@Nullable String encoded) {
        try {
            return new FormFields(
                    new QueryStringDecoder(requireNonNullElse(encoded, ""), UTF_8, false, MOST, true).parameters());
        } catch (IllegalArgumentException e) {
            throw new HttpFault(400, "The request has a % that two hexadecimal digits do not follow.");
        }
    }

    /** Empty if there is no such field. A browser sends each line end as CR LF, which is undone. */
    String text(String name) {
        return texts(name).stream().findFirst().orElse("");
    }

    List<String> texts(String name) {
        return all(name).stream().map(text -> text.replace("\r\n", "\n")).toList();
    }

    /** An id or a page number. It is 0, which is neither, if the field is missing or holds something else. */
    long number(String name) {
        return toNumber(text(name));
    }

    Set<Long> numbers(String name) {
        return all(name).stream().map(FormFields::toNumber).collect(toSet());
    }

    /** The fields whose names start with the prefix, by the rest of their names. */
    Map<String, String> below(String prefix) {
        return byName.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(toMap(name -> name.substring(prefix.length()), this::text));
    }

    private List<String> all(String name) {
        return byName.getOrDefault(name, List.of());
    }

    static long toNumber(String text) {
        return NUMBER.matcher(text).matches() ? Long.parseLong(text) : 0;
    }
}
