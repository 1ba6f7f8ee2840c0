package dev.grazer.text.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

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
        BigDecimal decimal = new BigDecimal(shortest).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return decimal.scale() > 0 ? decimal.toPlainString() : decimal.toPlainString() + ".0";
        }
        String sign = exponent < 0 ? "e-" : "e+";
        String padding = Math.abs(exponent) < 10 ? "0" : "";
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + sign + padding + Math.abs(exponent);
    }
}
