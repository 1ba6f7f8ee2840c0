package dev.grazer.scan;

import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;

/** A file is still being written. Its unit is left out like a failed one, but nothing is wrong with it. */
public final class UnsettledFileException extends InputException {
    public UnsettledFileException(String file) {
        super(SourceLocation.of(file), "is still being written");
    }
}
