package dev.grazer.cli;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import picocli.CommandLine;

/** The command line. Exit codes: 0 done, 1 a fault in the input or the target, 2 wrong usage. */
public final class Main {
    static final int FAULT = 1;

    private static final String LOG_LEVEL = "org.slf4j.simpleLogger.defaultLogLevel";
    private static final String OUT_OF_MEMORY = "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g";
    private static final List<String> SERVICES = List.of("run", "serve");

    private Main() {}

    public static void main(String[] arguments) {
        // The logger reads this once, before the arguments are parsed.
        if (isDebugging(arguments)) {
            System.setProperty(LOG_LEVEL, "debug");
        }
        // Or else picocli looks through every jar for Groovy.
        System.setProperty("picocli.disable.closures", "true");
        // What a plug-in prints must not end up among the results.
        System.setOut(System.err);
        Terminal terminal = Terminal.ofProcess();
        // A service outlives a crawl that fills its heap.
        if (Arrays.stream(arguments).noneMatch(SERVICES::contains)) {
            CollectorWatch.start(() -> {
                terminal.error(OUT_OF_MEMORY);
                System.exit(FAULT);
            });
        }
        System.exit(run(terminal, arguments));
    }

    /** Runs one command and returns its exit code. */
    public static int run(Terminal terminal, String... arguments) {
        CommandLine line = GrazerCommand.lineFor(arguments, new CommandFactory(terminal))
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                // picocli fails when it tries an empty argument as an abbreviation.
                .setAbbreviatedOptionsAllowed(!Arrays.asList(arguments).contains(""))
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> execute(parsed, terminal))
                .setParameterExceptionHandler((mistake, unused) -> reportUsage(mistake))
                .setExecutionExceptionHandler((failure, unused, parsed) -> report(failure, terminal, arguments));
        // As in the Python crawler, the last of a repeated option counts.
        Optional.ofNullable(line.getSubcommands().get(OldCrawlCommand.NAME))
                .ifPresent(old -> old.setOverwrittenOptionsAllowed(true));
        try {
            int code = line.execute(OldCrawlCommand.spellOut(arguments));
            if (terminal.out().checkError() && code == 0) {
                throw new GrazerException("the result could not be written in full to standard output");
            }
            return code;
        } catch (GrazerException | VirtualMachineError failure) {
            return report(failure, terminal, arguments);
        }
    }

    private static int execute(CommandLine.ParseResult parsed, Terminal terminal) {
        GrazerCommand grazer = (GrazerCommand) parsed.commandSpec().userObject();
        if (parsed.hasSubcommand()
                && parsed.subcommand().commandSpec().userObject() instanceof CrawlCommand crawl
                && crawl.searchesWorkingDirectory) {
            grazer.plugins.addPlaces(List.of("."));
        }
        IntSupplier command = () -> grazer.plugins.run(terminal, () -> new CommandLine.RunLast().execute(parsed));
        // A service has no end at which to sum up.
        boolean staysUp = parsed.hasSubcommand()
                && SERVICES.contains(parsed.subcommand().commandSpec().name());
        return grazer.allWarnings || staysUp ? command.getAsInt() : terminal.summingUpWarnings(command);
    }

    private static int reportUsage(CommandLine.ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println("error: " + Messages.oneLine(String.valueOf(mistake.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
        return CommandLine.ExitCode.USAGE;
    }

    private static int report(Throwable failure, Terminal terminal, String[] arguments) {
        terminal.error(describe(failure));
        if (isDebugging(arguments)) {
            failure.printStackTrace(terminal.err());
        }
        return FAULT;
    }

    static String describe(Throwable failure) {
        if (failure instanceof GrazerException
                || failure instanceof CommandLine.ParameterException
                || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describe(unchecked.getCause());
        }
        if (failure instanceof IOException io) {
            String file = io instanceof FileSystemException system ? system.getFile() + ": " : "";
            return file + InputException.reason(io);
        }
        if (failure instanceof OutOfMemoryError) {
            return OUT_OF_MEMORY;
        }
        return "unexpected failure: " + failure + "; --debug shows where";
    }

    private static boolean isDebugging(String[] arguments) {
        return Arrays.asList(OldCrawlCommand.spellOut(arguments)).contains("--debug");
    }

    /** Hands the terminal to each command whose constructor takes it. */
    private record CommandFactory(Terminal terminal) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Terminal.class})) {
                    return type.cast(constructor.newInstance(terminal));
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }
}
