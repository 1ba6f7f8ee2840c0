package dev.grazer.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "grazer",
        description = "Turns a lab's files into linked records, as a cfood describes.",
        versionProvider = GrazerCommand.Version.class,
        subcommands = {
            CrawlCommand.class,
            OldCrawlCommand.class,
            AuthorizeCommand.class,
            ScanCommand.class,
            CheckCommand.class,
            InitCommand.class,
            QueryCommand.class,
            ExportCommand.class,
            OrphansCommand.class,
            ModelCommand.class,
            GenerateCommand.class,
            CompletionCommand.class,
            ServeCommand.class,
            RunCommand.class,
            UserCommand.class
        },
        footer = {"", "Example:", "  grazer crawl examples/lab"})
final class GrazerCommand {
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

    @Mixin
    PluginOptions plugins;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = GrazerCommand.class.getPackage().getImplementationVersion();
            return new String[] {"grazer " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
