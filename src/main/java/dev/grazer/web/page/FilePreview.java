package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the page of a File shows of its content. The first bytes decide, and never the name.
 *
 * @param imageType the media type, if it is an image in which a browser runs nothing; else empty
 * @param excerpt the start of a text, which HTML and SVG are too; else empty
 */
record FilePreview(long id, long bytes, String imageType, String excerpt, boolean isCut) {
    private static final int MOST_BYTES = 32 << 10;
    private static final long LARGEST_IMAGE = 32 << 20;
    private static final Map<String, Pattern> IMAGES = Map.of(
            "image/png", Pattern.compile("\\x89PNG\r\n\\x1A\n"),
            "image/jpeg", Pattern.compile("\\xFF\\xD8\\xFF"),
            "image/gif", Pattern.compile("GIF8[79]a"),
            "image/webp", Pattern.compile("(?s)RIFF.{4}WEBP"),
            "image/bmp", Pattern.compile("(?s)BM.{4}\\x00{4}"));

    /** Reads the start of the file, and puts the channel back there. */
    static FilePreview of(long id, SeekableByteChannel file) throws IOException {
        byte[] start = Channels.newInputStream(file).readNBytes(MOST_BYTES);
        long size = file.position(0).size();
        String latin = new String(start, StandardCharsets.ISO_8859_1);
        String type = IMAGES.entrySet().stream()
                .filter(image ->
                        size <= LARGEST_IMAGE && image.getValue().matcher(latin).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        boolean isCut = size > start.length;
        return new FilePreview(id, size, type, type.isEmpty() ? text(start, isCut) : "", isCut);
    }

    String size() {
        return Formats.count(bytes, "byte");
    }

    /** Empty if it is none. */
    private static String text(byte[] start, boolean isCut) {
        try {
            String text =
                    TextFiles.decode(isCut ? wholeCharacters(start) : start, SourceLocation.of(""), Warnings.IGNORE);
            long controls = text.chars()
                    .filter(c -> c < ' ' && !Character.isWhitespace(c))
                    .count();
            return controls * 100 > text.length() ? "" : text;
        } catch (InputException binary) {
            return "";
        }
    }

    /** Half a character at the end would make UTF-8 pass for another encoding. */
    private static byte[] wholeCharacters(byte[] start) {
        Charset charset = TextFiles.ByteOrderMark.of(start)
                .map(TextFiles.ByteOrderMark::charset)
                .orElse(UTF_8);
        ByteBuffer bytes = ByteBuffer.wrap(start);
        boolean isValid = !charset.newDecoder()
                .decode(bytes, CharBuffer.allocate(start.length), false)
                .isError();
        return isValid ? Arrays.copyOf(start, bytes.position()) : start;
    }
}
