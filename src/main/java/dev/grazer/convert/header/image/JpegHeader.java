package dev.grazer.convert.header.image;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The segments of a JPEG file before its picture: the size, the EXIF tags, a comment, and XMP. */
public final class JpegHeader {
    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int APP1 = 0xE1;
    private static final int COMMENT = 0xFE;
    private static final String EXIF = "Exif\0\0";
    private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";

    private JpegHeader() {}

    public static MappingValue read(HeaderInput input) throws IOException {
        Map<String, Value> frame = new LinkedHashMap<>();
        Map<String, Value> tags = new LinkedHashMap<>();
        input.skip(2);
        for (int marker = marker(input); marker != START_OF_SCAN && marker != END_OF_IMAGE; marker = marker(input)) {
            long size = input.unsigned(2) - 2;
            long end = input.position() + size;
            if (size < 0) {
                throw input.damaged("a segment is shorter than its own length");
            }
            if (startsFrame(marker)) {
                long bits = input.unsigned(1);
                long height = input.unsigned(2);
                frame.put("ImageWidth", Value.of(input.unsigned(2)));
                frame.put("ImageLength", Value.of(height));
                frame.put("BitsPerSample", Value.of(bits));
                frame.put("SamplesPerPixel", Value.of(input.unsigned(1)));
            } else if (marker == COMMENT) {
                tags.putIfAbsent("Comment", Value.of(HeaderValues.text(input.bytes(size))));
            } else if (marker == APP1 && skips(input, EXIF)) {
                TiffHeader.exif(input, size - EXIF.length()).forEach(tags::putIfAbsent);
            } else if (marker == APP1 && skips(input, XMP)) {
                tags.putIfAbsent("XMP", Value.of(HeaderValues.text(input.bytes(size - XMP.length()))));
            }
            input.seek(end);
        }
        if (frame.isEmpty()) {
            throw input.damaged("it does not state the size of its picture");
        }
        // An editor may leave the old size in the EXIF block.
        tags.forEach(frame::putIfAbsent);
        return MappingValue.of(frame);
    }

    /** Cameras leave a few stray bytes between segments. */
    private static int marker(HeaderInput input) throws IOException {
        long last = 0;
        long next = input.unsigned(1);
        while (last != 0xFF || next == 0xFF || next == 0) {
            last = next;
            next = input.unsigned(1);
        }
        return (int) next;
    }

    /** The three other markers of this range are for tables; 0xF7 starts a frame of JPEG-LS. */
    private static boolean startsFrame(int marker) {
        return marker == 0xF7 || (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC);
    }

    private static boolean skips(HeaderInput input, String mark) throws IOException {
        boolean isThere = HeaderValues.hasAt(input.peek(mark.length()), 0, mark);
        input.skip(isThere ? mark.length() : 0);
        return isThere;
    }
}
