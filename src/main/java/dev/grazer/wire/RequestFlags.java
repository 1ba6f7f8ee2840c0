package dev.grazer.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The attribute {@code flag}: {@code key:value} pairs between commas. */
final class RequestFlags {
    private RequestFlags() {}

    static Map<String, String> parse(String text) {
        Map<String, String> flags = new LinkedHashMap<>();
        for (String flag : text.split(",", -1)) {
            String[] parts = flag.split(":", 2);
            if (!flag.isBlank()) {
                flags.put(parts[0].strip(), parts.length == 1 ? "" : parts[1].strip());
            }
        }
        return flags;
    }

    static String format(Map<String, String> flags) {
        return flags.entrySet().stream()
                .map(flag -> flag.getValue().isEmpty() ? flag.getKey() : flag.getKey() + ":" + flag.getValue())
                .collect(Collectors.joining(","));
    }
}
