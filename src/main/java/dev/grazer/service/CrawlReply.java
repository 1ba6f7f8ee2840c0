package dev.grazer.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link CrawlMessage}.
 *
 * @param id null if the message was rejected; likewise the request
 * @param inserted by the crawls that served the request, which may have served others too; likewise updated
 * @param failed the failed units on the request's path
 * @param unsettled files on the path that are still being written
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CrawlReply(
        @Nullable String id,
        State state,
        @Nullable CrawlMessage request,
        long inserted,
        long updated,
        List<Failure> failed,
        List<String> unsettled,
        @Nullable String error) {
    /** How far a request has come. */
    public enum State {
        WAITING,
        /** All is written. */
        DONE,
        /** All is written but the failed units, and those with unsettled files. */
        PARTIAL,
        /** The crawl could not be done. */
        FAILED,
        /** The message was no valid request. */
        REJECTED;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A unit that is set aside. */
    public record Failure(String unit, String reason) {}

    static CrawlReply rejected(String reason) {
        return new CrawlReply(null, State.REJECTED, null, 0, 0, List.of(), List.of(), reason);
    }
}
