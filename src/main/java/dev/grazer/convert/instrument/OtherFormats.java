package dev.grazer.convert.instrument;

import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.InputException;
import java.util.HexFormat;
import java.util.List;

/** Tells what a file seems to be whose header cannot be read. */
final class OtherFormats {
    private record Sign(int place, String mark, String seems) {}

    private static final String HDF5 = "HDF5, which H5File reads";
    private static final List<Sign> SIGNS = List.of(
            new Sign(0, BuiltInFormat.HDF5, HDF5),
            new Sign(512, BuiltInFormat.HDF5, HDF5),
            new Sign(0, "MATLAB 5.0", "a MATLAB file before version 7.3"),
            new Sign(0, "PK\3\4", "a ZIP archive or a workbook, which ZipFile and XLSXTableConverter read"),
            new Sign(257, "ustar", "a tar archive, which TarFile reads"),
            new Sign(0, "\u00d0\u00cf\u0011\u00e0", "a compound document, such as an .xls workbook"),
            new Sign(0, "$FL", "an SPSS file, which SPSSFile reads"),
            new Sign(0, "\u000e\3\u0013\1", "HDF4"),
            new Sign(0, "%PDF", "a PDF document"),
            new Sign(0, "GIF8", "a GIF image"),
            new Sign(0, "RIFF", "a RIFF file, such as AVI, WAV or WebP"),
            new Sign(4, "ftyp", "an MP4 video or a HEIF image"),
            new Sign(4, "jP  ", "a JPEG 2000 image"),
            new Sign(0, "ZISRAWFILE", "a Zeiss CZI image"),
            new Sign(0, "\u00da\u00ce\u00be\n", "a Nikon ND2 image"),
            new Sign(0, "p\0\0\0", "a Leica LIF image"),
            new Sign(208, "MAP ", "an MRC map"),
            new Sign(0, "SQLite format 3", "an SQLite database"),
            new Sign(0, "PAR1", "a Parquet table"),
            new Sign(0, "<", "XML, which XMLFile reads"),
            new Sign(0, "{", "JSON, which JSONFile reads"));

    private OtherFormats() {}

    static InputException refusal(byte[] start) {
        if (start.length == 0) {
            return new InputException("is empty, so it has no header");
        }
        String seems = SIGNS.stream()
                .filter(sign -> HeaderValues.hasAt(start, sign.place(), sign.mark()))
                .map(Sign::seems)
                .findFirst()
                .or(() -> HeaderValues.textIfPrintable(start).map(text -> "text, which TextFile reads"))
                .orElseGet(() -> "cut off or of an unknown format, starting with the bytes "
                        + HexFormat.ofDelimiter(" ").formatHex(start, 0, Math.min(start.length, 8)));
        return new InputException("has no header that InstrumentFile reads: it seems to be " + seems);
    }
}
