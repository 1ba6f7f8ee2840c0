package dev.grazer.convert.header.dicom;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.convert.header.HeaderValues.NumberKind;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the value of a DICOM element that is no sequence. */
final class DicomValues {
    /** A private value of no known kind is looked at only up to this size. */
    private static final int LONGEST_UNKNOWN = 1024;

    private DicomValues() {}

    /** Null for what is binary, or a very long list of numbers; those are skipped. */
    static @Nullable Value read(HeaderInput input, String representation, long length, DicomCharacters characters)
            throws IOException {
        return switch (representation) {
            case "US" -> numbers(input, NumberKind.UNSIGNED, 2, length);
            case "SS" -> numbers(input, NumberKind.SIGNED, 2, length);
            case "UL" -> numbers(input, NumberKind.UNSIGNED, 4, length);
            case "SL" -> numbers(input, NumberKind.SIGNED, 4, length);
            case "UV" -> numbers(input, NumberKind.UNSIGNED, 8, length);
            case "SV" -> numbers(input, NumberKind.SIGNED, 8, length);
            case "FL" -> numbers(input, NumberKind.FLOAT, 4, length);
            case "FD" -> numbers(input, NumberKind.FLOAT, 8, length);
            case "AT" -> tags(input, length);
            case "LT", "ST", "UT", "UR" -> Value.of(unpadded(characters.decode(input.bytes(length))));
            case "AE", "AS", "CS", "DA", "DS", "DT", "IS", "LO", "PN", "SH", "TM", "UC", "UI" ->
                texts(input, characters.decode(input.bytes(length)), representation);
            default -> {
                if (representation.equals("UN") && length <= LONGEST_UNKNOWN) {
                    yield HeaderValues.textIfPrintable(input.bytes(length)).orElse(null);
                }
                input.skip(length);
                yield null;
            }
        };
    }

    private static @Nullable Value numbers(HeaderInput input, NumberKind kind, int width, long length)
            throws IOException {
        if (length / width > HeaderValues.LONGEST_LIST || length % width != 0) {
            input.skip(length);
            return null;
        }
        return HeaderValues.numbers(input, kind, width, length / width);
    }

    private static Value tags(HeaderInput input, long length) throws IOException {
        List<Value> tags = new ArrayList<>();
        while (tags.size() < length / 4) {
            tags.add(Value.of(input.unsigned(2) << 16 | input.unsigned(2)));
        }
        input.skip(length % 4);
        return HeaderValues.oneOrList(tags);
    }

    /** A backslash parts the values. */
    private static Value texts(HeaderInput input, String all, String representation) {
        int end = all.indexOf('\\');
        if (end < 0) {
            return typed(unpadded(all), representation);
        }
        List<Value> values = new ArrayList<>();
        for (int start = 0; start <= all.length(); start = end + 1) {
            end = all.indexOf('\\', start);
            end = end < 0 ? all.length() : end;
            input.spend(HeaderInput.VALUE_COST);
            values.add(typed(unpadded(all.substring(start, end)), representation));
        }
        return new ListValue(values);
    }

    /** A number that is not written as one stays text. */
    private static Value typed(String text, String representation) {
        boolean isInteger = representation.equals("IS");
        if (!isInteger && !representation.equals("DS")) {
            // A name may end with empty spellings.
            return Value.of(
                    representation.equals("PN") && text.endsWith("=") ? text.replaceFirst("={1,2}$", "") : text);
        }
        if (text.isEmpty()) {
            return NullValue.NULL;
        }
        Optional<? extends Value> number = isInteger ? Numbers.parseInteger(text) : Numbers.parseFloat(text);
        return number.isPresent() ? number.get() : Value.of(text);
    }

    private static String unpadded(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end);
    }
}
