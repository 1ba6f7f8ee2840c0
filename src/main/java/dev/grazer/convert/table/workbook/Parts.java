package dev.grazer.convert.table.workbook;

import dev.grazer.convert.archive.ZipArchive;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files inside a zipped workbook. Their names count in any letter case. */
final class Parts implements Closeable {
    private final ZipArchive archive;
    private final Map<String, ZipArchive.Entry> byName = new HashMap<>();
    private final List<InputStream> opened = new ArrayList<>();

    Parts(ZipArchive archive) {
        this.archive = archive;
        archive.entries().forEach(entry -> byName.put(Names.fold(entry.name().replace('\\', '/')), entry));
    }

    boolean has(String name) {
        return byName.containsKey(Names.fold(name));
    }

    /** It is closed along with these parts. */
    Tags open(String name) {
        ZipArchive.Entry entry = entry(name);
        return new Tags(contentOf(entry), entry.shown());
    }

    /** It is closed along with these parts. */
    XlsbRecords openBinary(String name) {
        return new XlsbRecords(contentOf(entry(name)));
    }

    private ZipArchive.Entry entry(String name) {
        ZipArchive.Entry entry = byName.get(Names.fold(name));
        if (entry == null) {
            throw new InputException("the workbook is damaged: its part " + Messages.quote(name) + " is missing");
        }
        return entry;
    }

    private InputStream contentOf(ZipArchive.Entry entry) {
        InputStream in = entry.open();
        opened.add(in);
        return in;
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            for (InputStream in : opened) {
                in.close();
            }
        }
    }
}
