package dev.grazer.store.browse;

import dev.grazer.cql.Quantity;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Converts between the units that queries convert. */
public final class UnitConversion {
    private UnitConversion() {}

    /** Empty if the two units cannot be compared. */
    public static Optional<DoubleUnaryOperator> between(String from, String to) {
        if (from.equals(to)) {
            return Optional.of(DoubleUnaryOperator.identity());
        }
        return Optional.ofNullable(new Quantity("1", 0, from).byUnit().get(to)).map(factor -> {
            int power = (int) Math.round(Math.log10(factor.doubleValue()));
            // Multiplying doubles would round: 1.1 * 100 is not 110.
            return number -> Double.isFinite(number)
                    ? BigDecimal.valueOf(number).scaleByPowerOfTen(power).doubleValue()
                    : number;
        });
    }
}
