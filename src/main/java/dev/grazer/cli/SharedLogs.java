package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.sync.notice.Html;
import dev.grazer.text.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The logs of a server-side run: three files in the folder that the server shares, and HTML on standard output. They
 * get all that is printed to {@link #terminal}.
 */
final class SharedLogs implements AutoCloseable {
    static final String TEXT = "userlog.txt";
    static final String PAGE = "userlog.html";

    private final Terminal caller;
    private final boolean printsHtml;
    private final PrintStream text;
    private final PrintStream page;
    private final PrintStream debug;
    private final Terminal terminal;

    @FunctionalInterface
    interface Run {
        int run() throws IOException;
    }

    /** Opens the logs. Unless it {@code printsHtml}, standard output gets the result as it is, and nothing else. */
    SharedLogs(Path folder, Terminal caller, boolean printsHtml) throws IOException {
        this.caller = caller;
        this.printsHtml = printsHtml;
        Files.createDirectories(folder);
        text = open(folder.resolve(TEXT));
        page = open(folder.resolve(PAGE));
        debug = open(folder.resolve("debuglog.txt"));
        page.print(Html.start("Crawler log"));
        PrintStream result = lines(line -> {
            log(line);
            if (!printsHtml) {
                caller.out().println(line);
            }
        });
        PrintStream messages = lines(line -> {
            log(line);
            caller.err().println(line);
        });
        terminal = new Terminal(caller.in(), result, messages, caller.workingDirectory(), caller.environment(), false);
    }

    /** The folder, if the run is server-side. */
    static Optional<Path> folder(Terminal terminal) {
        return Optional.ofNullable(terminal.environment().get("SHARED_DIR"))
                .filter(name -> !name.isEmpty())
                .map(name -> terminal.file(name).path().normalize());
    }

    Terminal terminal() {
        return terminal;
    }

    /** Runs the command, and logs a failure that ends it. Standard error gets that from {@link Main}. */
    int during(Run command) throws IOException {
        try {
            return command.run();
        } catch (IOException | RuntimeException | VirtualMachineError failure) {
            log("error: " + Messages.oneLine(Main.describe(failure)));
            failure.printStackTrace(debug);
            throw failure;
        }
    }

    @Override
    public void close() {
        if (Stream.of(text, page, debug).anyMatch(PrintStream::checkError)) {
            caller.warn("the logs in SHARED_DIR could not be written in full");
        }
        Stream.of(text, page, debug).forEach(PrintStream::close);
    }

    private synchronized void log(String line) {
        text.println(line);
        debug.println(Instant.now() + " " + line);
        if (!line.isBlank()) {
            page.println(Html.line(line));
            if (printsHtml) {
                caller.out().println(Html.line(line));
            }
        }
    }

    private static PrintStream open(Path file) throws IOException {
        return new PrintStream(Files.newOutputStream(file), true, UTF_8);
    }

    private static PrintStream lines(Consumer<String> action) {
        OutputStream splitter = new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int next) {
                if (next == '\n') {
                    action.accept(line.toString(UTF_8));
                    line.reset();
                } else {
                    line.write(next);
                }
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                for (int i = start; i < start + length; i++) {
                    write(bytes[i]);
                }
            }
        };
        return new PrintStream(splitter, true, UTF_8);
    }
}
