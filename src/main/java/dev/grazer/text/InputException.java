package dev.grazer.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in the user's cfood, model or data. It is shown as one line, and retrying cannot help.
 *
 * <p>Code that does not know the place leaves it out; a caller that does adds it with {@link #orAt}.
 */
public class InputException extends GrazerException {
    private final @Nullable SourceLocation where;
    private final String problem;

    public InputException(String problem) {
        this(null, problem, null);
    }

    public InputException(SourceLocation where, String problem) {
        this(where, problem, null);
    }

    public InputException(@Nullable SourceLocation where, String problem, @Nullable Throwable cause) {
        super(where == null ? problem : where + ": " + problem, cause);
        this.where = where;
        this.problem = problem;
    }

    /** The file could not be opened or read to its end. */
    public static InputException unreadable(String file, IOException cause) {
        return new InputException(SourceLocation.of(file), "cannot be read: " + reason(cause), cause);
    }

    /** Why an operation on a file failed, without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NotDirectoryException) {
            return "not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error");
    }

    public @Nullable SourceLocation where() {
        return where;
    }

    /** The message without the place. */
    public String problem() {
        return problem;
    }

    /** This fault if it has a place, else the same problem at the given one. */
    public InputException orAt(SourceLocation place) {
        return where != null ? this : new InputException(place, problem, this);
    }
}
