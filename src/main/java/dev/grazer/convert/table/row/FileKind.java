package dev.grazer.convert.table.row;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file is, as far as its first bytes tell. */
public enum FileKind {
    EMPTY("is empty"),
    ZIP("is a workbook or a ZIP archive"),
    OLE2("is an Excel workbook or another Office document"),
    BIFF("is a workbook of an old Excel"),
    COMPRESSED("is compressed"),
    PDF("is a PDF document"),
    HTML("is a web page (HTML)"),
    XML("is an XML document"),
    OTHER("is plain text or of an unknown format");

    /** How many bytes {@link #of} looks at. */
    public static final int SIGNATURE_LENGTH = 256;

    private static final Pattern MARKUP =
            Pattern.compile("(?i)(?:\u00ef\u00bb\u00bf)?\\s*<(?:(\\?xml)|!doctype html|html|table|meta)[\\s>]");
    private static final Pattern COMPRESSION = Pattern.compile("\\x1f\\x8b|BZh[1-9]1AY&SY|\\xfd7zXZ");

    private static final Pattern BIFF_START = Pattern.compile("\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00");

    private final String description;

    FileKind(String description) {
        this.description = description;
    }

    public static FileKind of(byte[] firstBytes) {
        String start = new String(firstBytes, ISO_8859_1);
        if (start.isEmpty()) {
            return EMPTY;
        }
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return ZIP;
        }
        if (start.startsWith("\u00d0\u00cf\21\u00e0")) {
            return OLE2;
        }
        if (BIFF_START.matcher(start).lookingAt()) {
            return BIFF;
        }
        if (start.startsWith("%PDF-")) {
            return PDF;
        }
        Matcher markup = MARKUP.matcher(start);
        if (markup.lookingAt()) {
            return markup.group(1) == null ? HTML : XML;
        }
        return COMPRESSION.matcher(start).lookingAt() ? COMPRESSED : OTHER;
    }

    /** What follows the file's name in a message. */
    public String description() {
        return description;
    }
}
