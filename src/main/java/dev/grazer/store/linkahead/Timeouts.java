package dev.grazer.store.linkahead;

import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.Numbers;
import java.time.Duration;
import java.util.List;

/**
 * How long to wait. Zero is no limit.
 *
 * @param read the longest silence of the server
 */
record Timeouts(Duration connect, Duration read) {
    private static final String KEY = "timeout";

    static Timeouts of(ConnectionSection section) {
        String text = section.get(KEY).orElse("210");
        boolean isPair = text.startsWith("(") && text.endsWith(")");
        List<String> parts =
                isPair ? List.of(text.substring(1, text.length() - 1).split(",", 2)) : List.of(text);
        return new Timeouts(
                seconds(parts.get(0).strip(), section),
                seconds(parts.get(parts.size() - 1).strip(), section));
    }

    private static Duration seconds(String text, ConnectionSection section) {
        if (List.of("none", "null").contains(Names.fold(text))) {
            return Duration.ZERO;
        }
        if (!Numbers.isDecimal(text) || Double.parseDouble(text) <= 0) {
            throw section.fault(
                    KEY, "timeout must be a number of seconds, None, or (connect, read), not " + Messages.quote(text));
        }
        return Duration.ofMillis((int) Math.ceil(Double.parseDouble(text) * 1000));
    }
}
