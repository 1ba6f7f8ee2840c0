package dev.grazer.web;

import static org.apache.camel.component.platform.http.vertx.VertxPlatformHttpRouter.PLATFORM_HTTP_ROUTER_NAME_ZERO;

import dev.grazer.store.FileContents;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.sqlite.SearchIndexKeeper;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.text.GrazerException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.Faults;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.RequestGate;
import dev.grazer.web.linkahead.LinkAheadRoutes;
import dev.grazer.web.linkahead.LoginEndpoints;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.Logins;
import dev.grazer.web.login.ServerAuthenticator;
import dev.grazer.web.login.Sessions;
import dev.grazer.web.login.StoreAuthenticator;
import dev.grazer.web.login.Users;
import dev.grazer.web.page.CrawlStatus;
import dev.grazer.web.page.Pages;
import dev.grazer.web.page.ServedFolder;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.apache.camel.CamelContext;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpRouter;
import org.jspecify.annotations.Nullable;

/**
 * Serves the web pages, and an embedded store as a LinkAhead server does. Every {@code platform-http} route of the Camel context, whenever
 * it is added, is served on the same port and needs a login: {@link Call#user} says whose.
 */
public final class WebServer implements AutoCloseable {
    /** More than can wait for their turn to write, so that reads go on. */
    private static final int WORKERS = 64;

    private static final int LONGEST_REQUEST_LINE = 128 << 10;
    private static final int LONGEST_HEADERS = 64 << 10;
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(20);

    private final CamelContext context;
    private final Traffic traffic = new Traffic();
    private final RequestGate gate;
    private final Authenticator entrance;
    private final Faults faults;
    private final ServedFolder folder;
    private final Pages pages;
    private final @Nullable LinkAheadRoutes routes;
    private final Vertx vertx;
    private String url = "";

    private WebServer(
            CamelContext context,
            Authenticator entrance,
            @Nullable LinkAheadRoutes routes,
            @Nullable UserFile storeFolder,
            GlobalShortcuts shortcuts,
            Faults faults) {
        this.context = context;
        this.entrance = entrance;
        this.gate = new RequestGate(entrance);
        this.faults = faults;
        this.folder = new ServedFolder(storeFolder, faults.warnings());
        this.pages = new Pages(entrance, folder, shortcuts, faults);
        this.routes = routes;
        this.vertx = Vertx.vertx(new VertxOptions()
                .setWorkerPoolSize(WORKERS)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
    }

    /**
     * Serves an embedded store, which is made if there is none. It returns once the server answers.
     *
     * @param context one that has been started, and has no other server
     * @param warnings hears of the failures that are not a client's fault
     */
    public static WebServer start(
            CamelContext context,
            UserFile storeFolder,
            Listening listening,
            GlobalShortcuts shortcuts,
            Warnings warnings) {
        Users users = new Users(storeFolder);
        Sessions sessions = new Sessions(users, InstantSource.system());
        FileContents contents = new FileContents(storeFolder);
        contents.removeAbandoned();
        StorePool store = StorePool.open(storeFolder, warnings);
        Faults faults = new Faults(warnings);
        Authenticator entrance =
                new StoreAuthenticator(store, new SearchIndexKeeper(store), new Logins(users, sessions), sessions);
        return new WebServer(
                        context, entrance, new LinkAheadRoutes(store, contents, faults), storeFolder, shortcuts, faults)
                .open(listening);
    }

    /** Serves the pages in front of a LinkAhead server, whose users log in. Otherwise it is like {@link #start}. */
    public static WebServer startInFrontOf(
            CamelContext context,
            ServerSettings server,
            Listening listening,
            GlobalShortcuts shortcuts,
            Warnings warnings) {
        return new WebServer(
                        context, new ServerAuthenticator(server, warnings), null, null, shortcuts, new Faults(warnings))
                .open(listening);
    }

    /** If the context's registry has one, it adds the routes that must answer from the server's first moment. */
    @FunctionalInterface
    public interface FirstRoutes {
        void addTo(WebServer server);
    }

    private WebServer open(Listening listening) {
        try {
            Router router = addRoutes();
            context.getRegistry().findByType(FirstRoutes.class).forEach(first -> first.addTo(this));
            listen(router, listening);
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Where the server listens, with the actual port and a slash at the end. */
    public String url() {
        return url;
    }

    /** Lets visitors without a session reach the route at exactly this path. */
    public void openToAll(String path) {
        gate.openToAll(path);
    }

    /** The settings for what the pages show of an embedded store's crawls and files. */
    public ServedFolder folder() {
        return folder;
    }

    /** Puts a service's sources, crawls and failed units on the status page. */
    public void showCrawls(CrawlStatus crawls) {
        pages.showCrawls(crawls);
    }

    /** Answers the requests in hand, if that does not take too long, and then frees the port and the store. */
    @Override
    public void close() {
        traffic.stop(TIME_TO_FINISH);
        try {
            await(vertx.close());
            if (routes != null) {
                routes.removeFrom(context);
            }
            context.getRegistry().unbind(PLATFORM_HTTP_ROUTER_NAME_ZERO);
        } finally {
            entrance.close();
        }
    }

    /** Camel's own server cannot be told how long an address may be, so Camel is given only a router. */
    private Router addRoutes() {
        Router router = Router.router(vertx);
        router.route().handler(traffic::admit).handler(gate).failureHandler(faults::answer);
        List.of(400, 404, 405)
                .forEach(status -> router.errorHandler(
                        status, request -> HttpFault.of(status).send(request.response())));
        new LoginEndpoints(entrance).addTo(router, gate);
        pages.addTo(router, gate);
        context.getRegistry()
                .bind(
                        PLATFORM_HTTP_ROUTER_NAME_ZERO,
                        new VertxPlatformHttpRouter(null, vertx, router, PLATFORM_HTTP_ROUTER_NAME_ZERO) {
                            @Override
                            public Handler<RoutingContext> bodyHandler() {
                                return gate::readBody;
                            }
                        });
        try {
            if (routes != null) {
                context.addRoutes(routes);
            }
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeException(e);
        }
        return router;
    }

    private void listen(Router router, Listening listening) {
        HttpServerOptions options = new HttpServerOptions()
                .setHost(listening.address().getHostAddress())
                .setPort(listening.port())
                .setTcpNoDelay(true)
                .setHttp2ClearTextEnabled(false)
                .setMaxInitialLineLength(LONGEST_REQUEST_LINE)
                .setMaxHeaderSize(LONGEST_HEADERS)
                .setMaxChunkSize(64 << 10)
                // A write is silent while it waits for the other writers, and then for a crawl.
                .setIdleTimeout((int) Math.min(2 * SqliteStore.WAIT_SECONDS.value() + 600, Integer.MAX_VALUE));
        Tls tls = listening.tls();
        if (tls != null) {
            options.setSsl(true).setKeyCertOptions(tls.load(vertx));
        }
        try {
            int port = await(vertx.createHttpServer(options)
                            .connectionHandler(traffic::admit)
                            .requestHandler(router)
                            .listen())
                    .actualPort();
            url = listening.url(port);
        } catch (CompletionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new GrazerException(
                    "cannot listen on port " + listening.port() + " of " + listening.host() + ": " + explain(cause), e);
        }
    }

    private static String explain(Throwable failure) {
        String reason = String.valueOf(failure.getMessage());
        if (reason.contains("in use")) {
            return "the port is in use; stop the program that has it, or choose another with --port";
        }
        return reason.contains("Cannot assign") ? "this is no address of this machine" : reason;
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
