package dev.grazer.service.kafka;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;

/**
 * One message of the results topic.
 *
 * @param result names the result that it is part of
 * @param paths what is to be crawled, from the source's data folder. Only the last chunk has them, and it is all that
 *     the writer needs: without the others it reads those paths itself.
 */
record Chunk(String result, int index, String source, List<String> paths, ByteBuffer part) {
    /** With the paths, a chunk stays below the million bytes that a broker takes by default. */
    static final int MOST_BYTES = 256 * 1024;

    /** Without bytes there is one chunk, which asks the writer to read the paths. */
    static List<Chunk> split(String source, List<String> paths, byte[] bytes) {
        String result = UUID.randomUUID().toString();
        List<Chunk> chunks = new ArrayList<>();
        int start = 0;
        do {
            int length = Math.min(MOST_BYTES, bytes.length - start);
            boolean isLast = start + length == bytes.length;
            chunks.add(new Chunk(
                    result, chunks.size(), source, isLast ? paths : List.of(), ByteBuffer.wrap(bytes, start, length)));
            start += length;
        } while (start < bytes.length);
        return chunks;
    }

    static Chunk decode(byte[] message) {
        return Input.read(message, in -> {
            Chunk chunk = new Chunk(in.text(), in.small(), in.text(), in.list(in::text), ByteBuffer.wrap(in.block()));
            Input.require(in.number() == checksum(chunk.bytes()));
            return chunk;
        });
    }

    byte[] encode() {
        byte[] bytes = bytes();
        Output out = new Output().text(result).number(index).text(source);
        out.list(paths, out::text);
        out.block(bytes);
        return out.number(checksum(bytes)).bytes();
    }

    boolean isLast() {
        return !paths.isEmpty();
    }

    byte[] bytes() {
        byte[] bytes = new byte[part.remaining()];
        part.duplicate().get(bytes);
        return bytes;
    }

    private static long checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return sum.getValue();
    }
}
