package dev.grazer.convert.hdf5;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import io.jhdf.exceptions.HdfChecksumMismatchException;

/** A part of an HDF5 file is not what the format says. */
final class DamagedFileException extends RuntimeException {
    DamagedFileException(String what) {
        super(what);
    }

    static void unless(boolean sound, String what) {
        if (!sound) {
            throw new DamagedFileException(what);
        }
    }

    /**
     * The fault for whatever was thrown while a part of the file was read. Wrong sizes surface as exceptions of
     * buffers and of jhdf, which also wraps those of its storage.
     */
    static InputException fault(UserFile file, String part, RuntimeException failure) {
        String what = "its structure is not valid";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException known) {
                return known.orAt(file.location());
            }
            if (cause instanceof DamagedFileException) {
                what = String.valueOf(cause.getMessage());
            } else if (cause instanceof HdfChecksumMismatchException) {
                what = "a checksum is wrong";
            }
        }
        return new InputException(file.location(), "is damaged at " + part + ": " + what, failure);
    }
}
