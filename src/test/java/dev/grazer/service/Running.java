package dev.grazer.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.cli.Main;
import dev.grazer.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.ObjectName;
import org.apache.camel.api.management.mbean.ManagedRouteMBean;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A command that serves, on a thread of the test's process. */
final class Running implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(90);
    static final Map<String, String> QUICK = Map.of(
            "GRAZER_SETTLE", "100ms",
            "GRAZER_POLL", "100ms",
            "GRAZER_LONGEST_BACK_OFF", "200ms");
    static final Map<String, String> LOGIN = Map.of("GRAZER_USER", "ada", "GRAZER_PASSWORD", "a long password");

    private static final Pattern URL = Pattern.compile("Serving .* at (http\\S+)");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    private final Thread thread;

    private Running(Path folder, Map<String, String> environment, String... arguments) {
        PrintStream stream = new PrintStream(err, true, UTF_8);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), stream, stream, folder, environment, false);
        thread = new Thread(() -> Main.run(terminal, arguments));
        thread.start();
    }

    /** Runs {@code lab/}, with short waits and these variables. */
    static Running lab(Lab lab, Map<String, String> variables) {
        return command(lab.folder(), variables, "run", "lab", "--port", "0");
    }

    static Running command(Path folder, Map<String, String> variables, String... arguments) {
        Running running = starting(folder, variables, arguments);
        eventually().until(() -> URL.matcher(running.log()).find() || !running.thread.isAlive());
        urlIn(running.log());
        return running;
    }

    /** Returns at once. */
    static Running starting(Path folder, Map<String, String> variables, String... arguments) {
        Map<String, String> environment = new HashMap<>(QUICK);
        environment.put("HOME", folder.toString());
        environment.putAll(variables);
        return new Running(folder, environment, arguments);
    }

    static ConditionFactory eventually() {
        return Awaitility.await().atMost(PATIENCE).pollInterval(Duration.ofMillis(50));
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static SourceMXBean source(String name) throws JMException {
        return JMX.newMXBeanProxy(
                ManagementFactory.getPlatformMBeanServer(),
                new ObjectName("dev.grazer:type=Source,name=" + name),
                SourceMXBean.class);
    }

    static ManagedRouteMBean route(String id) throws JMException {
        return JMX.newMBeanProxy(
                ManagementFactory.getPlatformMBeanServer(),
                new ObjectName("org.apache.camel:context=grazer,type=routes,name=" + ObjectName.quote(id)),
                ManagedRouteMBean.class);
    }

    static URI urlIn(String log) {
        Matcher serving = URL.matcher(log);
        assertThat(serving.find()).as(log).isTrue();
        return URI.create(serving.group(1));
    }

    URI url() {
        return urlIn(log());
    }

    String log() {
        return err.toString(UTF_8);
    }

    void awaitLog(String text) {
        eventually().untilAsserted(() -> assertThat(log()).contains(text));
    }

    void awaitMethods(Lab lab, String... methods) {
        eventually().untilAsserted(() -> assertThat(lab.methods()).as(log()).containsExactlyInAnyOrder(methods));
    }

    Running logIn() throws IOException, InterruptedException {
        HttpRequest login = HttpRequest.newBuilder(url().resolve("/login"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("username=ada&password=a+long+password"))
                .build();
        assertThat(send(login).statusCode()).isEqualTo(200);
        return this;
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(url().resolve(path)).build());
    }

    HttpResponse<String> post(String path, String body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(url().resolve(path))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
    }

    private HttpResponse<String> send(HttpRequest request) throws IOException, InterruptedException {
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        thread.interrupt();
        eventually().until(() -> !thread.isAlive());
        assertThat(log()).doesNotContain("while stopping", "unexpected failure");
    }
}
