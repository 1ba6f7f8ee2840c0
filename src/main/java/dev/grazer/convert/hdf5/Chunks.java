package dev.grazer.convert.hdf5;

import dev.grazer.convert.hdf5.StoredType.Unsupported;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.FletcherChecksumFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** The elements of a dataset that is stored in chunks, which may have passed through filters. */
final class Chunks implements DatasetValues.CellSource {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int CHECKSUM = 3;
    private static final int LZF = 32000;
    private static final int LZ4 = 32004;
    private static final int BIT_SHUFFLE = 32008;

    /** What earlier filters may have added to a chunk. */
    private static final int SLACK = 1024;

    private final Hdf5File file;
    private final ChunkIndex index;
    private final int cellSize;
    private final long chunkSize;
    private final List<FilterInfo> filters;
    private final Map<List<Long>, Optional<StructureReader>> decoded = new HashMap<>();

    Chunks(ObjectHeader dataset, ChunkIndex index, int cellSize) {
        this.file = dataset.file();
        this.index = index;
        this.cellSize = cellSize;
        chunkSize = LongStream.of(index.chunkShape()).reduce(cellSize, Math::multiplyExact);
        filters = dataset.has(ObjectHeader.FILTERS)
                ? new FilterPipelineMessage(
                                dataset.resolved(ObjectHeader.FILTERS).buffer(), new BitSet())
                        .getFilters()
                : List.of();
    }

    @Override
    public @Nullable StructureReader at(long[] position) throws Unsupported {
        long[] shape = index.chunkShape();
        long[] chunk = new long[shape.length];
        long[] inside = new long[shape.length];
        Arrays.setAll(chunk, axis -> position[axis] / shape[axis]);
        Arrays.setAll(inside, axis -> position[axis] % shape[axis]);
        List<Long> key = LongStream.of(chunk).boxed().toList();
        Optional<StructureReader> bytes = decoded.get(key);
        if (bytes == null) {
            ChunkIndex.StoredChunk stored = index.find(chunk, chunkSize);
            bytes = stored.address() == StructureReader.UNDEFINED ? Optional.empty() : Optional.of(decode(stored));
            decoded.put(key, bytes);
        }
        return bytes.map(all -> all.part(DatasetValues.ordinal(inside, shape) * cellSize, cellSize))
                .orElse(null);
    }

    private StructureReader decode(ChunkIndex.StoredChunk chunk) throws Unsupported {
        file.storage().spend(chunkSize);
        byte[] bytes = file.read(chunk.address(), chunk.size()).bytes(chunk.size());
        for (int i = filters.size() - 1; i >= 0; i--) {
            if ((chunk.skippedFilters() & (1L << i)) == 0) {
                bytes = undo(filters.get(i), bytes);
            }
        }
        return file.reader(bytes);
    }

    private byte[] undo(FilterInfo filter, byte[] bytes) throws Unsupported {
        return switch (filter.getId()) {
            case DEFLATE -> inflated(bytes);
            case SHUFFLE -> new ByteShuffleFilter().decode(bytes, filter.getData());
            case CHECKSUM -> new FletcherChecksumFilter().decode(bytes, filter.getData());
            case LZF -> new LzfFilter().decode(bytes, new int[] {0, 0, (int) chunkSize});
            case LZ4 -> new Lz4Filter().decode(ofStatedSize(bytes), filter.getData());
            case BIT_SHUFFLE -> {
                boolean isPacked = filter.getData().length > 4 && filter.getData()[4] != 0;
                yield new BitShuffleFilter().decode(isPacked ? ofStatedSize(bytes) : bytes, filter.getData());
            }
            default -> throw new Unsupported("values that have passed through the filter " + filter.getId());
        };
    }

    /** The decoders allocate the whole size and the size of a block, as a chunk states them. */
    private byte[] ofStatedSize(byte[] bytes) {
        ByteBuffer sizes = ByteBuffer.wrap(bytes);
        DamagedFileException.unless(sizes.getLong() == chunkSize, "a chunk has the wrong size");
        file.storage().spend(Integer.toUnsignedLong(sizes.getInt()));
        return bytes;
    }

    /** jhdf would unpack without a bound. */
    private byte[] inflated(byte[] bytes) {
        try (InputStream content = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return content.readNBytes((int) chunkSize + SLACK);
        } catch (IOException e) {
            throw new DamagedFileException("a chunk cannot be unpacked");
        }
    }
}
