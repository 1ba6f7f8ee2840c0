package dev.grazer.convert.spss;

import java.util.ArrayList;
import java.util.List;

/** What the records of a file have said so far of one variable, or of one segment of a very long string. */
final class StoredVariable {
    /** A longer string is stored as several variables. */
    static final int WIDEST = 255;

    /** A value as a case would hold it, and its label. */
    static final class ValueLabel {
        final byte[] value;
        final byte[] label;

        ValueLabel(byte[] value, byte[] label) {
            this.value = value;
            this.label = label;
        }
    }

    /** Value labels that many variables may share. Each list is equal only to itself. */
    static final class LabelList {
        static final LabelList NONE = new LabelList(List.of());

        final List<ValueLabel> labels;

        LabelList(List<ValueLabel> labels) {
            this.labels = labels;
        }
    }

    final byte[] shortName;
    /** The bytes of a string; 0 for a number. */
    final int width;

    final int format;
    /** Where in a case its value starts. */
    final int offset;

    byte[] label = {};
    List<byte[]> missing = new ArrayList<>();
    boolean missingStartsWithRange;
    LabelList valueLabels = LabelList.NONE;

    StoredVariable(byte[] shortName, int width, int format, int offset) {
        this.shortName = shortName;
        this.width = width;
        this.format = format;
        this.offset = offset;
    }
}
