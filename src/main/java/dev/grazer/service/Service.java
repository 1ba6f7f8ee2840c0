package dev.grazer.service;

import dev.grazer.service.watch.Watcher;
import dev.grazer.sync.PendingRuns;
import dev.grazer.text.GrazerException;
import dev.grazer.web.WebServer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.CamelContext;
import org.apache.camel.Route;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.main.Main;
import org.apache.camel.support.service.ServiceHelper;

/** {@code grazer run}: the sources, and all the routes that start their crawls or tell of them. */
public final class Service implements AutoCloseable {
    private static final int SECONDS_FOR_ROUTES_TO_END = 10;

    private final Settings settings;
    private final Log log;
    private final ServiceRole role;
    private final List<LiveSource> sources = new ArrayList<>();

    /** The last one to be opened is the first to be closed. */
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();

    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private final BrokerWatch brokers;
    private volatile boolean hasStarted;
    private String url = "";

    /** Starts the web server in the service's context. */
    @FunctionalInterface
    public interface Serving {
        WebServer start(CamelContext context);
    }

    private Service(Settings settings, ServiceRole role, Log log) {
        this.role = role;
        this.settings = settings;
        this.log = log;
        this.brokers = new BrokerWatch(settings, log);
    }

    /** Returns once the service answers. It closes the target when it ends. */
    public static Service start(
            Settings settings,
            ServiceRole role,
            List<SourceSettings> sources,
            Target target,
            Serving serving,
            Log log) {
        Service service = new Service(settings, role, log);
        try {
            service.open(sources, target, serving);
            return service;
        } catch (Exception e) {
            service.close();
            throw new GrazerException(Reasons.of(e), e);
        }
    }

    /** Where the web server listens. */
    public String url() {
        return url;
    }

    private void open(List<SourceSettings> wanted, Target target, Serving serving) throws Exception {
        Duration settle = settings.duration(Setting.SETTLE);

        LiveSource.Surroundings surroundings = new LiveSource.Surroundings(
                target,
                PendingRuns.of(settings.environment()),
                settings.workingDirectory(),
                settle,
                settings.duration(Setting.LONGEST_BACK_OFF),
                log,
                role);
        wanted.forEach(source -> sources.add(new LiveSource(source, surroundings)));
        requireNothingWrittenIntoData(target);
        own(RunLock.acquire(target));
        Requests requests = new Requests(sources, settle);
        UserHooks hooks = new UserHooks(settings, log);
        CamelContext context = startCamel(requests, hooks);
        own(target);
        // The probes come first, since the target or a broker may keep the rest of the start waiting for minutes.
        context.getRegistry().bind("probes", (WebServer.FirstRoutes) first -> addProbes(context, first));
        WebServer server = own(serving.start(context));
        server.showCrawls(new SourceStatusView(sources, requests, settings.workingDirectory()));
        url = server.url();
        own(() -> sources.forEach(LiveSource::release));
        own(() -> stopRoutes(context));
        own(requests);
        sources.forEach(source -> source.join(context, hooks));
        if (settings.isGiven(Setting.KAFKA_BROKERS)) {
            context.addRoutes(own(brokers));
        }
        role.join(
                context,
                sources.stream()
                        .map(source -> new SharedSource(source, requests))
                        .toList());
        for (LiveSource source : sources) {
            own(ManagedSource.register(own(source)));
            source.addModel();
        }
        own(() -> stopIntake(context));
        if (role.writes()) {
            addRoutes(context, requests, hooks);
        }
        for (LiveSource source : sources) {
            context.addRoutes(source.route());
            if (role.watches() && source.isWatched()) {
                context.addRoutes(watcher(source));
            }
        }
        hasStarted = true;
    }

    private void addProbes(CamelContext context, WebServer server) {
        try {
            context.addRoutes(new Monitoring(
                    sources,
                    server,
                    () -> watchers.stream().allMatch(Watcher::isAlive),
                    // A service on its own goes on watching and writing without the brokers.
                    () -> hasStarted && (role == ServiceRole.ALONE || !brokers.isDown())));
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
    }

    private void requireNothingWrittenIntoData(Target target) {
        for (LiveSource source : sources) {
            source.folder().requireOutside(target.state().folder());
            for (Setting inbox : List.of(Setting.MANIFESTS, Setting.NOTICES)) {
                settings.file(inbox.key(), "").ifPresent(source.folder()::requireOutside);
            }
        }
    }

    private CamelContext startCamel(Requests requests, UserHooks hooks) {
        Main main = new Main();
        main.setDefaultPropertyPlaceholderLocation("false");
        main.setOverrideProperties(settings.forCamel());
        main.configure()
                .withName("grazer")
                .withRoutesCollectorEnabled(false)
                .withStreamCachingEnabled(false)
                .withShutdownTimeout(SECONDS_FOR_ROUTES_TO_END);
        main.bind("grazer", new GrazerComponent(requests, hooks));
        main.bind("lookup", new LookupTable(settings, log));
        main.bind("inbox", new Inbox(log));
        own(main::stop);
        main.start();
        CamelContext context = main.getCamelContext();
        context.getManagementStrategy().addEventNotifier(RouteFiles.failuresTo(log));
        return context;
    }

    private void addRoutes(CamelContext context, Requests requests, UserHooks hooks) throws Exception {
        context.addRoutes(new HttpRoutes(requests));
        if (settings.isGiven(Setting.FULL_CRAWL)) {
            long period = settings.duration(Setting.FULL_CRAWL).toMillis();
            RouteBuilder.addRoutes(
                    context,
                    routes -> routes.from("timer:full-crawl?delay=" + period + "&period=" + period)
                            .routeId("full-crawl")
                            .process(
                                    exchange -> sources.forEach(source -> source.request(Work.Depth.ALL, "schedule"))));
        }
        if (settings.isGiven(Setting.JMS_URL)) {
            context.addRoutes(new JmsRoute(settings, requests, log));
        }
        if (settings.isGiven(Setting.KAFKA_BROKERS)) {
            context.addRoutes(new KafkaRoute(settings, requests, log));
        }
        RouteFiles.load(settings, context, hooks);
    }

    private Watcher watcher(LiveSource source) {
        Watcher.Options options = new Watcher.Options(settings.duration(Setting.POLL), settings.flag(Setting.EVENTS));
        Watcher watcher = new Watcher(
                source.name(),
                source.folder().root(),
                source.sightings(),
                source.route().endpoint(),
                options,
                log);
        watchers.add(watcher);
        return watcher;
    }

    /** Keeps a broker from delivering again at once what is about to be turned down. */
    private void stopIntake(CamelContext context) {
        sources.forEach(LiveSource::askToStop);
        // The batch in hand still needs the routes from the endpoints of Grazer's own.
        intake(context).stream()
                .filter(route -> !route.getEndpoint().getEndpointUri().startsWith("grazer:"))
                .forEach(route -> ServiceHelper.suspendService(route.getConsumer()));
    }

    /** The web server outlives these, so that it answers the requests in hand. */
    private static void stopRoutes(CamelContext context) throws Exception {
        for (Route route : intake(context)) {
            context.getRouteController().stopRoute(route.getId());
        }
    }

    private static List<Route> intake(CamelContext context) {
        return context.getRoutes().stream()
                .filter(route -> !route.getEndpoint().getEndpointUri().matches("(platform-http|direct):.*"))
                .toList();
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }

    /** Ends the batches in hand. What still waits is found again by the next start, or stays with its broker. */
    @Override
    public void close() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                log.warn("while stopping: " + Reasons.of(e));
            }
        }
    }
}
