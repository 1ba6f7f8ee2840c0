package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** What a command has of the outside world. Results go to {@link #out}; progress and messages go to {@link #err}. */
public final class Terminal implements Warnings {
    private static final String ERASE_LINE = "\r\u001B[K";

    private static final int REMEMBERED_WARNINGS = 100_000;

    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final Path workingDirectory;
    private final Map<String, String> environment;
    private final boolean interactive;
    private final Set<String> warned = new HashSet<>();
    private volatile boolean tellsTimes;
    private @Nullable RepeatedWarnings repeated;

    /**
     * Describes the surroundings.
     *
     * @param interactive whether a person watches {@code err}, so that a line can be drawn again
     */
    public Terminal(
            InputStream in,
            PrintStream out,
            PrintStream err,
            Path workingDirectory,
            Map<String, String> environment,
            boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.workingDirectory = workingDirectory.toAbsolutePath();
        this.environment = Map.copyOf(environment);
        this.interactive = interactive;
    }

    /** This process's streams, in UTF-8 whatever the locale. */
    static Terminal ofProcess() {
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        return new Terminal(
                System.in,
                new PrintStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Path.of(""),
                System.getenv(),
                Boolean.getBoolean("grazer.terminal"));
    }

    InputStream in() {
        return in;
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    Path workingDirectory() {
        return workingDirectory;
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean interactive() {
        return interactive;
    }

    /** Whether results may be in colour. Only the launcher can tell whether they go to a terminal. */
    boolean showsColours() {
        BiPredicate<String, String> isSet =
                (variable, off) -> !environment.getOrDefault(variable, off).equals(off);
        return !isSet.test("NO_COLOR", "")
                && (Boolean.getBoolean("grazer.colours") || isSet.test("CLICOLOR_FORCE", "0"));
    }

    /** Sets whether each message starts with its time, as the lines of a service's log should. */
    void tellTimes(boolean wanted) {
        tellsTimes = wanted;
    }

    /** A path from the command line. */
    UserFile file(String argument) {
        if (argument.isEmpty()) {
            // An unset variable in a script must not stand for the working directory.
            throw new InputException("a path on the command line is empty");
        }
        return new UserFile(workingDirectory.resolve(argument), argument);
    }

    /** Shows each warning once. */
    @Override
    public synchronized void warn(String message) {
        // A service runs for years, and may rather repeat itself than remember everything.
        if (warned.size() == REMEMBERED_WARNINGS) {
            warned.clear();
        }
        if (warned.add(message) && (repeated == null || repeated.isNew(message))) {
            tell("warning: " + message);
        }
    }

    /** Runs a command that comes to an end, and meanwhile shows each cause of a warning for one file only. */
    int summingUpWarnings(IntSupplier command) {
        RepeatedWarnings heldBack = new RepeatedWarnings();
        holdBackIn(heldBack);
        try {
            return command.getAsInt();
        } finally {
            holdBackIn(null);
            heldBack.summary().forEach(line -> tell("warning: " + line));
        }
    }

    private synchronized void holdBackIn(@Nullable RepeatedWarnings warnings) {
        repeated = warnings;
    }

    void error(String message) {
        tell("error: " + message);
    }

    /** Draws the last line again, for a progress bar. */
    void drawStatus(String status) {
        err.print(ERASE_LINE + status);
        err.flush();
    }

    /** One line for the user, in place of a progress bar that may be there. */
    void tell(String message) {
        String time = tellsTimes
                ? DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX ", Locale.ROOT)
                        .format(OffsetDateTime.now(ZoneId.systemDefault()))
                : "";
        err.println((interactive ? ERASE_LINE : "") + time + Messages.oneLine(message));
    }
}
