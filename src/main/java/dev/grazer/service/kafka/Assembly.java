package dev.grazer.service.kafka;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Joins the chunks of results, which come in order but among those of other results. */
final class Assembly {
    static final int MOST_BYTES = 128 << 20;

    private final Map<String, List<Chunk>> open = new LinkedHashMap<>();
    private final long mostBytes;
    private long held;

    Assembly(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Returns the result's bytes if this is its last chunk, and none of the others is missing. */
    Optional<byte[]> add(Chunk chunk) {
        List<Chunk> chunks = open.computeIfAbsent(chunk.result(), result -> new ArrayList<>());
        boolean isNext = chunk.index() == chunks.size();
        if (isNext) {
            chunks.add(chunk);
            held += Chunk.MOST_BYTES;
        }
        if (!chunk.isLast() && !chunks.isEmpty()) {
            forgetOldest();
            return Optional.empty();
        }
        release(chunks);
        open.remove(chunk.result());
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        chunks.forEach(part -> whole.writeBytes(part.bytes()));
        return isNext && whole.size() > 0 ? Optional.of(whole.toByteArray()) : Optional.empty();
    }

    /** A worker that dies while it sends leaves a result that never ends. */
    private void forgetOldest() {
        for (Iterator<List<Chunk>> oldest = open.values().iterator(); held > mostBytes; oldest.remove()) {
            release(oldest.next());
        }
    }

    private void release(List<Chunk> chunks) {
        held -= (long) chunks.size() * Chunk.MOST_BYTES;
    }
}
