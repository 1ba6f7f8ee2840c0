package dev.grazer.convert.table.csv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.convert.table.row.FileKind;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.InputException;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** The text of a CSV file: unpacked, decoded and without a byte order mark. It can be read several times. */
final class CsvText {
    private final UserFile file;
    private final int markLength;
    private final Charset charset;
    private final boolean lenient;
    private final TextSurvey survey;

    private CsvText(UserFile file, int markLength, Charset charset, boolean lenient) throws IOException {
        this.file = file;
        this.markLength = markLength;
        this.charset = charset;
        this.lenient = lenient;
        try (InputStream in = bytes()) {
            survey = TextSurvey.of(in, decoder());
        }
    }

    static CsvText of(UserFile file, @Nullable Charset encoding, Warnings warnings) throws IOException {
        byte[] start;
        try (InputStream in = Packing.open(file)) {
            start = in.readNBytes(FileKind.SIGNATURE_LENGTH);
        }
        refuseOtherFormat(FileKind.of(start));
        TextFiles.ByteOrderMark mark = TextFiles.ByteOrderMark.of(start).orElse(null);
        if (mark != null) {
            return stated(file, mark.length(), reconcile(mark.charset(), encoding, warnings));
        }
        if (encoding != null) {
            // Without a mark, Java would take UTF-16 as big-endian, which next to no program writes.
            return stated(file, 0, encoding.equals(UTF_16) ? UTF_16LE : encoding);
        }
        return guessed(file, warnings);
    }

    private static void refuseOtherFormat(FileKind kind) {
        String advice = switch (kind) {
            case EMPTY, OTHER -> null;
            case ZIP, OLE2, BIFF -> "; XLSXTableConverter reads workbooks";
            case COMPRESSED -> "; to have it unpacked, end its name with .gz, .bz2 or .xz";
            case PDF, HTML, XML -> "";
        };
        if (advice != null) {
            throw new InputException(kind.description() + ", not CSV text" + advice);
        }
    }

    private static Charset reconcile(Charset marked, @Nullable Charset given, Warnings warnings) {
        if (given == null || marked.name().startsWith(given.name())) {
            return marked;
        }
        warnings.warn("is marked as " + marked + ", but is read as " + given + " since encoding says so");
        return given;
    }

    private static CsvText stated(UserFile file, int markLength, Charset charset) throws IOException {
        CsvText text = new CsvText(file, markLength, charset, false);
        if (!text.survey.isValid()) {
            throw new InputException(
                    new TableLimits(file).at(text.survey.lineReached()),
                    "is not valid " + charset + "; it is cut off or damaged, or encoding must name another");
        }
        return text.withoutNul();
    }

    private static CsvText guessed(UserFile file, Warnings warnings) throws IOException {
        CsvText unicode = new CsvText(file, 0, UTF_8, false).withoutNul();
        if (unicode.survey.isValid()) {
            return unicode;
        }
        CsvText legacy = new CsvText(file, 0, TextFiles.WINDOWS_1252, true).withoutNul();
        if (legacy.survey.looksBinary()) {
            throw new InputException("holds binary data, not CSV text");
        }
        warnings.warn("line " + unicode.survey.lineReached()
                + " is not valid UTF-8, so the file is read as Windows-1252; encoding names another");
        return legacy;
    }

    private CsvText withoutNul() {
        if (survey.lineOfNul() > 0) {
            throw new InputException(
                    new TableLimits(file).at(survey.lineOfNul()),
                    "holds NUL bytes: it is damaged, no text file, or UTF-16 without a byte order mark"
                            + " (then set encoding: UTF-16LE)");
        }
        return this;
    }

    TextSurvey survey() {
        return survey;
    }

    Reader open() throws IOException {
        return new InputStreamReader(bytes(), decoder());
    }

    private InputStream bytes() throws IOException {
        InputStream in = new BufferedInputStream(Packing.open(file), 1 << 16);
        try {
            in.skipNBytes(markLength);
            return in;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    private CharsetDecoder decoder() {
        CodingErrorAction action = lenient ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
        return charset.newDecoder().onMalformedInput(action).onUnmappableCharacter(action);
    }
}
