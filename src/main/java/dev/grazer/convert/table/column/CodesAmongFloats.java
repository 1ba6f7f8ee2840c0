package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices codes that only look like floats, such as the well 1E3 or the lot 1.10, and lose their meaning as such. */
final class CodesAmongFloats {
    /** So many of a column's floats are compared with each other. */
    private static final int MOST_COMPARED = 1000;

    /** Programs and people write an exponent with a sign, a point or a small letter. */
    private static final Pattern CODE = Pattern.compile("\\h*\\d+E\\d+\\h*");

    private final List<String> first = new ArrayList<>();
    private boolean mayRepeat;
    private @Nullable String doubt;

    void observe(String number, NumberText.Shape shape) {
        if (shape == NumberText.Shape.INTEGER || doubt != null) {
            return;
        }
        boolean hasExponent = number.indexOf('E') >= 0 || number.indexOf('e') >= 0;
        if (hasExponent && (isOutOfRange(number) || CODE.matcher(number).matches())) {
            doubt = Messages.quote(number) + " is read as " + floatOf(number).text();
        } else if (first.size() < MOST_COMPARED) {
            first.add(NumberText.trim(number));
            mayRepeat |= hasExponent || number.endsWith("0");
        }
    }

    private static boolean isOutOfRange(String number) {
        double value = NumberText.toDouble(number);
        return Double.isInfinite(value) || (value == 0 && number.matches("[^eE]*[1-9].*"));
    }

    void report(Warnings warnings) {
        String found = doubt == null && mayRepeat ? twoSpellings() : doubt;
        if (found != null) {
            warnings.warn(found + "; if these are codes, give the column the type text in column_types");
        }
    }

    private @Nullable String twoSpellings() {
        Map<Double, String> spellings = new HashMap<>();
        for (String number : first) {
            String other = spellings.putIfAbsent(NumberText.toDouble(number), number);
            if (other != null && !other.equals(number)) {
                return Messages.quote(other) + " and " + Messages.quote(number) + " are both read as "
                        + floatOf(number).text();
            }
        }
        return null;
    }

    private static Value floatOf(String number) {
        return Value.of(NumberText.toDouble(number));
    }
}
