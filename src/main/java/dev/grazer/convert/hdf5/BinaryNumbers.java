package dev.grazer.convert.hdf5;

import dev.grazer.text.value.IntegerValue;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteOrder;

/** Decodes numbers of any width. An HDF5 type says which bits are what. */
final class BinaryNumbers {
    private static final int DOUBLE_MANTISSA_BITS = 52;
    private static final int WIDEST_EXPONENT = 30;
    private static final int LEADING_ONE_IS_IMPLIED = 2;

    private BinaryNumbers() {}

    static IntegerValue integer(StructureReader data, FixedPoint type) {
        int precision = type.getBitPrecision();
        BigInteger number = field(bits(data, type.getByteOrder()), type.getBitOffset(), precision, type.getSize());
        boolean negative = type.isSigned() && number.testBit(precision - 1);
        return IntegerValue.of(negative ? number.subtract(BigInteger.ONE.shiftLeft(precision)) : number);
    }

    static IntegerValue integer(StructureReader data, BitField type) {
        return IntegerValue.of(
                field(bits(data, type.getByteOrder()), type.getBitOffset(), type.getBitPrecision(), type.getSize()));
    }

    /** A float that is narrower than a double is taken by its shortest decimal form: 0.1 and not 0.10000000149. */
    static double floating(StructureReader data, FloatingPoint type) {
        BigInteger bits = bits(data, type.getByteOrder());
        double magnitude = magnitude(bits, type);
        return bits.testBit(type.getSignLocation()) ? -magnitude : magnitude;
    }

    private static double magnitude(BigInteger bits, FloatingPoint type) {
        int exponentSize = type.getExponentSize();
        int mantissaSize = Byte.toUnsignedInt(type.getMantissaSize());
        DamagedFileException.unless(exponentSize <= WIDEST_EXPONENT, "a float type is not valid");
        int exponent = field(bits, Byte.toUnsignedInt(type.getExponentLocation()), exponentSize, type.getSize())
                .intValue();
        BigInteger mantissa = field(bits, Byte.toUnsignedInt(type.getMantissaLocation()), mantissaSize, type.getSize());
        boolean implied = type.getMantissaNormalization() == LEADING_ONE_IS_IMPLIED;
        int fractionSize = implied ? mantissaSize : mantissaSize - 1;
        if (exponent == (1 << exponentSize) - 1) {
            return mantissa.clearBit(fractionSize).signum() == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        BigInteger significand = implied && exponent > 0 ? mantissa.setBit(fractionSize) : mantissa;
        int scale = Math.max(exponent, 1) - type.getExponentBias() - fractionSize;
        double exact = Math.scalb(significand.doubleValue(), scale);
        if (fractionSize >= DOUBLE_MANTISSA_BITS || exact == 0 || Double.isInfinite(exact)) {
            return exact;
        }
        // Below a power of two the numbers lie twice as close.
        double halfStep = Math.scalb(0.5, scale);
        double below = exponent > 1 && significand.bitCount() == 1 ? halfStep / 2 : halfStep;
        return shortest(exact, exact - below, exact + halfStep, !significand.testBit(0));
    }

    /** The number with the fewest digits between two bounds. */
    private static double shortest(double exact, double low, double high, boolean boundsCount) {
        BigDecimal decimal = new BigDecimal(exact);
        for (int digits = 1; digits < decimal.precision(); digits++) {
            for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
                double candidate = decimal.round(new MathContext(digits, mode)).doubleValue();
                if (boundsCount ? low <= candidate && candidate <= high : low < candidate && candidate < high) {
                    return candidate;
                }
            }
        }
        return exact;
    }

    private static BigInteger bits(StructureReader data, ByteOrder order) {
        byte[] bytes = new byte[data.remaining()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[order.equals(ByteOrder.BIG_ENDIAN) ? i : bytes.length - 1 - i] = (byte) data.oneByte();
        }
        return new BigInteger(1, bytes);
    }

    private static BigInteger field(BigInteger bits, int offset, int width, int bytes) {
        DamagedFileException.unless(
                offset >= 0 && width > 0 && offset + width <= Byte.SIZE * bytes, "a number type is not valid");
        return bits.shiftRight(offset).and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
    }
}
