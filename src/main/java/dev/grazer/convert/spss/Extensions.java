package dev.grazer.convert.spss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.spss.StoredVariable.LabelList;
import dev.grazer.convert.spss.StoredVariable.ValueLabel;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What later versions of SPSS added to the dictionary. Names are kept undecoded, one character for each byte, since a
 * short name may end in the middle of a character.
 */
final class Extensions {
    private static final int MACHINE_INTEGERS = 3;
    private static final int MACHINE_FLOATS = 4;
    private static final int LONG_NAMES = 13;
    private static final int VERY_LONG_STRINGS = 14;
    private static final int CASE_COUNT = 16;
    private static final int ENCODING = 20;
    private static final int LONG_STRING_LABELS = 21;
    private static final int LONG_STRING_MISSING = 22;
    private static final Set<Integer> NEEDED = Set.of(
            MACHINE_INTEGERS,
            MACHINE_FLOATS,
            LONG_NAMES,
            VERY_LONG_STRINGS,
            CASE_COUNT,
            ENCODING,
            LONG_STRING_LABELS,
            LONG_STRING_MISSING);

    private final ByteOrder order;
    private final Map<String, String> longNames = new HashMap<>();
    private final Map<String, String> stringWidths = new HashMap<>();
    private final Map<String, LabelList> stringLabels = new HashMap<>();
    private final Map<String, List<byte[]>> stringMissing = new HashMap<>();
    private int codePage;
    private String encoding = "";
    private double systemMissing = -Double.MAX_VALUE;
    private long caseCount = -1;

    Extensions(ByteOrder order) {
        this.order = order;
    }

    /** Reads one extension record. */
    void read(DictionaryInput input) throws IOException {
        int kind = input.integer();
        long size = (long) input.count() * input.count();
        if (!NEEDED.contains(kind)) {
            input.skip(size);
            return;
        }
        try {
            read(kind, ByteBuffer.wrap(input.bytes(size)).order(order));
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw SpssFile.damaged("the record that ends at byte " + input.position() + " is too short");
        }
    }

    private void read(int kind, ByteBuffer record) {
        switch (kind) {
            case MACHINE_INTEGERS -> codePage = record.getInt(7 * Integer.BYTES);
            case MACHINE_FLOATS -> systemMissing = record.getDouble();
            case LONG_NAMES -> readPairs(record, longNames);
            case VERY_LONG_STRINGS -> readPairs(record, stringWidths);
            case CASE_COUNT -> caseCount = record.getLong(Long.BYTES);
            case ENCODING ->
                encoding = undecoded(bytes(record, record.remaining())).trim();
            case LONG_STRING_LABELS -> readStringLabels(record);
            default -> readStringMissing(record);
        }
    }

    private static void readPairs(ByteBuffer record, Map<String, String> byShortName) {
        for (String pair : undecoded(bytes(record, record.remaining())).split("\t", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                byShortName.put(
                        key(pair.substring(0, equals)),
                        pair.substring(equals + 1).trim());
            }
        }
    }

    private void readStringLabels(ByteBuffer record) {
        while (record.hasRemaining()) {
            String name = key(undecoded(counted(record)));
            record.getInt(); // The variable's width.
            List<ValueLabel> labels = new ArrayList<>();
            for (int left = record.getInt(); left > 0; left--) {
                labels.add(new ValueLabel(counted(record), counted(record)));
            }
            stringLabels.put(name, new LabelList(labels));
        }
    }

    private void readStringMissing(ByteBuffer record) {
        while (record.hasRemaining()) {
            String name = key(undecoded(counted(record)));
            int count = record.get();
            int size = record.getInt();
            List<byte[]> values = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                // Older versions of PSPP repeat the size before each value.
                if (i > 0 && record.getInt(record.position()) == size) {
                    record.getInt();
                }
                values.add(bytes(record, size));
            }
            stringMissing.put(name, values);
        }
    }

    private static byte[] counted(ByteBuffer record) {
        return bytes(record, record.getInt());
    }

    private static byte[] bytes(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[count];
        record.get(bytes);
        return bytes;
    }

    private static String undecoded(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** Writers differ in the letter case with which they refer to a variable. Only ASCII letters are known as such. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.trim().chars().forEach(c -> key.append((char) (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c)));
        return key.toString();
    }

    /** The variable's long name, or else its short one. */
    byte[] name(StoredVariable variable) {
        String name = longNames.getOrDefault(key(undecoded(variable.shortName)), "");
        return name.isEmpty() ? variable.shortName : name.getBytes(ISO_8859_1);
    }

    /** The bytes of the whole string that starts with this variable. */
    int width(StoredVariable variable) {
        String width = stringWidths.get(key(undecoded(variable.shortName)));
        if (width == null) {
            return variable.width;
        }
        if (variable.width == 0 || !width.matches("0*[1-9][0-9]{0,7}")) {
            throw SpssFile.damaged("the width of a long string is not valid");
        }
        return Integer.parseInt(width);
    }

    LabelList valueLabels(StoredVariable variable) {
        return find(stringLabels, variable, variable.valueLabels);
    }

    List<byte[]> missing(StoredVariable variable) {
        return find(stringMissing, variable, variable.missing);
    }

    private <T> T find(Map<String, T> byName, StoredVariable variable, T standard) {
        if (variable.width == 0) {
            return standard;
        }
        T byShortName = byName.getOrDefault(key(undecoded(variable.shortName)), standard);
        return byName.getOrDefault(key(undecoded(name(variable))), byShortName);
    }

    /** A Windows code page, or a small number that names none. */
    int codePage() {
        return codePage;
    }

    /** The name of the encoding; empty if the file gives none. */
    String encoding() {
        return encoding;
    }

    double systemMissing() {
        return systemMissing;
    }

    long caseCount() {
        return caseCount;
    }
}
