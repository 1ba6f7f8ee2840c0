package dev.grazer.convert.instrument;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.convert.header.HeaderValues.NumberKind;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The header of the classic formats of NetCDF: CDF-1, CDF-2 with wide offsets, and CDF-5 with wide counts too. */
final class Netcdf3Header {
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;

    /** In the order of their numbers, from 1. */
    private enum StoredKind {
        BYTE(NumberKind.SIGNED, 1),
        CHAR(NumberKind.UNSIGNED, 1),
        SHORT(NumberKind.SIGNED, 2),
        INT(NumberKind.SIGNED, 4),
        FLOAT(NumberKind.FLOAT, 4),
        DOUBLE(NumberKind.FLOAT, 8),
        UBYTE(NumberKind.UNSIGNED, 1),
        USHORT(NumberKind.UNSIGNED, 2),
        UINT(NumberKind.UNSIGNED, 4),
        INT64(NumberKind.SIGNED, 8),
        UINT64(NumberKind.UNSIGNED, 8);

        final NumberKind number;
        final int width;

        StoredKind(NumberKind number, int width) {
            this.number = number;
            this.width = width;
        }
    }

    @FunctionalInterface
    private interface NetcdfItem {
        Value read() throws IOException;
    }

    private final HeaderInput input;
    private final int countWidth;
    private final int offsetWidth;

    private Netcdf3Header(HeaderInput input, long version) {
        this.input = input;
        countWidth = version == 5 ? 8 : 4;
        offsetWidth = version == 1 ? 4 : 8;
    }

    static MappingValue read(HeaderInput input) throws IOException {
        input.skip(3);
        return new Netcdf3Header(input, input.unsigned(1)).header();
    }

    private MappingValue header() throws IOException {
        long records = input.signed(countWidth);
        // A length of 0 marks the dimension of the records, whose number is -1 while they are still being written.
        MappingValue dimensions = list(DIMENSIONS, () -> {
            long length = count();
            return length > 0 ? Value.of(length) : records < 0 ? NullValue.NULL : Value.of(records);
        });
        Map<String, Value> header = new LinkedHashMap<>();
        header.put("dimensions", dimensions);
        header.put("attributes", list(ATTRIBUTES, this::attribute));
        header.put("variables", list(VARIABLES, () -> variable(dimensions)));
        return MappingValue.of(header);
    }

    private MappingValue list(int tag, NetcdfItem item) throws IOException {
        long found = input.unsigned(4);
        long count = count();
        if (found != tag && (found != 0 || count != 0)) {
            throw input.damaged("a list of dimensions, attributes or variables is not where it should be");
        }
        Map<String, Value> items = new LinkedHashMap<>();
        for (; count > 0; count--) {
            input.spend(4 * HeaderInput.VALUE_COST);
            String name = text(count());
            if (name.isEmpty() || items.put(name, item.read()) != null) {
                throw input.damaged("a name is empty or occurs twice");
            }
        }
        return MappingValue.of(items);
    }

    private Value attribute() throws IOException {
        StoredKind kind = kind();
        long count = count();
        if (kind == StoredKind.CHAR) {
            return Value.of(text(count));
        }
        Value numbers = HeaderValues.numbers(input, kind.number, kind.width, count);
        input.skip(-count * kind.width & 3);
        return numbers;
    }

    private Value variable(MappingValue dimensions) throws IOException {
        List<Value> axes = new ArrayList<>();
        for (long count = count(); count > 0; count--) {
            long number = count();
            if (number >= dimensions.size()) {
                throw input.damaged("a variable has a dimension that does not exist");
            }
            axes.add(dimensions.keys().get((int) number).typed());
        }
        MappingValue attributes = list(ATTRIBUTES, this::attribute);
        Map<String, Value> variable = new LinkedHashMap<>();
        variable.put("type", Value.of(Names.fold(kind().name())));
        variable.put("dimensions", new ListValue(axes));
        variable.put("attributes", attributes);
        input.skip(countWidth + (long) offsetWidth);
        return MappingValue.of(variable);
    }

    private StoredKind kind() throws IOException {
        long number = input.unsigned(4);
        if (number < 1 || number > StoredKind.values().length) {
            throw input.damaged("the type " + number + " is unknown");
        }
        return StoredKind.values()[(int) number - 1];
    }

    private String text(long length) throws IOException {
        String text = HeaderValues.text(input.bytes(length));
        input.skip(-length & 3);
        return text;
    }

    private long count() throws IOException {
        long count = input.unsigned(countWidth);
        if (count < 0) {
            throw input.damaged("a count is negative");
        }
        return count;
    }
}
