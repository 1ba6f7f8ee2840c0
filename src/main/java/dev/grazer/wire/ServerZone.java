package dev.grazer.wire;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the time zone that a server states. */
final class ServerZone {
    private ServerZone() {}

    /** The name knows summer time, so the offset serves only where the name is unknown. */
    static Optional<ZoneId> of(Tag timeZone) {
        return parse(timeZone.attribute("id")).or(() -> parse(timeZone.attribute("offset")));
    }

    private static Optional<ZoneId> parse(@Nullable String text) {
        try {
            return text == null ? Optional.empty() : Optional.of(ZoneId.of(text, ZoneId.SHORT_IDS));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }
}
