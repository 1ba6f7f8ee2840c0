package dev.grazer.web.page;

import dev.grazer.store.LoginException;
import dev.grazer.store.StopSignal;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.web.http.Faults;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.RequestGate;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.function.Consumer;

/** The web pages. They are open to all at the gate, and send those who need a login to the form. */
public final class Pages {
    private static final Map<String, String> ASSETS = Map.of(
            "/assets/grazer.css", "text/css; charset=UTF-8",
            "/assets/grazer.js", "text/javascript; charset=UTF-8",
            "/assets/grazer.svg", "image/svg+xml");

    private final Authenticator entrance;
    private final ServedFolder folder;
    private final Faults faults;
    private final FormTokens tokens = new FormTokens();
    private final Templates templates = new Templates();
    private final StatusPage status = new StatusPage();
    private final SearchPage search;

    private record Trouble(String title, String message) implements View {
        @Override
        public String template() {
            return "trouble";
        }
    }

    public Pages(Authenticator entrance, ServedFolder folder, GlobalShortcuts shortcuts, Faults faults) {
        this.folder = folder;
        this.entrance = entrance;
        this.faults = faults;
        this.search = new SearchPage(shortcuts, faults.warnings());
    }

    /** From now on, the status page shows the crawls of this service too. */
    public void showCrawls(CrawlStatus crawls) {
        status.setCrawls(crawls);
    }

    public void addTo(Router router, RequestGate gate) {
        ShortcutForms shortcuts = new ShortcutForms(search);
        LoginPage login = new LoginPage(entrance, tokens);
        Routes routes = new Routes(router, gate);
        routes.get(PageAddresses.SEARCH).blockingHandler(page(search::show), false);
        routes.get(PageAddresses.CSV).blockingHandler(page(ResultDownloads::sendCsv), false);
        routes.get(PageAddresses.CRATE).blockingHandler(page(ResultDownloads::sendCrate), false);
        routes.get(PageAddresses.RECORD).blockingHandler(page(RecordPage::show), false);
        routes.get(PageAddresses.MODEL).blockingHandler(page(ModelPage::show), false);
        routes.get(PageAddresses.STATUS).blockingHandler(page(status::show), false);
        routes.get(PageAddresses.FILE).blockingHandler(page(FileDownloads::download), false);
        routes.get(PageAddresses.IMAGE).blockingHandler(page(FileDownloads::showImage), false);
        routes.get(PageAddresses.CHANGES).blockingHandler(page(ChangesPage::show), false);
        routes.get(PageAddresses.CRAWL).blockingHandler(page(DiffPage::showCrawl), false);
        routes.get(PageAddresses.STALE).blockingHandler(page(SourceListPage::showStale), false);
        routes.get(PageAddresses.UNMATCHED).blockingHandler(page(SourceListPage::showUnmatched), false);
        routes.get(PageAddresses.UNDO).blockingHandler(page(UserRole.ADMIN, DiffPage::showUndo), false);
        routes.get(PageAddresses.PENDING).blockingHandler(page(UserRole.ADMIN, DiffPage::showPending), false);
        routes.post(PageAddresses.UNDO).blockingHandler(page(UserRole.ADMIN, AdminForms::undo), false);
        routes.post(PageAddresses.PENDING).blockingHandler(page(UserRole.ADMIN, AdminForms::authorize), false);
        routes.get(PageAddresses.RUN_SHORTCUT).blockingHandler(page(shortcuts::run), false);
        routes.get(PageAddresses.SIGN_IN).blockingHandler(page(login::show), false);
        routes.post("/shortcuts/save").blockingHandler(page(UserRole.EDITOR, shortcuts::save), false);
        routes.post("/shortcuts/delete").blockingHandler(page(UserRole.EDITOR, shortcuts::delete), false);
        routes.post("/status/crawl").blockingHandler(page(UserRole.EDITOR, status::crawl), false);
        routes.post("/status/retry").blockingHandler(page(UserRole.EDITOR, status::retry), false);
        routes.post("/signout").blockingHandler(page(login::logOut), false);
        // A login may have to wait, and must hold no thread meanwhile.
        routes.post(PageAddresses.SIGN_IN)
                .handler(gate::readBody)
                .handler(context -> page(visit -> login.logIn(
                                        visit, FormFields.parse(context.body().asString()))
                                .onFailure(failure -> explain(failure, visit)))
                        .handle(context));
        ASSETS.forEach((path, type) -> routes.get(path).handler(asset(path, type)));
    }

    private record Routes(Router router, RequestGate gate) {
        Route get(String path) {
            return open(path).method(HttpMethod.GET).method(HttpMethod.HEAD);
        }

        Route post(String path) {
            return open(path).method(HttpMethod.POST);
        }

        private Route open(String path) {
            gate.openToAll(path);
            return router.route(path);
        }
    }

    private Handler<RoutingContext> page(UserRole needed, Consumer<PageRequest> page) {
        return page(visit -> {
            visit.require(needed);
            page.accept(visit);
        });
    }

    private Handler<RoutingContext> page(Consumer<PageRequest> page) {
        return context -> {
            PageRequest visit = new PageRequest(context, entrance, tokens, templates, folder);
            try {
                StopSignal.during(context.response()::closed, () -> page.accept(visit));
            } catch (RuntimeException | VirtualMachineError failure) {
                explain(failure, visit);
            }
        };
    }

    private void explain(Throwable failure, PageRequest visit) {
        HttpServerRequest request = visit.request();
        if (request.response().closed()) {
            return;
        }
        if (request.response().headWritten()) {
            faults.explain(failure).send(request.response());
        } else if (failure instanceof LoginException) {
            visit.sessionToken().ifPresent(entrance::logOut);
            boolean isForm = request.method().equals(HttpMethod.POST);
            visit.redirect(
                    PageAddresses.signIn(isForm ? PageAddresses.SEARCH : PageAddresses.withinSite(request.uri())));
        } else {
            HttpFault fault = failure instanceof InputException mistake
                    ? new HttpFault(400, String.valueOf(mistake.getMessage()))
                    : faults.explain(failure);
            String title = fault.status() == 404 ? "Not found" : "That did not work";
            visit.show(fault.status(), new Trouble(title, Formats.sentence(fault)));
        }
    }

    private static Handler<RoutingContext> asset(String path, String type) {
        String content = Templates.resource(path.substring(1));
        String tag = "\"" + Long.toHexString(new Digest().add(content).value()) + "\"";
        return context -> {
            HttpServerResponse response = context.response()
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                    .putHeader(HttpHeaders.ETAG, tag);
            if (tag.equals(context.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
                response.setStatusCode(304).end();
            } else {
                response.putHeader(HttpHeaders.CONTENT_TYPE, type).end(content);
            }
        };
    }
}
