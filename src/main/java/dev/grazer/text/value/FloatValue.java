package dev.grazer.text.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

public record FloatValue(double value) implements Value {
    /** The shortest digits that read back as this double, laid out as Python does. */
    @Override
    public String text() {
        if (Double.isNaN(value)) {
            return "nan";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        // Java 17's own Double.toString is not always shortest; Jackson's is.
        String shortest = NumberOutput.toString(value, true);
        if (shortest.indexOf('E') < 0) {
            return shortest;
        }
        BigDecimal decimal = oneDigitIfEnough(new BigDecimal(shortest).stripTrailingZeros());
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return decimal.scale() > 0 ? decimal.toPlainString() : decimal.toPlainString() + ".0";
        }
        String sign = exponent < 0 ? "e-" : "e+";
        String padding = Math.abs(exponent) < 10 ? "0" : "";
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + sign + padding + Math.abs(exponent);
    }

    /** Java's rule always gives two digits, which shows in the tiniest numbers: 4.9e-324 for 5e-324. */
    private BigDecimal oneDigitIfEnough(BigDecimal decimal) {
        if (decimal.precision() != 2) {
            return decimal;
        }
        BigDecimal rounded = decimal.round(new MathContext(1));
        return rounded.doubleValue() == value ? rounded : decimal;
    }
}
