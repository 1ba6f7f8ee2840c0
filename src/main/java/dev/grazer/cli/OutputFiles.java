package dev.grazer.cli;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks the files that a command is to write, before it does any work. */
final class OutputFiles {
    private OutputFiles() {}

    /** Each must lie in a folder that exists, and be neither a folder, nor an input, nor another output. */
    static void check(List<UserFile> outputs, List<UserFile> inputs) {
        List<UserFile> earlier = new ArrayList<>(inputs);
        for (UserFile output : outputs) {
            check(output, earlier);
            earlier.add(output);
        }
    }

    static void refuseToOverwrite(UserFile output, String alternative) {
        if (Files.exists(output.path(), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    output.location(), "exists already; " + alternative + ", or overwrite it with --force");
        }
    }

    static void write(UserFile output, String text) {
        try {
            Files.writeString(output.path(), text);
        } catch (IOException e) {
            throw unwritable(output, e);
        }
    }

    static InputException unwritable(UserFile file, IOException cause) {
        return new InputException(file.location(), "cannot be written: " + InputException.reason(cause), cause);
    }

    private static void check(UserFile output, List<UserFile> earlier) {
        if (Files.isDirectory(output.path())) {
            throw new InputException(output.location(), "is a folder; name a file in it");
        }
        try {
            Path place = realPath(output.path());
            for (UserFile other : earlier) {
                if (place.equals(realPath(other.path()))) {
                    throw new InputException(
                            output.location(), "is named twice; the input and each output need a file of their own");
                }
            }
        } catch (IOException e) {
            throw unwritable(output, e);
        }
    }

    private static Path realPath(Path file) throws IOException {
        return Files.isRegularFile(file)
                ? file.toRealPath()
                : file.resolveSibling("").toRealPath().resolve(file.getFileName());
    }
}
