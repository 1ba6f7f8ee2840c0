package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;

/** Stands between a client and a server on the loopback interface, notes each request, and misbehaves as it is told. */
public final class FaultyProxy implements AutoCloseable {
    /** Closes the connection without an answer. */
    static final Reply DROP = new Reply(0, Map.of(), "");

    private static final HttpClient UPSTREAM = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    final List<Call> calls = new CopyOnWriteArrayList<>();
    private final String target;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Call, Reply> behaviour = Call::forward;
    private volatile String session;

    record Reply(int status, Map<String, String> headers, String body) {
        static Reply of(int status, String body) {
            return new Reply(status, Map.of(), body);
        }

        Reply changed(UnaryOperator<String> change) {
            return new Reply(status, headers, change.apply(body));
        }
    }

    /** A request. Its address is percent-encoded, and has no slash in front. */
    record Call(FaultyProxy proxy, String method, String address, Map<String, String> headers, String body) {
        boolean isInsert() {
            return method.equals("POST") && address.startsWith("Entity");
        }

        boolean isUpdate() {
            return method.equals("PUT");
        }

        String decoded() {
            return URLDecoder.decode(address, UTF_8);
        }

        Call withBody(String other) {
            return new Call(proxy, method, address, headers, other);
        }

        Call withAddress(String other) {
            return new Call(proxy, method, other, headers, body);
        }

        Reply forward() {
            return proxy.forward(this);
        }

        Reply forwardAnd(Reply instead) {
            forward();
            return instead;
        }
    }

    public FaultyProxy(TestServer target) {
        this(target, null);
    }

    FaultyProxy(TestServer target, SSLContext tls) {
        this.target = target.url();
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try {
            server = tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (server instanceof HttpsServer secure) {
            secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:" + port() + "/";
    }

    int port() {
        return server.getAddress().getPort();
    }

    /** Logs in for clients that do not. */
    public FaultyProxy loggedIn() {
        String form = Address.of("")
                .with("username", TestServer.USER)
                .with("password", TestServer.PASSWORD)
                .query();
        Map<String, String> type = Map.of("content-type", "application/x-www-form-urlencoded");
        String cookie =
                forward(new Call(this, "POST", "login", type, form)).headers().get("Set-Cookie");
        session = cookie.substring(0, cookie.indexOf(';'));
        return this;
    }

    /** Fails a third of the requests, but never two in a row, in ways that a client can get over. */
    public FaultyProxy failingAtRandom(long seed) {
        Random random = new Random(seed);
        AtomicBoolean failedLast = new AtomicBoolean();
        behave(call -> {
            boolean fails = !failedLast.get() && random.nextBoolean();
            failedLast.set(fails);
            if (call.decoded().contains(" OR ") && seed % 2 == 0) {
                return Reply.of(400, "");
            }
            return !fails
                    ? call.forward()
                    : switch (random.nextInt(6)) {
                        case 0 -> Reply.of(500, "oops");
                        case 1 -> Reply.of(503, "");
                        case 2 -> DROP;
                        case 3 -> call.forwardAnd(DROP);
                        case 4 -> call.forwardAnd(Reply.of(500, ""));
                        default -> call.forward().changed(body -> body.substring(0, body.length() / 2));
                    };
        });
        return this;
    }

    void behave(Function<Call, Reply> how) {
        behaviour = how;
    }

    /** Misbehaves at each request of a kind, and forwards the others. */
    void always(Predicate<Call> kind, Function<Call, Reply> how) {
        behave(call -> kind.test(call) ? how.apply(call) : call.forward());
    }

    /** Misbehaves at the next request of a kind. */
    void once(Predicate<Call> kind, Function<Call, Reply> how) {
        AtomicBoolean done = new AtomicBoolean();
        always(call -> kind.test(call) && !done.getAndSet(true), how);
    }

    /** Misbehaves at the next request of a kind, and answers no later one: to the client, its run ends there. */
    void lastly(Predicate<Call> kind, Function<Call, Reply> how) {
        once(kind, call -> {
            behave(later -> DROP);
            return how.apply(call);
        });
    }

    /** Lets so many writes through. The next one, which may reach the server, is the last that the client hears of. */
    public void cutOffAfter(int writes, boolean reachesServer) {
        AtomicInteger seen = new AtomicInteger();
        lastly(
                call -> !call.method().equals("GET")
                        && call.address().startsWith("Entity")
                        && seen.getAndIncrement() == writes,
                call -> reachesServer ? call.forwardAnd(DROP) : DROP);
    }

    public void heal() {
        behave(Call::forward);
        calls.clear();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (String name : List.of("cookie", "content-type", "proxy-authorization")) {
            if (exchange.getRequestHeaders().containsKey(name)) {
                headers.put(name, exchange.getRequestHeaders().getFirst(name));
            }
        }
        URI uri = exchange.getRequestURI();
        String address = uri.getRawPath().substring(1) + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Call call = new Call(this, exchange.getRequestMethod(), address, headers, body);
        calls.add(call);
        Reply reply = behaviour.apply(call);
        if (reply.equals(DROP)) {
            throw new IOException("dropped on purpose");
        }
        byte[] bytes = reply.body().getBytes(UTF_8);
        reply.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private Reply forward(Call call) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(target + call.address()))
                .method(call.method(), HttpRequest.BodyPublishers.ofString(call.body()));
        if (call.headers().containsKey("content-type")) {
            request.header("Content-Type", call.headers().get("content-type"));
        }
        request.header("Cookie", call.headers().getOrDefault("cookie", Objects.toString(session, "none=1")));
        try {
            HttpResponse<String> response = UPSTREAM.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            Map<String, String> headers = new HashMap<>();
            response.headers().firstValue("Set-Cookie").ifPresent(cookie -> headers.put("Set-Cookie", cookie));
            return new Reply(response.statusCode(), headers, response.body());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
