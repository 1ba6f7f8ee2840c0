package dev.grazer.convert.table.workbook;

import dev.grazer.convert.archive.ZipArchive;
import dev.grazer.convert.table.row.FileKind;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Opens a sheet of a workbook in any of the known formats. The content decides which it is. */
public final class Workbooks {
    private Workbooks() {}

    /** The sheet's rows from the first on, empty ones included. The caller closes them. */
    public static Rows open(UserFile file, SheetChoice sheet, Warnings warnings) throws IOException {
        FileKind kind;
        try (InputStream in = Files.newInputStream(file.path())) {
            kind = FileKind.of(in.readNBytes(FileKind.SIGNATURE_LENGTH));
        }
        return switch (kind) {
            case ZIP -> openZipped(file, sheet, warnings);
            case OLE2, BIFF -> XlsWorkbook.open(file, kind == FileKind.OLE2, sheet, warnings);
            case EMPTY -> throw new InputException(kind.description());
            case HTML, XML -> throw noWorkbook(kind, "; open it in a spreadsheet program and save it as .xlsx");
            case OTHER -> throw noWorkbook(kind, "; CSVTableConverter reads tables that are saved as text");
            case COMPRESSED, PDF -> throw noWorkbook(kind, "");
        };
    }

    static InputException encrypted() {
        return new InputException("the workbook is encrypted; save it without a password");
    }

    static InputException damaged(@Nullable Throwable cause) {
        return new InputException(null, "the workbook is cut off or damaged", cause);
    }

    static InputException otherDocument() {
        return new InputException("is a ZIP archive or a document, but not an .xlsx or .ods workbook");
    }

    private static InputException noWorkbook(FileKind kind, String advice) {
        return new InputException(kind.description() + ", not an .xlsx, .xls or .ods workbook" + advice);
    }

    private static Rows openZipped(UserFile file, SheetChoice sheet, Warnings warnings) throws IOException {
        Parts parts = new Parts(ZipArchive.open(file));
        try {
            SheetBuilder builder = new SheetBuilder(new TableLimits(file), warnings);
            SheetReader reader = parts.has(OdsWorkbook.CONTENT)
                    ? OdsWorkbook.open(parts, sheet, builder)
                    : OfficeWorkbook.open(parts, sheet, builder, warnings);
            return new SheetRows(reader, builder, parts);
        } catch (RuntimeException e) {
            parts.close();
            throw e;
        }
    }
}
