package dev.grazer.convert.hdf5;

import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import io.jhdf.object.message.DataSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a group or dataset, from its header or a heap, as elements. */
final class Attributes {
    static final int NULL_SPACE = 2;

    private static final int SHARED_TYPE = 0x01;
    private static final int SHARED_SPACE = 0x02;
    private static final int BYTES_OF_A_VALUE = 32;

    private final String ownerPath;
    private final ObjectHeader owner;
    private final Hdf5File file;
    private final Listing<Element> elements = new Listing<>();
    private @Nullable List<Long> dimensionScales;

    private Attributes(String ownerPath, ObjectHeader owner) {
        this.ownerPath = ownerPath;
        this.owner = owner;
        this.file = owner.file();
    }

    static List<Element> of(String ownerPath, ObjectHeader owner) {
        return owner.file().reading(ownerPath, new Attributes(ownerPath, owner)::read);
    }

    /** Those that are values, by name. */
    static Map<String, Value> values(String ownerPath, ObjectHeader owner) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Element attribute : of(ownerPath, owner)) {
            if (attribute instanceof ValueElement value) {
                values.put(value.name(), value.value());
            }
        }
        return values;
    }

    /** For each axis of a dataset, the address of the dataset that is its scale. */
    static List<Long> dimensionScales(String ownerPath, ObjectHeader owner) {
        List<Long> addresses = new ArrayList<>();
        Attributes attributes = new Attributes(ownerPath, owner);
        attributes.dimensionScales = addresses;
        owner.file().reading(ownerPath, attributes::read);
        return addresses;
    }

    private List<Element> read() {
        for (ObjectHeader.Message message : owner.all(ObjectHeader.ATTRIBUTE)) {
            add(
                    message.order(),
                    resolve(
                            ObjectHeader.ATTRIBUTE,
                            message.isShared(),
                            message.body().restart()));
        }
        owner.first(ObjectHeader.ATTRIBUTE_INFO).ifPresent(this::addDense);
        return List.copyOf(elements.inOrder().values());
    }

    private void addDense(StructureReader info) {
        boolean tracksOrder = (info.skip(1).oneByte() & 0x01) != 0;
        long address = info.skip(tracksOrder ? 2 : 0).address();
        if (address == StructureReader.UNDEFINED) {
            return;
        }
        FractalHeap heap = new FractalHeap(file, address);
        NewBTree.forEachRecord(file, info.address(), record -> {
            StructureReader id = record.take(8);
            var entry = new ObjectHeader.Message(ObjectHeader.ATTRIBUTE, record.oneByte(), record.unsigned(4), id);
            add(entry.order(), entry.isShared() ? file.sharedMessages().fromHeap(entry.type(), id) : heap.object(id));
        });
    }

    private void add(long order, StructureReader message) {
        int version = message.oneByte();
        DamagedFileException.unless(version >= 1 && version <= 3, "an attribute has an unknown version");
        int flags = message.oneByte() & (version == 1 ? 0 : SHARED_TYPE | SHARED_SPACE);
        int nameSize = message.twoBytes();
        int typeSize = message.twoBytes();
        int spaceSize = message.twoBytes();
        message.skip(version == 3 ? 1 : 0);
        String name = file.text(field(message, nameSize, version).untilNul());
        StructureReader type =
                resolve(ObjectHeader.DATATYPE, (flags & SHARED_TYPE) != 0, field(message, typeSize, version));
        StructureReader space =
                resolve(ObjectHeader.DATASPACE, (flags & SHARED_SPACE) != 0, field(message, spaceSize, version));
        if (dimensionScales != null && name.equals("DIMENSION_LIST")) {
            // Each axis has a sequence of references, which lies in a heap.
            while (message.remaining() >= 8 + file.addressSize() && message.unsigned(4) > 0) {
                dimensionScales.add(file.globalHeap(message.address())
                        .object(message.unsigned(4))
                        .address());
            }
        }
        try {
            long place = owner.tracksAttributeOrder() ? order : Listing.NOT_TRACKED;
            elements.add(place, name, element(name, type, space, message));
        } catch (StoredType.Unsupported e) {
            file.warn("the attribute " + Messages.quote(pathOf(name)) + " is skipped: it holds " + e.getMessage());
        }
    }

    private static StructureReader field(StructureReader message, int size, int version) {
        StructureReader field = message.take(size);
        if (version == 1) {
            message.skipPadding(size);
        }
        return field;
    }

    private StructureReader resolve(int type, boolean shared, StructureReader message) {
        return shared ? file.sharedMessages().follow(type, message) : message;
    }

    private Element element(
            String name, StructureReader typeMessage, StructureReader spaceMessage, StructureReader data)
            throws StoredType.Unsupported {
        DataSpace space =
                DataSpace.readDataSpace(spaceMessage.buffer(), file.storage().getSuperblock());
        if (space.getType() == NULL_SPACE) {
            return ValueElement.of(name, NullValue.NULL);
        }
        StoredType type = ValueTypes.read(file, typeMessage);
        List<Long> longAxes = Stream.concat(
                        Arrays.stream(space.getDimensionsAsLong()).boxed(), type.axes().stream())
                .filter(length -> length != 1)
                .toList();
        return switch (longAxes.size()) {
            case 0 -> ValueElement.of(name, type.next(data));
            case 1 -> ValueElement.of(name, list(longAxes.get(0), type, data));
            default -> new H5NdarrayElement(name, pathOf(name));
        };
    }

    private ListValue list(long length, StoredType type, StructureReader data) {
        DamagedFileException.unless(
                length >= 0 && length <= data.remaining(), "an attribute has fewer values than it says");
        file.storage().spend(length * BYTES_OF_A_VALUE);
        List<Value> items = new ArrayList<>();
        while (items.size() < length) {
            items.add(type.next(data));
        }
        return new ListValue(items);
    }

    private String pathOf(String name) {
        return ownerPath + "@" + name;
    }
}
