package dev.grazer.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a response says about its query.
 *
 * @param results how many entities match in all, whatever the page holds; -1 if a server does not say
 * @param etag changes with every write to the database; older servers send none
 */
public record QueryInfo(
        String query, long results, @Nullable String etag, List<Message> messages) {
    public QueryInfo {
        messages = List.copyOf(messages);
    }
}
