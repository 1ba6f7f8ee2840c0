package dev.grazer.convert.spss;

import dev.grazer.convert.spss.Field.Range;
import dev.grazer.convert.spss.StoredVariable.LabelList;
import dev.grazer.text.Names;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.Value;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts the stored records together to the variables that SPSS shows. */
final class Variables {
    /** A very long string has a segment for every 252 bytes, although each segment holds 255. */
    private static final int BYTES_PER_SEGMENT = 252;

    private static final Comparator<Value> BY_TEXT = Comparator.comparing(Value::text, Names.BY_CODE_POINT);
    private static final Comparator<Value> BY_NUMBER = Comparator.comparingDouble(code -> ((FloatValue) code).value());

    private record LabelUse(LabelList list, boolean forStrings) {}

    private final Dictionary dictionary;
    private final Extensions extensions;
    private final Encoding encoding;
    private final Map<LabelUse, Map<Value, Value>> decodedLabels = new HashMap<>();

    private Variables(Dictionary dictionary, Encoding encoding) {
        this.dictionary = dictionary;
        this.extensions = dictionary.extensions();
        this.encoding = encoding;
    }

    static List<Variable> of(Dictionary dictionary, Encoding encoding) {
        return new Variables(dictionary, encoding).assemble();
    }

    private List<Variable> assemble() {
        List<StoredVariable> stored = dictionary.variables();
        List<Variable> variables = new ArrayList<>();
        int index = 0;
        while (index < stored.size()) {
            int width = extensions.width(stored.get(index));
            int segments = width <= StoredVariable.WIDEST ? 1 : (width + BYTES_PER_SEGMENT - 1) / BYTES_PER_SEGMENT;
            checkSegments(stored.subList(index, Math.min(index + segments, stored.size())), segments, width);
            variables.add(variable(stored.get(index), width));
            index += segments;
        }
        return List.copyOf(variables);
    }

    private static void checkSegments(List<StoredVariable> segments, int count, int width) {
        boolean sound = segments.size() == count
                && segments.stream().limit(count - 1L).allMatch(segment -> segment.width == StoredVariable.WIDEST)
                && segments.get(count - 1).width >= width - (count - 1) * StoredVariable.WIDEST;
        if (!sound) {
            throw SpssFile.damaged("a long string has less room than its width");
        }
    }

    private Variable variable(StoredVariable stored, int width) {
        boolean isString = width > 0;
        LabelUse labels = new LabelUse(extensions.valueLabels(stored), isString);
        return new Variable(
                encoding.decode(extensions.name(stored)),
                encoding.decode(stored.label),
                isString ? Variable.Kind.STRING : Variable.Kind.ofFormat(stored.format),
                decodedLabels.computeIfAbsent(labels, this::decode),
                isString ? text(stored, width) : numeric(stored));
    }

    private Field text(StoredVariable stored, int width) {
        return new Field.Text(
                stored.offset,
                width,
                encoding,
                extensions.missing(stored).stream().map(encoding::decode).collect(Collectors.toSet()));
    }

    private Field numeric(StoredVariable stored) {
        List<Double> numbers = stored.missing.stream().map(this::number).toList();
        List<Range> missing = new ArrayList<>();
        missing.add(new Range(extensions.systemMissing(), extensions.systemMissing()));
        if (stored.missingStartsWithRange) {
            missing.add(new Range(numbers.get(0), numbers.get(1)));
        }
        numbers.stream().skip(stored.missingStartsWithRange ? 2 : 0).forEach(one -> missing.add(new Range(one, one)));
        return new Field.Numeric(stored.offset, missing);
    }

    private Map<Value, Value> decode(LabelUse use) {
        Map<Value, Value> labels = new TreeMap<>(use.forStrings() ? BY_TEXT : BY_NUMBER);
        for (StoredVariable.ValueLabel entry : use.list().labels) {
            Value code = use.forStrings() ? Value.of(encoding.decode(entry.value)) : Value.of(number(entry.value));
            labels.put(Field.withoutNegativeZero(code), Value.of(encoding.decode(entry.label)));
        }
        return labels;
    }

    private double number(byte[] slot) {
        return ByteBuffer.wrap(slot).order(dictionary.order()).getDouble();
    }
}
