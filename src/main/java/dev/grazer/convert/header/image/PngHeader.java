package dev.grazer.convert.header.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.InputException;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** The chunks of a PNG file that describe it: its size, its texts, and its EXIF tags. */
public final class PngHeader {
    private static final int CHECKSUM_SIZE = 4;
    private static final int[] SAMPLES_BY_COLOR_TYPE = {1, 0, 3, 1, 2, 0, 4};

    /** Some writers put texts behind the picture. They are looked for only so far, so that a huge file stays cheap. */
    private static final int MOST_PICTURE_CHUNKS = 1_000;

    private final HeaderInput input;
    private final Map<String, Value> header = new LinkedHashMap<>();
    private int pictureChunks;

    private PngHeader(HeaderInput input) {
        this.input = input;
    }

    public static MappingValue read(HeaderInput input) throws IOException {
        PngHeader png = new PngHeader(input);
        input.skip(8);
        try {
            png.readChunks();
        } catch (InputException e) {
            if (png.pictureChunks == 0) {
                throw e;
            }
            input.warn("texts behind its picture are not read: it " + e.problem());
        }
        return MappingValue.of(png.header);
    }

    private void readChunks() throws IOException {
        while (pictureChunks < MOST_PICTURE_CHUNKS) {
            long size = input.unsigned(4);
            String type = new String(input.bytes(4), ISO_8859_1);
            long end = input.position() + size + CHECKSUM_SIZE;
            if (!type.matches("[A-Za-z]{4}") || header.isEmpty() != type.equals("IHDR")) {
                throw input.damaged("a chunk is not where it should be");
            }
            switch (type) {
                case "IEND" -> {
                    return;
                }
                case "IDAT" -> pictureChunks++;
                case "IHDR" -> addSize(ByteBuffer.wrap(checked(type, size)));
                case "eXIf" -> TiffHeader.exif(input, size).forEach(header::putIfAbsent);
                case "tEXt", "zTXt", "iTXt" -> addText(type, checked(type, size));
                default -> {}
            }
            input.seek(end);
        }
    }

    private byte[] checked(String type, long size) throws IOException {
        byte[] data = input.bytes(size);
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(ISO_8859_1));
        checksum.update(data);
        if (checksum.getValue() != input.unsigned(CHECKSUM_SIZE)) {
            throw input.damaged("the checksum of its " + type + " chunk is wrong");
        }
        return data;
    }

    private void addSize(ByteBuffer chunk) {
        if (chunk.limit() != 13 || Byte.toUnsignedInt(chunk.get(9)) >= SAMPLES_BY_COLOR_TYPE.length) {
            throw input.damaged("its IHDR chunk is not valid");
        }
        header.put("ImageWidth", Value.of(chunk.getInt(0)));
        header.put("ImageLength", Value.of(chunk.getInt(4)));
        header.put("BitsPerSample", Value.of(chunk.get(8)));
        header.put("SamplesPerPixel", Value.of(SAMPLES_BY_COLOR_TYPE[chunk.get(9)]));
    }

    /** Behind the keyword, zTXt has a method; iTXt has a flag for packing, a method, a language and a translation. */
    private void addText(String type, byte[] chunk) {
        int keywordEnd = afterNul(chunk, 0);
        int start = switch (type) {
            case "zTXt" -> Math.min(keywordEnd + 1, chunk.length);
            case "iTXt" -> afterNul(chunk, afterNul(chunk, keywordEnd + 2));
            default -> keywordEnd;
        };
        byte[] text = Arrays.copyOfRange(chunk, start, chunk.length);
        boolean isPacked = type.equals("zTXt") || (type.equals("iTXt") && chunk[keywordEnd] != 0);
        input.spend(4 * HeaderInput.VALUE_COST);
        header.putIfAbsent(
                new String(chunk, 0, keywordEnd - 1, ISO_8859_1),
                Value.of(HeaderValues.text(isPacked ? unpacked(text) : text)));
    }

    private int afterNul(byte[] bytes, int start) {
        for (int i = start; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                return i + 1;
            }
        }
        throw input.damaged("a text has no keyword");
    }

    private byte[] unpacked(byte[] packed) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (InputStream content = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            byte[] part = new byte[8192];
            for (int count = content.read(part); count > 0; count = content.read(part)) {
                input.spend(2L * count);
                text.write(part, 0, count);
            }
        } catch (IOException e) {
            throw input.damaged("a text cannot be unpacked");
        }
        return text.toByteArray();
    }
}
