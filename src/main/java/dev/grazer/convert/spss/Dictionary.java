package dev.grazer.convert.spss;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The records that describe the variables, as they are stored. Their encoding is only known after the last. */
final class Dictionary {
    /** Each case is a row of slots. A number takes one, and a string as many as it needs. */
    static final int SLOT_SIZE = 8;

    private static final int VARIABLE = 2;
    private static final int VALUE_LABELS = 3;
    private static final int LABELLED_VARIABLES = 4;
    private static final int DOCUMENT = 6;
    private static final int EXTENSION = 7;
    private static final int END = 999;

    private static final int CONTINUATION = -1;
    private static final int DOCUMENT_LINE_SIZE = 80;

    private final DictionaryInput input;
    private final List<StoredVariable> variables = new ArrayList<>();
    private final Map<Integer, StoredVariable> bySlot = new HashMap<>();
    private final Extensions extensions;
    private int slots;
    private int continuationsDue;

    private Dictionary(DictionaryInput input) {
        this.input = input;
        this.extensions = new Extensions(input.order());
    }

    static Dictionary read(DictionaryInput input) throws IOException {
        Dictionary dictionary = new Dictionary(input);
        for (int type = input.integer(); type != END; type = input.integer()) {
            switch (type) {
                case VARIABLE -> dictionary.readVariable();
                case VALUE_LABELS -> dictionary.readValueLabels();
                case DOCUMENT -> input.skip((long) input.count() * DOCUMENT_LINE_SIZE);
                case EXTENSION -> dictionary.extensions.read(input);
                default -> throw SpssFile.damaged("there is no known record at byte " + (input.position() - 4));
            }
        }
        input.skip(Integer.BYTES);
        if (dictionary.variables.isEmpty() || dictionary.continuationsDue != 0) {
            throw SpssFile.damaged("its list of variables is not complete");
        }
        return dictionary;
    }

    List<StoredVariable> variables() {
        return variables;
    }

    Extensions extensions() {
        return extensions;
    }

    ByteOrder order() {
        return input.order();
    }

    int caseSize() {
        return slots * SLOT_SIZE;
    }

    private void readVariable() throws IOException {
        int width = input.integer();
        boolean hasLabel = input.integer() != 0;
        int missingCode = input.integer();
        int format = (input.integer() >> 16) & 0xFF;
        input.skip(Integer.BYTES);
        StoredVariable variable = new StoredVariable(input.bytes(SLOT_SIZE), width, format, caseSize());
        if (hasLabel) {
            int size = input.count();
            variable.label = input.bytes(size);
            input.skip(-size & 3);
        }
        readMissingValues(variable, missingCode);
        place(variable);
    }

    /** The code counts single values, or is -2 for a range and -3 for a range and one value. */
    private void readMissingValues(StoredVariable variable, int code) throws IOException {
        if (code < -3 || code == -1 || code > 3 || (code < 0 && variable.width > 0)) {
            throw SpssFile.damaged("the missing values of variable " + (variables.size() + 1) + " are not valid");
        }
        variable.missingStartsWithRange = code < 0;
        for (int i = 0; i < Math.abs(code); i++) {
            variable.missing.add(input.bytes(SLOT_SIZE));
        }
    }

    private void place(StoredVariable variable) {
        boolean fits = continuationsDue > 0
                ? variable.width == CONTINUATION
                : variable.width >= 0 && variable.width <= StoredVariable.WIDEST;
        if (!fits) {
            throw SpssFile.damaged("the width of a variable does not fit the room that it has");
        }
        slots++;
        if (variable.width == CONTINUATION) {
            continuationsDue--;
        } else {
            variables.add(variable);
            bySlot.put(slots, variable);
            continuationsDue = Math.max(0, variable.width - 1) / SLOT_SIZE;
        }
    }

    private void readValueLabels() throws IOException {
        List<StoredVariable.ValueLabel> labels = new ArrayList<>();
        for (int left = input.count(); left > 0; left--) {
            byte[] value = input.bytes(SLOT_SIZE);
            int size = Byte.toUnsignedInt(input.bytes(1)[0]);
            // The padding is read and not skipped, so that short labels count towards the limit in full.
            byte[] padded = input.bytes(size + (-(size + 1) & 7));
            labels.add(new StoredVariable.ValueLabel(value, Arrays.copyOf(padded, size)));
        }
        if (input.integer() != LABELLED_VARIABLES) {
            throw SpssFile.damaged("a list of value labels does not say which variables it is for");
        }
        StoredVariable.LabelList list = new StoredVariable.LabelList(labels);
        for (int left = input.count(); left > 0; left--) {
            StoredVariable variable = bySlot.get(input.integer());
            if (variable == null) {
                throw SpssFile.damaged("a list of value labels is for a variable that does not exist");
            }
            variable.valueLabels = list;
        }
    }
}
