package dev.grazer.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "grazer",
        description = "Turns a lab's files into linked records, as a cfood describes.",
        versionProvider = GrazerCommand.Version.class,
        footer = {"", "Example:", "  grazer crawl examples/lab"})
final class GrazerCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            CrawlCommand.class,
            ScanCommand.class,
            CheckCommand.class,
            InitCommand.class,
            InspectCommand.class,
            SearchCommand.class,
            QueryCommand.class,
            ExportCommand.class,
            OrphansCommand.class,
            LogCommand.class,
            ShowCommand.class,
            HistoryCommand.class,
            UndoCommand.class,
            CopyCommand.class,
            ModelCommand.class,
            GenerateCommand.class,
            AuthorizeCommand.class,
            ServeCommand.class,
            RunCommand.class,
            UserCommand.class,
            CompletionCommand.class,
            OldCrawlCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Show the libraries' logs, and the stack trace of a failure.")
    boolean debug;

    @Option(
            names = "--all-warnings",
            scope = ScopeType.INHERIT,
            description = "Show a warning for each file that it holds for.")
    boolean allWarnings;

    @Mixin
    PluginOptions plugins;

    /** The command line with the command that the arguments start with, or with all. Building all slows the start. */
    static CommandLine lineFor(String[] arguments, CommandLine.IFactory factory) {
        CommandLine line = new CommandLine(GrazerCommand.class, factory);
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class
                        && arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(command -> line.addSubcommand(new CommandLine(command, factory)));
        return line;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = GrazerCommand.class.getPackage().getImplementationVersion();
            return new String[] {"grazer " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
