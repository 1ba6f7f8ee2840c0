package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import io.jhdf.object.message.DataSpace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An HDF5 file as NetCDF 4 sees it: dimensions, attributes, variables, and groups that have these again. */
public final class Netcdf4Header {
    private static final int DEEPEST_GROUP = 32;
    private static final String NOT_A_VARIABLE = "This is a netCDF dimension but not a netCDF variable";
    private static final String NAME_CLASH_PREFIX = "_nc4_non_coord_";
    private static final String DIMENSION_ID = "_Netcdf4Dimid";
    private static final String COORDINATES = "_Netcdf4Coordinates";
    private static final Set<String> MARKS = Set.of("_NCProperties", "_nc3_strict", DIMENSION_ID, COORDINATES);
    private static final Set<String> OF_HDF5 = Set.of("CLASS", "NAME");

    /** A dimension without a bound is as long as its longest variable. */
    private static final class Dimension {
        final String name;
        long length;

        Dimension(String name, long length) {
            this.name = name;
            this.length = length;
        }
    }

    private record NetcdfDataset(H5DatasetElement dataset, Map<String, Value> attributes, DataSpace space) {
        long[] shape() {
            return space.getDimensionsAsLong();
        }

        boolean isDimension() {
            return Value.of("DIMENSION_SCALE").equals(attributes.get("CLASS"));
        }
    }

    private final ObjectTree tree;
    private final Map<Long, Dimension> byAddress = new HashMap<>();
    private final Map<Value, Dimension> byId = new HashMap<>();
    private final Set<Long> seenGroups = new HashSet<>();
    private boolean isNetcdf;

    private Netcdf4Header(ObjectTree tree) {
        this.tree = tree;
    }

    /** The header; empty for an HDF5 file whose top shows no sign of NetCDF. */
    public static Optional<MappingValue> read(FileElement file) throws IOException {
        try (OpenFiles files = new OpenFiles(Warnings.IGNORE, linked -> {})) {
            Netcdf4Header header = new Netcdf4Header(new ObjectTree(file, files));
            header.isNetcdf = file.name().matches("(?is).*\\.(nc4?|cdf)");
            return header.group("/", files.open(file.file()).root("/"), 0);
        }
    }

    private Optional<MappingValue> group(String path, ObjectHeader group, int depth) throws IOException {
        List<NetcdfDataset> members = new ArrayList<>();
        List<H5GroupElement> inner = new ArrayList<>();
        Children children = tree.children(path, group);
        for (Element child = children.next(); child != null; child = children.next()) {
            if (child instanceof H5DatasetElement dataset) {
                members.add(member(dataset));
            } else if (child instanceof H5GroupElement below && depth < DEEPEST_GROUP) {
                inner.add(below);
            }
        }
        Map<String, Value> attributes = Attributes.values(path, group);
        isNetcdf |= attributes.keySet().stream().anyMatch(MARKS::contains)
                || members.stream()
                        .anyMatch(
                                member -> member.attributes().keySet().stream().anyMatch(MARKS::contains));
        if (!isNetcdf) {
            return Optional.empty();
        }
        List<Dimension> own = members.stream()
                .filter(NetcdfDataset::isDimension)
                .map(this::dimension)
                .toList();
        Map<String, Value> variables = new LinkedHashMap<>();
        for (NetcdfDataset member : members) {
            if (!member.attributes().getOrDefault("NAME", NullValue.NULL).text().startsWith(NOT_A_VARIABLE)) {
                variables.put(member.dataset().name().replace(NAME_CLASH_PREFIX, ""), variable(member));
            }
        }
        Map<String, Value> groups = new LinkedHashMap<>();
        for (H5GroupElement below : inner) {
            if (seenGroups.add(below.header().address())) {
                group(below.path(), below.header(), depth + 1).ifPresent(header -> groups.put(below.name(), header));
            }
        }
        Map<String, Value> dimensions = new LinkedHashMap<>();
        own.forEach(dimension -> dimensions.put(dimension.name, Value.of(dimension.length)));
        attributes.keySet().removeAll(MARKS);
        Map<String, Value> header = new LinkedHashMap<>();
        header.put("dimensions", MappingValue.of(dimensions));
        header.put("attributes", MappingValue.of(attributes));
        header.put("variables", MappingValue.of(variables));
        if (!groups.isEmpty()) {
            header.put("groups", MappingValue.of(groups));
        }
        return Optional.of(MappingValue.of(header));
    }

    private static NetcdfDataset member(H5DatasetElement dataset) {
        DataSpace space = dataset.header().file().reading(dataset.path(), () -> DatasetValues.space(dataset.header()));
        return new NetcdfDataset(dataset, Attributes.values(dataset.path(), dataset.header()), space);
    }

    private Dimension dimension(NetcdfDataset scale) {
        Dimension dimension = new Dimension(scale.dataset().name(), scale.shape().length == 0 ? 1 : scale.shape()[0]);
        byAddress.put(scale.dataset().header().address(), dimension);
        byId.put(scale.attributes().getOrDefault(DIMENSION_ID, NullValue.NULL), dimension);
        return dimension;
    }

    private Value variable(NetcdfDataset member) {
        List<Value> names = new ArrayList<>();
        for (Dimension dimension : dimensionsOf(member)) {
            if (names.size() < member.shape().length) {
                dimension.length = Math.max(dimension.length, member.shape()[names.size()]);
                names.add(Value.of(dimension.name));
            }
        }
        ObjectHeader header = member.dataset().header();
        Map<String, Value> attributes = new LinkedHashMap<>(member.attributes());
        attributes.keySet().removeIf(name -> MARKS.contains(name) || (member.isDimension() && OF_HDF5.contains(name)));
        Map<String, Value> variable = new LinkedHashMap<>();
        variable.put(
                "type",
                Value.of(header.file()
                        .reading(
                                member.dataset().path(),
                                () -> ValueTypes.netcdfName(header.resolved(ObjectHeader.DATATYPE)))));
        variable.put("dimensions", new ListValue(names));
        variable.put("attributes", MappingValue.of(attributes));
        return MappingValue.of(variable);
    }

    private List<Dimension> dimensionsOf(NetcdfDataset member) {
        H5DatasetElement dataset = member.dataset();
        Stream<@Nullable Dimension> dimensions;
        if (!member.isDimension()) {
            dimensions = Attributes.dimensionScales(dataset.path(), dataset.header()).stream()
                    .map(byAddress::get);
        } else if (member.attributes().get(COORDINATES) instanceof ListValue ids) {
            dimensions = ids.items().stream().map(byId::get);
        } else {
            dimensions = Stream.of(byAddress.get(dataset.header().address()));
        }
        return dimensions.flatMap(Stream::ofNullable).toList();
    }
}
