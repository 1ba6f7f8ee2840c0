package dev.grazer.convert.spss;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Writes SPSS files of kinds that today's programs do not: other byte orders, encodings and odd headers. */
public final class SavWriter {
    public static final int F = 5;
    public static final int DATE = 20;
    public static final int TIME = 21;
    public static final int DATETIME = 22;
    public static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    private final ByteBuffer dictionary = ByteBuffer.allocate(1 << 16);
    private final List<Object> cells = new ArrayList<>();
    private final List<String> longNames = new ArrayList<>();
    private Charset charset = UTF_8;
    private final int compression;
    private int cases;
    private Integer statedCases;

    public SavWriter() {
        this(ByteOrder.LITTLE_ENDIAN, 0);
    }

    SavWriter(ByteOrder order, int compression) {
        dictionary.order(order);
        this.compression = compression;
    }

    /** Writes text in this encoding, without saying so. */
    SavWriter writing(String encoding) {
        charset = Charset.forName(encoding);
        return this;
    }

    SavWriter statingEncoding(String name) {
        return extension(20, name.getBytes(UTF_8));
    }

    SavWriter statingCodePage(int page) {
        return extension(
                3,
                ByteBuffer.allocate(32)
                        .order(dictionary.order())
                        .putInt(28, page)
                        .array());
    }

    SavWriter statingCases(int count) {
        statedCases = count;
        return this;
    }

    public SavWriter number(String name, int format) {
        return variable(name, 0, format, 0);
    }

    /** A number with a missing range and one more missing value. */
    SavWriter number(String name, double low, double high, double other) {
        variable(name, 0, F, -3).dictionary.putDouble(low).putDouble(high).putDouble(other);
        return this;
    }

    /** A string of eight bytes. */
    public SavWriter string(String name, String... missing) {
        variable(name, 8, 1, missing.length);
        Arrays.stream(missing).forEach(value -> dictionary.put(padded(value, 8)));
        return this;
    }

    /** Labels the values 1, 2 and so on of the latest variable. They are stored last to first. */
    public SavWriter labels(String... labels) {
        dictionary.putInt(3).putInt(labels.length);
        for (int code = labels.length; code > 0; code--) {
            int size = labels[code - 1].getBytes(charset).length;
            dictionary.putDouble(code).put((byte) size).put(padded(labels[code - 1], size + (-(size + 1) & 7)));
        }
        dictionary.putInt(4).putInt(1).putInt(longNames.size());
        return this;
    }

    public SavWriter row(Object... values) {
        cells.addAll(List.of(values));
        cases++;
        return this;
    }

    public byte[] bytes() {
        extension(13, String.join("\t", longNames).getBytes(charset));
        ByteBuffer file = ByteBuffer.allocate(1 << 17).order(dictionary.order());
        file.put(padded(compression == 2 ? "$FL3" : "$FL2", 64))
                .putInt(2)
                .putInt(-1)
                .putInt(compression)
                .putInt(0);
        file.putInt(statedCases == null ? cases : statedCases).putDouble(100).put(padded("", 84));
        file.put(dictionary.flip()).putInt(999).putInt(0);
        if (compression == 2) {
            putZlibBlocks(file, data());
        } else {
            file.put(data());
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private SavWriter variable(String name, int width, int format, int missing) {
        String shortName = "V" + longNames.size();
        longNames.add(shortName + "=" + name);
        dictionary
                .putInt(2)
                .putInt(width)
                .putInt(0)
                .putInt(missing)
                .putInt(format << 16)
                .putInt(format << 16);
        dictionary.put(padded(shortName, 8));
        return this;
    }

    private SavWriter extension(int kind, byte[] content) {
        dictionary.putInt(7).putInt(kind).putInt(1).putInt(content.length).put(content);
        return this;
    }

    private byte[] data() {
        ByteBuffer data = ByteBuffer.allocate(16 * cells.size() + 8).order(dictionary.order());
        int codes = 0;
        for (int i = 0; i < cells.size(); i++) {
            if (compression != 0 && i % 8 == 0) {
                codes = data.position();
                data.putLong(0);
            }
            int code = compression == 0 ? 253 : code(cells.get(i));
            if (compression != 0) {
                data.put(codes + i % 8, (byte) code);
            }
            if (code == 253 && cells.get(i) instanceof Number number) {
                data.putDouble(number.doubleValue());
            } else if (code == 253) {
                data.put(padded((String) cells.get(i), 8));
            }
        }
        return Arrays.copyOf(data.array(), data.position());
    }

    private static int code(Object cell) {
        if (cell instanceof Integer number && Math.abs(number) < 100) {
            return number + 100;
        }
        return cell.equals("") ? 254 : cell.equals(SYSTEM_MISSING) ? 255 : 253;
    }

    /** The blocks are tiny, so that values lie across them. */
    private static void putZlibBlocks(ByteBuffer file, byte[] data) {
        int start = file.position();
        file.position(start + 24);
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        for (int done = 0; done < data.length; done += 20) {
            Deflater deflater = new Deflater();
            int size = Math.min(20, data.length - done);
            deflater.setInput(data, done, size);
            deflater.finish();
            ByteBuffer entry = ByteBuffer.allocate(24)
                    .order(file.order())
                    .putLong(start + done)
                    .putLong(file.position());
            table.writeBytes(entry.putInt(size).putInt(deflater.deflate(file)).array());
            deflater.end();
        }
        file.putLong(start, start).putLong(start + 8, file.position()).putLong(start + 16, 24L + table.size());
        file.putLong(-100).putLong(0).putInt(20).putInt(table.size() / 24).put(table.toByteArray());
    }

    private byte[] padded(String text, int size) {
        byte[] bytes = text.getBytes(charset);
        byte[] padded = Arrays.copyOf(bytes, size);
        Arrays.fill(padded, Math.min(bytes.length, size), size, (byte) ' ');
        return padded;
    }
}
