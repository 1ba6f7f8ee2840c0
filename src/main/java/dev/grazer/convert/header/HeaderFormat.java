package dev.grazer.convert.header;

import dev.grazer.text.InputException;
import dev.grazer.text.value.MappingValue;
import java.io.IOException;

/**
 * A kind of file whose header {@code InstrumentFile} reads. A plug-in adds one by listing its class in
 * {@code META-INF/services/dev.grazer.convert.header.HeaderFormat}. It is called from many threads.
 */
public interface HeaderFormat {
    /** How many of a file's first bytes {@link #recognises} sees. */
    int START_SIZE = 1024;

    /** The value of the header's entry {@code format}. */
    String name();

    /** Whether a file that starts so is of this format. The bytes are fewer than {@link #START_SIZE} if the file is. */
    boolean recognises(byte[] start);

    /** The header's entries, in order, read from the start of the file. Bad data is an {@link InputException}. */
    MappingValue read(HeaderInput input) throws IOException;
}
