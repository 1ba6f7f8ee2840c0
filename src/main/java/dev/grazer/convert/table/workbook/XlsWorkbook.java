package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens an .xls workbook. Its cells may be stored in any order, so the chosen sheet is held in memory. */
final class XlsWorkbook {
    private static final Limit BYTES = new Limit("xls-bytes", 64L << 20);
    private static final int VERSION_END = 6;

    private XlsWorkbook() {}

    /** Up to Excel 4, and from many instruments, the records lie in the file without a container. */
    static Rows open(UserFile file, boolean inContainer, SheetChoice choice, Warnings warnings) throws IOException {
        if (Files.size(file.path()) > BYTES.value()) {
            throw BYTES.exceeded("bytes in an .xls workbook");
        }
        SheetBuilder sheet = new SheetBuilder(new TableLimits(file), warnings);
        CellStyles styles = new CellStyles(sheet, new MemoryBudget(), warnings);
        try (FileChannel channel = FileChannel.open(file.path())) {
            return new SheetRows(read(channel, inContainer, choice, sheet, styles), sheet, () -> {});
        }
    }

    private static SheetReader read(
            FileChannel channel, boolean inContainer, SheetChoice choice, SheetBuilder sheet, CellStyles styles) {
        try (POIFSFileSystem container = inContainer ? new POIFSFileSystem(channel, true) : null;
                InputStream in = new BufferedInputStream(
                        container == null
                                ? Channels.newInputStream(channel)
                                : container.createDocumentInputStream(streamName(container.getRoot())))) {
            return isExcel97(in)
                    ? new XlsSheet(new RecordFactoryInputStream(in, false), choice, sheet, styles).cells()
                    : new OldXlsWorkbook(in.readAllBytes(), sheet, styles).open(choice);
        } catch (GrazerException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw Workbooks.encrypted();
        } catch (IOException | RuntimeException e) {
            throw Workbooks.damaged(e);
        }
    }

    private static boolean isExcel97(InputStream in) throws IOException {
        in.mark(VERSION_END);
        byte[] start = in.readNBytes(VERSION_END);
        in.reset();
        RecordFields first = new RecordFields(0, start, 0, start.length);
        return first.uint16() == BOFRecord.sid && first.skip(2).uint16() >= BOFRecord.VERSION;
    }

    private static String streamName(DirectoryNode root) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw Workbooks.encrypted();
        }
        if (root.hasEntryCaseInsensitive("Workbook")) {
            return "Workbook";
        }
        if (root.hasEntryCaseInsensitive("Book")) {
            return "Book";
        }
        throw new InputException("is an Office document, but holds no workbook");
    }
}
