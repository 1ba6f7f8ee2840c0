package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/** Decodes the names of one ZIP's entries. Older programs write them in the code page of their system, unmarked. */
final class ZipNames {
    private final @Nullable Charset codePage;
    private final Warnings warnings;
    private boolean warned;

    /** The code page is for names that are not marked as Unicode. Without one it is 437, as the format prescribes. */
    ZipNames(@Nullable Charset codePage, Warnings warnings) {
        this.codePage = codePage;
        this.warnings = warnings;
    }

    String of(ZipArchiveEntry entry) {
        String written = decode(entry);
        return entry.getPlatform() == ZipArchiveEntry.PLATFORM_FAT ? written.replace('\\', '/') : written;
    }

    private String decode(ZipArchiveEntry entry) {
        byte[] name = entry.getRawName();
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                && isCurrent(unicode, name)) {
            return new String(unicode.getUnicodeName(), UTF_8);
        }
        String text = new String(name, UTF_8);
        if (entry.getGeneralPurposeBit().usesUTF8ForNames()) {
            return text;
        }
        if (codePage != null) {
            return new String(name, codePage);
        }
        return Arrays.equals(text.getBytes(UTF_8), name) ? text : guess(name);
    }

    /** A program that renames an entry may leave the Unicode form of the old name behind. */
    private static boolean isCurrent(UnicodePathExtraField unicode, byte[] name) {
        CRC32 checksum = new CRC32();
        checksum.update(name);
        return unicode.getNameCRC32() == checksum.getValue() && unicode.getUnicodeName().length > 0;
    }

    private String guess(byte[] name) {
        String text = new String(name, Charset.forName("IBM437"));
        if (!warned) {
            warned = true;
            warnings.warn("the name " + Messages.quote(text) + " is not in Unicode, so it is read in code page 437;"
                    + " encoding names another, such as cp866 or shift_jis");
        }
        return text;
    }
}
