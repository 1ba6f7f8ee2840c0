package dev.grazer.convert.spss;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.Messages;
import dev.grazer.text.TextFiles;
import dev.grazer.text.Warnings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Optional;

/** Decodes the names, labels and strings of one file. */
final class Encoding {
    private static final int LOWEST_CODE_PAGE = 37;
    private static final int ISO_8859_PAGES = 28590;
    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private final Charset charset;
    private final boolean stated;
    private final Warnings warnings;

    private Encoding(Charset charset, boolean stated, Warnings warnings) {
        this.charset = charset;
        this.stated = stated;
        this.warnings = warnings;
    }

    /** The encoding that the file names, else that of its code page, else UTF-8. */
    static Encoding of(Extensions file, Warnings warnings) {
        Optional<Charset> stated = charset(file.encoding())
                .or(() -> namesOf(file.codePage()).stream()
                        .flatMap(name -> charset(name).stream())
                        .findFirst());
        if (stated.isEmpty() && (!file.encoding().isEmpty() || file.codePage() >= LOWEST_CODE_PAGE)) {
            String name = file.encoding().isEmpty() ? "code page " + file.codePage() : Messages.quote(file.encoding());
            warnings.warn("its encoding, " + name + ", is not known, so it is read as UTF-8");
        }
        Optional<Charset> beyondAscii = stated.filter(charset -> !charset.equals(US_ASCII));
        return new Encoding(beyondAscii.orElse(UTF_8), beyondAscii.isPresent(), warnings);
    }

    private static List<String> namesOf(int codePage) {
        return switch (codePage) {
            case 65001 -> List.of("UTF-8");
            case 10000 -> List.of("x-MacRoman");
            case 20127 -> List.of("US-ASCII");
            case 20866 -> List.of("KOI8-R");
            case 51932 -> List.of("EUC-JP");
            case 51949 -> List.of("EUC-KR");
            case 54936 -> List.of("GB18030");
            default ->
                List.of(
                        "windows-" + codePage,
                        "ms" + codePage,
                        "cp" + codePage,
                        "ISO-8859-" + (codePage - ISO_8859_PAGES));
        };
    }

    private static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The text without the spaces or NULs that pad it. */
    String decode(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && (bytes[length - 1] == ' ' || bytes[length - 1] == 0)) {
            length--;
        }
        String text = new String(bytes, 0, length, charset);
        return text.indexOf(REPLACEMENT_CHARACTER) < 0 ? text : decodeCarefully(bytes, length, text);
    }

    /**
     * SPSS cuts a text that is too long after any byte, so it may end in a part of a character, which is dropped. Where
     * UTF-8 is only a guess, such an end is more likely a letter of another encoding.
     */
    private String decodeCarefully(byte[] bytes, int length, String replaced) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(length * (int) Math.ceil(decoder.maxCharsPerByte()));
        if (!decoder.decode(ByteBuffer.wrap(bytes, 0, length), text, !stated).isError()) {
            return text.flip().toString();
        }
        if (charset.equals(UTF_8)) {
            warnings.warn("has text that is not valid UTF-8, which is read as Windows-1252");
            return new String(bytes, 0, length, TextFiles.WINDOWS_1252);
        }
        warnings.warn("has text that is not valid " + charset + "; U+FFFD stands for each bad byte");
        return replaced;
    }
}
