package dev.grazer.convert.instrument;

import java.io.IOException;
import java.io.InputStream;

/** The files of make_instrument_files.py. */
public final class InstrumentFiles {
    private InstrumentFiles() {}

    public static byte[] bytes(String name) throws IOException {
        try (InputStream file = InstrumentFiles.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }
}
