package dev.grazer.convert.table.workbook;

import dev.grazer.text.InputException;
import dev.grazer.text.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.util.CodePageUtil;

/** Finds a sheet and its styles among the records of Excel 2 to 95, which many instruments still write. */
final class OldXlsWorkbook {
    private static final int START_2 = 0x0009;
    private static final Set<Integer> STARTS = Set.of(START_2, 0x0209, 0x0409, 0x0809);
    private static final int END = 0x000A;
    private static final int FORMAT_2 = 0x001E;
    private static final int DATE_SYSTEM = 0x0022;
    private static final int PASSWORD = 0x002F;
    private static final int CODE_PAGE = 0x0042;
    private static final int SHEET_5 = 0x0085;
    private static final int SHEET_4 = 0x008F;
    private static final int STYLE_5 = 0x00E0;
    private static final int STYLE_3 = 0x0243;
    private static final int FORMAT_4 = 0x041E;
    private static final int STYLE_4 = 0x0443;

    private static final int KIND_WORKBOOK_5 = 0x0005;
    private static final int KIND_CELLS = 0x0010;
    private static final int KIND_WORKBOOK_4 = 0x0100;
    private static final int HEADER_BYTES = 4;

    private final byte[] bytes;
    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final List<SheetChoice.Tab<Long>> tabs = new ArrayList<>();
    private Charset charset = TextFiles.WINDOWS_1252;
    private int position;
    private int formats;
    private int kind;

    OldXlsWorkbook(byte[] bytes, SheetBuilder sheet, CellStyles styles) {
        this.bytes = bytes;
        this.sheet = sheet;
        this.styles = styles;
    }

    SheetReader open(SheetChoice choice) {
        kind = startSection(0);
        if (kind == KIND_WORKBOOK_4 || kind == KIND_WORKBOOK_5) {
            readSection(this::noteDefinition);
        } else {
            tabs.add(new SheetChoice.Tab<>("Sheet 1", false, 0L));
        }
        List<SheetChoice.Tab<Long>> withCells = tabs.stream()
                .filter(tab -> startSection(tab.place()) == KIND_CELLS)
                .toList();
        long start = choice.among(withCells, sheet.doubts());
        OldXlsCells cells = new OldXlsCells(recordAt(start).type() == START_2, new StoredCells(sheet, styles), styles);
        startSection(start);
        readSection(record -> {
            noteDefinition(record);
            cells.note(record, charset);
        });
        return cells.stored();
    }

    /** Moves behind the record that starts a section, and gives the section's kind. */
    private int startSection(long start) {
        RecordFields record = recordAt(start);
        if (!STARTS.contains(record.type())) {
            throw Workbooks.damaged(null);
        }
        return record.skip(2).uint16();
    }

    /** Reads to the end of the section. One inside it, such as a chart, is passed over. */
    private void readSection(Consumer<RecordFields> reader) {
        int depth = 1;
        while (depth > 0) {
            RecordFields record = recordAt(position);
            if (STARTS.contains(record.type())) {
                depth++;
            } else if (record.type() == END) {
                depth--;
            } else if (depth == 1) {
                reader.accept(record);
            }
        }
    }

    private RecordFields recordAt(long start) {
        if (start + HEADER_BYTES > bytes.length) {
            throw Workbooks.damaged(null);
        }
        RecordFields header = new RecordFields(0, bytes, (int) start, bytes.length - (int) start);
        int type = header.uint16();
        int length = header.uint16();
        position = bytes.length - header.skip(length).remaining();
        return new RecordFields(type, bytes, position - length, length);
    }

    private void noteDefinition(RecordFields record) {
        switch (record.type()) {
            case PASSWORD -> throw Workbooks.encrypted();
            case CODE_PAGE -> charset = charsetOf(record.uint16());
            case DATE_SYSTEM -> styles.countFrom1904(record.uint16() == 1);
            case FORMAT_2 -> styles.defineFormat(formats++, shortText(record));
            case FORMAT_4 -> {
                int stated = record.uint16();
                styles.defineFormat(kind == KIND_WORKBOOK_5 ? stated : formats++, shortText(record));
            }
            case STYLE_3, STYLE_4 -> styles.addStyle(record.skip(1).uint8());
            case STYLE_5 -> styles.addStyle(record.skip(2).uint16());
            case SHEET_4 -> tabs.add(new SheetChoice.Tab<>(shortText(record.skip(4)), false, (long) position));
            case SHEET_5 -> noteSheet(record);
            default -> {}
        }
    }

    private void noteSheet(RecordFields record) {
        if (kind == KIND_WORKBOOK_5) {
            long start = record.uint32();
            boolean hidden = record.uint8() != 0;
            if (record.uint8() == 0) {
                tabs.add(new SheetChoice.Tab<>(shortText(record), hidden, start));
            }
        }
    }

    private String shortText(RecordFields record) {
        return record.text(record.uint8(), charset);
    }

    private static Charset charsetOf(int codePage) {
        try {
            return switch (codePage) {
                case 0x8000 -> Charset.forName("x-MacRoman");
                // These versions have no Unicode, whatever a program claims.
                case 0, 367, 1200, 0x8001 -> TextFiles.WINDOWS_1252;
                default -> Charset.forName(CodePageUtil.codepageToEncoding(codePage));
            };
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(null, "the workbook's code page " + codePage + " is unknown; save it as .xlsx", e);
        }
    }
}
