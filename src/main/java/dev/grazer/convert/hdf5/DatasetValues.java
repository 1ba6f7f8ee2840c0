package dev.grazer.convert.hdf5;

import dev.grazer.convert.hdf5.StoredType.Unsupported;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import io.jhdf.object.message.DataSpace;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of one dataset. Each is fetched by its position, so that only the parts of the file that hold them are read. */
final class DatasetValues {
    static final Limit ELEMENTS = new Limit("hdf5-value-elements", 1_000);

    private static final int COMPACT = 0;
    private static final int CONTIGUOUS = 1;
    private static final int CHUNKED = 2;
    private static final int VIRTUAL = 3;
    private static final int HAS_FILL_VALUE = 0x20;

    /** Finds the bytes of the element at a position; null where none were written. */
    @FunctionalInterface
    interface CellSource {
        @Nullable
        StructureReader at(long[] position) throws Unsupported;
    }

    private final H5DatasetElement dataset;
    private final ObjectHeader header;
    private final Hdf5File file;
    private final DataSpace space;
    private final StoredType type;
    private final int cellSize;
    private final CellSource cells;
    private @Nullable VirtualLayout virtual;

    DatasetValues(H5DatasetElement dataset) throws Unsupported {
        this.dataset = dataset;
        header = dataset.header();
        file = header.file();
        space = space(header);
        type = ValueTypes.read(file, header.resolved(ObjectHeader.DATATYPE));
        cellSize = Math.toIntExact(type.axes().stream().reduce(type.size(), Math::multiplyExact));
        DamagedFileException.unless(cellSize > 0, "its values have no size");
        cells = layout(header.resolved(ObjectHeader.LAYOUT));
    }

    /** The value of a small dataset. Axes of length 1 are dropped; each other gives a level of lists. */
    static Optional<Value> of(H5DatasetElement dataset) {
        Hdf5File file = dataset.header().file();
        return file.reading(dataset.path(), () -> {
            try {
                DataSpace space = space(dataset.header());
                return space.getType() == Attributes.NULL_SPACE || !isSmall(LongStream.of(space.getDimensionsAsLong()))
                        ? Optional.empty()
                        : new DatasetValues(dataset).all();
            } catch (Unsupported e) {
                file.warn(
                        "the value of " + Messages.quote(dataset.path()) + " is not read: it holds " + e.getMessage());
                return Optional.empty();
            }
        });
    }

    static DataSpace space(ObjectHeader dataset) {
        return DataSpace.readDataSpace(
                dataset.resolved(ObjectHeader.DATASPACE).buffer(),
                dataset.file().storage().getSuperblock());
    }

    /** An empty axis counts as one element, since it still gives a list for each place on the other axes. */
    static boolean isSmall(LongStream axes) {
        return axes.mapToDouble(length -> length < 0 ? Double.MAX_VALUE : Math.max(length, 1))
                        .reduce(1, (a, b) -> a * b)
                <= ELEMENTS.value();
    }

    /** The positions in a block of this shape, with the last axis running fastest. */
    static List<long[]> positions(long[] shape) {
        List<long[]> positions = new ArrayList<>();
        long count = LongStream.of(shape).reduce(1, Math::multiplyExact);
        for (long number = 0; number < count; number++) {
            long[] position = new long[shape.length];
            long rest = number;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                position[axis] = rest % shape[axis];
                rest /= shape[axis];
            }
            positions.add(position);
        }
        return positions;
    }

    /** How many positions come before this one. The length of the first axis plays no part. */
    static long ordinal(long[] position, long[] shape) {
        long ordinal = 0;
        for (int axis = 0; axis < position.length; axis++) {
            ordinal = Math.addExact(Math.multiplyExact(ordinal, shape[axis]), position[axis]);
        }
        return ordinal;
    }

    long[] shape() {
        return space.getDimensionsAsLong();
    }

    boolean isVirtual() {
        return virtual != null;
    }

    private Optional<Value> all() throws Unsupported {
        List<Long> axes = Stream.concat(LongStream.of(shape()).boxed(), type.axes().stream())
                .filter(length -> length != 1)
                .toList();
        if (!isSmall(axes.stream().mapToLong(Long::longValue))) {
            return Optional.empty();
        }
        List<Value> values = new ArrayList<>();
        for (long[] position : positions(shape())) {
            values.addAll(at(position));
        }
        DamagedFileException.unless(
                values.size() == axes.stream().reduce(1L, Math::multiplyExact), "its sources are of another type");
        return Optional.of(nested(values.iterator(), axes));
    }

    /** The element at a position, which is several values if its type is an array. */
    List<Value> at(long[] position) throws Unsupported {
        List<Value> mapped = virtual == null ? null : virtual.at(position);
        if (mapped != null) {
            return mapped;
        }
        StructureReader stored = cells.at(position);
        StructureReader cell = stored != null ? stored : fillValue();
        List<Value> values = new ArrayList<>(1);
        while (cell.remaining() > 0) {
            file.storage().spend(Storage.OVERHEAD);
            values.add(type.next(cell));
        }
        return values;
    }

    private static Value nested(Iterator<Value> values, List<Long> axes) {
        return axes.isEmpty()
                ? values.next()
                : new ListValue(LongStream.range(0, axes.get(0))
                        .mapToObj(unused -> nested(values, axes.subList(1, axes.size())))
                        .toList());
    }

    private CellSource layout(StructureReader message) throws Unsupported {
        if (header.has(ObjectHeader.EXTERNAL_FILES)) {
            throw new Unsupported("values in a raw file beside the HDF5 file");
        }
        int version = message.oneByte();
        if (version < 3) {
            return oldLayout(message);
        }
        return switch (message.oneByte()) {
            case COMPACT -> compact(message.take(message.twoBytes()));
            case CONTIGUOUS -> contiguous(message.address());
            case CHUNKED -> new Chunks(header, ChunkIndex.read(file, message, version, space), cellSize);
            case VIRTUAL -> {
                virtual = new VirtualLayout(dataset, message, shape());
                yield position -> null;
            }
            default -> throw new DamagedFileException("its layout is unknown");
        };
    }

    private CellSource oldLayout(StructureReader message) throws Unsupported {
        int axes = message.oneByte();
        int kind = message.oneByte();
        message.skip(5);
        return switch (kind) {
            case COMPACT -> compact(message.take(message.skip(4L * axes).unsigned(4)));
            case CONTIGUOUS -> contiguous(message.address());
            default -> new Chunks(header, ChunkIndex.oldTree(file, message, axes, space), cellSize);
        };
    }

    private CellSource compact(StructureReader data) {
        return position -> data.part(ordinal(position, shape()) * cellSize, cellSize);
    }

    private CellSource contiguous(long address) {
        return position -> address == StructureReader.UNDEFINED
                ? null
                : file.read(address + ordinal(position, shape()) * cellSize, cellSize);
    }

    private StructureReader fillValue() {
        if (header.has(ObjectHeader.FILL_VALUE)) {
            StructureReader message = header.resolved(ObjectHeader.FILL_VALUE);
            boolean isGiven =
                    message.oneByte() < 3 ? message.skip(2).oneByte() != 0 : (message.oneByte() & HAS_FILL_VALUE) != 0;
            if (isGiven && message.unsigned(4) == cellSize) {
                return message.take(cellSize);
            }
        }
        file.storage().spend(cellSize);
        return file.reader(new byte[cellSize]);
    }
}
