package dev.grazer.cli;

import dev.grazer.service.Log;
import dev.grazer.service.Service;
import dev.grazer.service.Settings;
import dev.grazer.service.SourceSettings;
import dev.grazer.service.Target;
import dev.grazer.sync.StateFolder;
import dev.grazer.text.GrazerException;
import dev.grazer.text.UserFile;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs as a service: watches folders, takes crawl requests from messages and routes, and serves"
                + " what \"grazer serve\" does.",
        footer = {
            "",
            "Examples:",
            "  grazer run examples/lab",
            "  grazer run --config /etc/grazer/application.properties"
        })
final class RunCommand implements Runnable {
    private static final String STANDARD_CONFIG = "config/application.properties";

    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder with cfood.yml, data/, identifiables.yml and model.yml.")
    @Nullable
    String folder;

    @Option(names = "--config", paramLabel = "FILE", description = "The settings (default: " + STANDARD_CONFIG + ").")
    @Nullable
    String config;

    @Mixin
    ServeOptions serve;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Settings settings = Settings.read(configFile(), terminal.environment(), terminal.workingDirectory(), terminal);
        List<SourceSettings> sources = SourceSettings.all(folder == null ? null : terminal.file(folder), settings);
        if (sources.isEmpty()) {
            terminal.warn("there is no source to crawl; name a FOLDER, or set grazer.source.NAME.folder in "
                    + Objects.requireNonNullElse(config, STANDARD_CONFIG));
        }
        Target target = target();
        try (ServeSignal signal = new ServeSignal();
                Service service = Service.start(
                        settings,
                        sources,
                        target,
                        (context, status) -> serve.start(context, terminal),
                        new TerminalLog(terminal))) {
            terminal.tell("Serving " + serve.store.folder + " at " + service.url());
            signal.await();
            terminal.tell("Stopping.");
        } catch (GrazerException e) {
            throw e.getCause() instanceof ParameterException usage ? usage : e;
        }
    }

    private @Nullable UserFile configFile() {
        UserFile file = terminal.file(Objects.requireNonNullElse(config, STANDARD_CONFIG));
        return config != null || Files.exists(file.path()) ? file : null;
    }

    /** The web server's options have taken the name --store, so the store's options are filled in here. */
    private Target target() {
        StoreOptions options = new StoreOptions();
        options.folder = command.commandLine().getParseResult().hasMatchedOption("--store") ? serve.store.folder : null;
        StateFolder place = options.state(terminal);
        serve.store.folder = place.folder().shown();
        return new Target(() -> options.openToWrite(terminal), place);
    }

    private record TerminalLog(Terminal terminal) implements Log {
        @Override
        public void tell(String message) {
            terminal.tell(message);
        }

        @Override
        public void warn(String message) {
            terminal.warn(message);
        }

        @Override
        public void error(String message) {
            terminal.error(message);
        }
    }
}
