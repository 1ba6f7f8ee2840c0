package dev.grazer.service;

import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.spi.CamelEvent;
import org.apache.camel.support.EventNotifierSupport;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** The user's routes: every {@code *.camel.yaml} in one folder. */
final class RouteFiles {
    private RouteFiles() {}

    /** Loads and starts them one file at a time, so that a mistake has the name of its file. */
    static void load(Settings settings, CamelContext context, UserHooks hooks) {
        for (UserFile file : list(settings)) {
            int routesOnRecords = hooks.routesOnRecords();
            try {
                PluginHelper.getRoutesLoader(context)
                        .loadRoutes(ResourceHelper.fromBytes(
                                String.valueOf(file.path().getFileName()), Files.readAllBytes(file.path())));
            } catch (IOException e) {
                throw InputException.unreadable(file.shown(), e);
            } catch (Exception e) {
                throw explain(file, e);
            }
            if (hooks.routesOnRecords() > routesOnRecords) {
                hooks.noteRouteFile(file.path());
            }
        }
        for (Setting inbox : List.of(Setting.MANIFESTS, Setting.NOTICES, Setting.LOOKUP, Setting.NOTIFY)) {
            String route = inbox.name().toLowerCase(Locale.ROOT);
            if (settings.isGiven(inbox) && context.getRoute(route) == null) {
                throw settings.mistake(
                        inbox.key(), "needs " + route + ".camel.yaml; set grazer.routes to Grazer's folder routes/");
            }
        }
    }

    /** Without it, a failure in a route would be seen only with --debug. A crawl reports those of its own routes. */
    static EventNotifierSupport failuresTo(Log operator) {
        EventNotifierSupport notifier = new EventNotifierSupport() {
            @Override
            public void notify(CamelEvent event) {
                if (event instanceof CamelEvent.ExchangeFailedEvent failed
                        && failed.getCause() != null
                        && failed.getExchange().getFromRouteId() != null
                        && !isPartOfACrawl(failed.getExchange())
                        && !(failed.getCause() instanceof CancellationException)) {
                    operator.error(
                            "route " + failed.getExchange().getFromRouteId() + ": " + Reasons.of(failed.getCause()));
                }
            }
        };
        // Or else each row of a table would make several events.
        notifier.setIgnoreExchangeCreatedEvent(true);
        notifier.setIgnoreExchangeCompletedEvent(true);
        notifier.setIgnoreExchangeSendingEvents(true);
        notifier.setIgnoreExchangeSentEvents(true);
        return notifier;
    }

    private static boolean isPartOfACrawl(Exchange exchange) {
        String from = exchange.getFromEndpoint() == null
                ? ""
                : exchange.getFromEndpoint().getEndpointUri();
        return from.startsWith("grazer:") || exchange.getIn().getHeader(CfoodRoutes.CRAWL) instanceof String;
    }

    private static List<UserFile> list(Settings settings) {
        UserFile folder =
                settings.file(Setting.ROUTES.key(), Setting.ROUTES.standard()).orElse(null);
        if (folder == null || (folder.shown().equals(Setting.ROUTES.standard()) && !Files.isDirectory(folder.path()))) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder.path())) {
            return entries.filter(path -> String.valueOf(path.getFileName()).matches("[^.].*\\.camel\\.yaml"))
                    .sorted()
                    .map(folder::child)
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder.shown(), e);
        }
    }

    private static InputException explain(UserFile file, Exception failure) {
        InputException explained = new InputException(file.location(), Reasons.of(failure), failure);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof MarkedYamlEngineException yaml) {
                SourceLocation where = yaml.getProblemMark()
                        .map(mark -> new SourceLocation(file.shown(), mark.getLine() + 1, mark.getColumn() + 1))
                        .orElse(file.location());
                String problem = yaml.getCause() == null ? yaml.getProblem() : Reasons.of(yaml);
                explained = new InputException(where, problem, failure);
            }
        }
        return explained;
    }
}
