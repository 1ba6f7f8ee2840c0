package dev.grazer.convert.hdf5;

import dev.grazer.convert.hdf5.StoredType.Unsupported;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Where the elements of a small virtual dataset come from: selections of other datasets, paired in order. */
final class VirtualLayout {
    private static final int NONE = 0;
    private static final int BLOCKS = 2;
    private static final int ALL = 3;
    private static final int REGULAR = 0x01;
    private static final int FILE_AS_BEFORE = 0x01;
    private static final int PATH_AS_BEFORE = 0x02;
    private static final int SAME_FILE = 0x04;
    private static final String THIS_FILE = ".";

    /** A selection is null if it is the whole dataset. */
    private record VirtualSource(
            String file, String path, @Nullable List<long[]> from, List<long[]> to) {}

    private final H5DatasetElement dataset;
    private final Hdf5File file;
    private final StructureReader place;
    private final long[] shape;
    private @Nullable Map<Long, List<Value>> byOrdinal;

    VirtualLayout(H5DatasetElement dataset, StructureReader message, long[] shape) {
        this.dataset = dataset;
        this.file = dataset.header().file();
        this.place = message;
        this.shape = shape;
    }

    /** Null where no source has an element. */
    @Nullable
    List<Value> at(long[] position) throws Unsupported {
        if (byOrdinal == null) {
            byOrdinal = new HashMap<>();
            for (VirtualSource mapping : mappings()) {
                copy(mapping, byOrdinal);
            }
        }
        return byOrdinal.get(DatasetValues.ordinal(position, shape));
    }

    private List<VirtualSource> mappings() throws Unsupported {
        List<VirtualSource> mappings = new ArrayList<>();
        long heap = place.address();
        if (heap == StructureReader.UNDEFINED) {
            return mappings;
        }
        StructureReader list = file.globalHeap(heap).object(place.unsigned(4));
        int version = list.oneByte();
        long elementsLeft = 2 * DatasetValues.ELEMENTS.value();
        for (long count = list.length(); count > 0; count--) {
            int flags = version == 0 ? 0 : list.oneByte();
            String source = (flags & SAME_FILE) != 0
                    ? THIS_FILE
                    : (flags & FILE_AS_BEFORE) != 0
                            ? mappings.get((int) list.length()).file()
                            : file.text(list.untilNul());
            String path = (flags & PATH_AS_BEFORE) != 0
                    ? mappings.get((int) list.length()).path()
                    : file.text(list.untilNul());
            List<long[]> from = selection(list);
            List<long[]> to = Objects.requireNonNullElseGet(selection(list), () -> DatasetValues.positions(shape));
            elementsLeft -= Math.max(to.size(), 1);
            DamagedFileException.unless(elementsLeft >= 0, "its sources overlap");
            mappings.add(new VirtualSource(source, path, from, to));
        }
        return mappings;
    }

    private void copy(VirtualSource mapping, Map<Long, List<Value>> values) throws Unsupported {
        GroupLink link = mapping.file().equals(THIS_FILE)
                ? new GroupLink.Soft("/" + mapping.path())
                : new GroupLink.External(mapping.file(), mapping.path());
        DatasetValues source;
        try {
            ObjectHeader header = dataset.tree().follow(dataset.path(), dataset.header(), link);
            source = new DatasetValues(new H5DatasetElement(dataset.name(), dataset.path(), header, dataset.tree()));
        } catch (LinkWalk.Dangling e) {
            throw new Unsupported("the values of another dataset, but " + e.getMessage());
        }
        if (source.isVirtual()) {
            throw new Unsupported("the values of another virtual dataset");
        }
        List<long[]> from = mapping.from() != null ? mapping.from() : bounded(source.shape());
        for (int i = 0; i < Math.min(from.size(), mapping.to().size()); i++) {
            long[] position = from.get(i);
            if (IntStream.range(0, position.length).allMatch(axis -> position[axis] < source.shape()[axis])) {
                values.put(DatasetValues.ordinal(mapping.to().get(i), shape), source.at(position));
            }
        }
    }

    private static @Nullable List<long[]> selection(StructureReader data) throws Unsupported {
        long kind = data.unsigned(4);
        long version = data.unsigned(4);
        if (kind == ALL || kind == NONE) {
            data.skip(8);
            return kind == ALL ? null : List.of();
        }
        DamagedFileException.unless(kind == BLOCKS, "a selection is of an unknown kind");
        int flags = version == 1 ? 0 : data.oneByte();
        int width = version == 1 ? 4 : version == 2 ? 8 : data.oneByte();
        int axes = Math.toIntExact(
                data.skip(version == 1 ? 8 : version == 2 ? 4 : 0).unsigned(4));
        DamagedFileException.unless(axes > 0 && axes <= data.remaining() && width > 0, "a selection is not valid");
        return (flags & REGULAR) != 0 ? regular(data, axes, width) : blocks(data, axes, width);
    }

    /** Each axis has a start, a stride, a number of blocks, and their length. */
    private static List<long[]> regular(StructureReader data, int axes, int width) throws Unsupported {
        long[] settings = numbers(data, 4 * axes, width);
        long[] lengths = new long[axes];
        Arrays.setAll(lengths, axis -> settings[4 * axis + 2] * settings[4 * axis + 3]);
        List<long[]> positions = bounded(lengths);
        for (long[] position : positions) {
            Arrays.setAll(
                    position,
                    axis -> settings[4 * axis]
                            + position[axis] / settings[4 * axis + 3] * settings[4 * axis + 1]
                            + position[axis] % settings[4 * axis + 3]);
        }
        return positions;
    }

    /** Each block has its first and its last position. */
    private static List<long[]> blocks(StructureReader data, int axes, int width) throws Unsupported {
        List<long[]> positions = new ArrayList<>();
        for (long count = data.unsigned(width); count > 0; count--) {
            long[] first = numbers(data, axes, width);
            long[] lengths = numbers(data, axes, width);
            Arrays.setAll(lengths, axis -> lengths[axis] - first[axis] + 1);
            for (long[] position : bounded(lengths)) {
                Arrays.setAll(position, axis -> position[axis] + first[axis]);
                positions.add(position);
            }
            DamagedFileException.unless(positions.size() <= DatasetValues.ELEMENTS.value(), "a selection is too large");
        }
        positions.sort(Arrays::compare);
        return positions;
    }

    private static long[] numbers(StructureReader data, int count, int width) {
        return LongStream.generate(() -> data.unsigned(width)).limit(count).toArray();
    }

    private static List<long[]> bounded(long[] lengths) throws Unsupported {
        if (!DatasetValues.isSmall(LongStream.of(lengths))) {
            throw new Unsupported("a selection without a bound from other datasets");
        }
        return DatasetValues.positions(lengths);
    }
}
