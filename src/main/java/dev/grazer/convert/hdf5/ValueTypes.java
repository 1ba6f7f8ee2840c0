package dev.grazer.convert.hdf5;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.grazer.convert.hdf5.StoredType.Unsupported;
import dev.grazer.text.value.Value;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.StringData.PaddingType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a datatype message. jhdf reads the simple types; of those built on others it refuses the newer versions. */
final class ValueTypes {
    private static final int INTEGER = 0;
    private static final int FLOAT = 1;
    private static final int TIME = 2;
    private static final int STRING = 3;
    private static final int BIT_FIELD = 4;
    private static final int OPAQUE = 5;
    private static final int COMPOUND = 6;
    private static final int REFERENCE = 7;
    private static final int ENUM = 8;
    private static final int VARIABLE_LENGTH = 9;
    private static final int ARRAY = 10;
    private static final int COMPLEX = 11;

    private static final int SIGNED = 0x08;
    private static final int VAX_ORDER = 0x40;
    private static final int WIDEST_NUMBER = 64;
    private static final int MOST_AXES = 32;
    private static final Value ZERO = Value.of(0);
    private static final Map<String, Value> BOOLEAN = Map.of("FALSE", ZERO, "TRUE", Value.of(1));

    /** What every datatype message starts with. */
    private record Prefix(int kind, int version, int bits, long size) {
        static final int SIZE = 8;

        static Prefix peek(StructureReader message) {
            StructureReader prefix = message.part(message.position(), SIZE);
            int first = prefix.oneByte();
            return new Prefix(first & 0x0F, first >> 4, (int) prefix.unsigned(3), prefix.unsigned(4));
        }
    }

    private ValueTypes() {}

    static StoredType read(Hdf5File file, StructureReader message) throws Unsupported {
        List<Long> axes = new ArrayList<>();
        for (Prefix prefix = Prefix.peek(message); prefix.kind() == ARRAY; prefix = Prefix.peek(message)) {
            addAxes(message.skip(Prefix.SIZE), prefix.version() < 3, axes);
        }
        StoredType single = single(file, message, Prefix.peek(message));
        return new StoredType(single.size(), axes, single.decoder());
    }

    /** What NetCDF calls the type. */
    static String netcdfName(StructureReader message) {
        Prefix prefix = Prefix.peek(message);
        return switch (prefix.kind()) {
            case INTEGER ->
                ((prefix.bits() & SIGNED) == 0 ? "u" : "")
                        + Map.of(1L, "byte", 2L, "short", 4L, "int").getOrDefault(prefix.size(), "int64");
            case FLOAT -> prefix.size() == Float.BYTES ? "float" : "double";
            case STRING -> prefix.size() == 1 ? "char" : "string";
            case VARIABLE_LENGTH -> (prefix.bits() & 0x0F) == 1 ? "string" : "vlen";
            case ENUM -> "enum";
            case COMPOUND -> "compound";
            default -> "opaque";
        };
    }

    private static void addAxes(StructureReader message, boolean old, List<Long> axes) {
        int rank = message.oneByte();
        DamagedFileException.unless(rank <= MOST_AXES, "a type has too many axes");
        message.skip(old ? 3 : 0);
        for (int i = 0; i < rank; i++) {
            axes.add(message.unsigned(4));
        }
        message.skip(old ? 4L * rank : 0);
    }

    private static StoredType single(Hdf5File file, StructureReader message, Prefix prefix) throws Unsupported {
        return switch (prefix.kind()) {
            case INTEGER, BIT_FIELD -> integer(message);
            case FLOAT -> floating(message, prefix);
            case STRING -> fixedText(file, new StringData(message.buffer()));
            case ENUM -> enumeration(message.skip(Prefix.SIZE), prefix);
            case VARIABLE_LENGTH -> variableText(file, prefix);
            case TIME -> throw new Unsupported("values of HDF5's time type");
            case OPAQUE -> throw new Unsupported("opaque values");
            case COMPOUND -> throw new Unsupported("compound values");
            case REFERENCE -> throw new Unsupported("references");
            case COMPLEX -> throw new Unsupported("complex numbers");
            default -> throw new DamagedFileException("a type is unknown");
        };
    }

    private static StoredType integer(StructureReader message) {
        Prefix prefix = Prefix.peek(message);
        DamagedFileException.unless(prefix.size() <= WIDEST_NUMBER, "an integer type is too wide");
        if (prefix.kind() == BIT_FIELD) {
            BitField type = new BitField(message.buffer());
            return new StoredType(prefix.size(), data -> BinaryNumbers.integer(data, type));
        }
        DamagedFileException.unless(prefix.kind() == INTEGER, "an enum is not based on integers");
        FixedPoint type = new FixedPoint(message.buffer());
        return new StoredType(prefix.size(), data -> BinaryNumbers.integer(data, type));
    }

    private static StoredType floating(StructureReader message, Prefix prefix) throws Unsupported {
        DamagedFileException.unless(prefix.size() <= WIDEST_NUMBER, "a float type is too wide");
        if ((prefix.bits() & VAX_ORDER) != 0) {
            throw new Unsupported("VAX floats");
        }
        FloatingPoint type = new FloatingPoint(message.buffer());
        return new StoredType(prefix.size(), data -> Value.of(BinaryNumbers.floating(data, type)));
    }

    private static StoredType enumeration(StructureReader message, Prefix prefix) {
        StoredType codes = integer(message);
        if ((prefix.bits() & 0xFFFF) != BOOLEAN.size()) {
            return codes;
        }
        List<String> names = List.of(memberName(message, prefix), memberName(message, prefix));
        Map<String, Value> members = new HashMap<>();
        names.forEach(name -> members.put(name, codes.next(message)));
        return members.equals(BOOLEAN)
                ? new StoredType(
                        codes.size(), data -> Value.of(!codes.next(data).equals(ZERO)))
                : codes;
    }

    private static String memberName(StructureReader message, Prefix prefix) {
        byte[] name = message.untilNul();
        if (prefix.version() < 3) {
            message.skipPadding(name.length + 1L);
        }
        return new String(name, US_ASCII);
    }

    private static StoredType fixedText(Hdf5File file, StringData type) {
        PaddingType padding = type.getPaddingType();
        return new StoredType(type.getSize(), data -> Value.of(file.text(unpadded(data, padding))));
    }

    private static byte[] unpadded(StructureReader data, PaddingType padding) {
        if (padding == PaddingType.NULL_TERMINATED) {
            return data.untilNul();
        }
        byte[] text = data.bytes(data.remaining());
        int end = text.length;
        while (end > 0 && (text[end - 1] == 0 || (text[end - 1] == ' ' && padding == PaddingType.SPACE_PADDED))) {
            end--;
        }
        return Arrays.copyOf(text, end);
    }

    private static StoredType variableText(Hdf5File file, Prefix prefix) throws Unsupported {
        if ((prefix.bits() & 0x0F) != 1) {
            throw new Unsupported("sequences of variable length");
        }
        return new StoredType(8L + file.addressSize(), data -> {
            long length = data.unsigned(4);
            if (length == 0) {
                return Value.of("");
            }
            StructureReader text = file.globalHeap(data.address()).object(data.unsigned(4));
            return Value.of(file.text(text.take(length).untilNul()));
        });
    }
}
