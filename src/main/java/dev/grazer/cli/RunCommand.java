package dev.grazer.cli;

import dev.grazer.service.Log;
import dev.grazer.service.Service;
import dev.grazer.service.ServiceRole;
import dev.grazer.service.Settings;
import dev.grazer.service.SourceSettings;
import dev.grazer.service.Target;
import dev.grazer.service.kafka.KafkaRoles;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.text.GrazerException;
import dev.grazer.text.UserFile;
import dev.grazer.web.WebServer;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.apache.camel.CamelContext;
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

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "A LinkAhead server in place of the embedded store (default: the url in pylinkahead.ini).")
    @Nullable
    String url;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "With a server: the folder for the service's own state (default: .grazer).")
    @Nullable
    String state;

    @Mixin
    FileTransferOptions files;

    @Mixin
    ServeOptions serve;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Settings settings = Settings.read(configFile(), terminal.environment(), terminal.workingDirectory(), terminal);
        List<SourceSettings> sources =
                SourceSettings.all(folder == null ? null : terminal.file(folder), settings).stream()
                        .map(source -> source.with(files.given()))
                        .toList();
        if (sources.isEmpty()) {
            terminal.warn("there is no source to crawl; name a FOLDER, or set grazer.source.NAME.folder in "
                    + Objects.requireNonNullElse(config, STANDARD_CONFIG));
        }
        Log log = new TerminalLog(terminal);
        ServiceRole role = KafkaRoles.of(settings, log);
        Target target = target();
        String address = target.state().target();
        terminal.tellTimes(true);
        try (ServeSignal signal = new ServeSignal();
                Service service =
                        Service.start(settings, role, sources, target, context -> serve(context, address), log)) {
            terminal.tell("Serving " + (address.isEmpty() ? serve.store.folder : address) + " at " + service.url());
            signal.await();
            terminal.tell("Stopping.");
        } catch (GrazerException e) {
            throw e.getCause() instanceof ParameterException usage ? usage : e;
        } finally {
            terminal.tellTimes(false);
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
        options.command = command;
        options.url = url;
        options.state = state;
        return new Target(context -> options.openToWrite(terminal, context), options.state(terminal));
    }

    private WebServer serve(CamelContext context, String address) {
        if (address.isEmpty()) {
            return serve.start(context, terminal);
        }
        Surroundings surroundings =
                new Surroundings(terminal.environment(), terminal.workingDirectory(), null, terminal);
        return serve.startInFrontOf(ServerSettings.at(address, surroundings).in(context), context, terminal);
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
