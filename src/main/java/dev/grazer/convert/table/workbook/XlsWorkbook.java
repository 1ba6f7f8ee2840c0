package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens an .xls workbook. Its cells may be stored in any order, so the chosen sheet is held in memory. */
final class XlsWorkbook {
    private static final Limit BYTES = new Limit("xls-bytes", 64L << 20);

    private XlsWorkbook() {}

    static Rows open(UserFile file, SheetChoice choice, Warnings warnings) throws IOException {
        if (Files.size(file.path()) > BYTES.value()) {
            throw BYTES.exceeded("bytes in an .xls workbook");
        }
        SheetBuilder sheet = new SheetBuilder(new TableLimits(file));
        try (FileChannel channel = FileChannel.open(file.path())) {
            return new SheetRows(read(channel, choice, sheet, warnings), sheet, () -> {});
        }
    }

    private static SheetReader read(FileChannel channel, SheetChoice choice, SheetBuilder sheet, Warnings warnings) {
        try (POIFSFileSystem container = new POIFSFileSystem(channel, true);
                InputStream in = container.createDocumentInputStream(streamName(container.getRoot()))) {
            return new XlsSheet(
                    new RecordFactoryInputStream(in, false),
                    choice,
                    sheet,
                    new CellStyles(sheet, new MemoryBudget(), warnings));
        } catch (GrazerException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw Workbooks.encrypted();
        } catch (OldExcelFormatException e) {
            throw tooOld();
        } catch (IOException | RuntimeException e) {
            throw new InputException(null, "the workbook is cut off or damaged", e);
        }
    }

    private static String streamName(DirectoryNode root) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw Workbooks.encrypted();
        }
        if (root.hasEntryCaseInsensitive("Workbook")) {
            return "Workbook";
        }
        if (root.hasEntryCaseInsensitive("Book")) {
            throw tooOld();
        }
        throw new InputException("is an Office document, but holds no workbook");
    }

    static InputException tooOld() {
        return new InputException("is a workbook of Excel 95 or older, which cannot be read; save it as .xlsx");
    }
}
