package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.scan.routes.NodeMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** What an operator sees of a crawl over JMX, and what stopping a route does. */
@Slow
class ResidentRoutesTest {
    private static final Path EXAMPLE = Path.of("examples/lab").toAbsolutePath();

    @TempDir
    Path folder;

    private final List<JsonNode> changes = new CopyOnWriteArrayList<>();
    private final Set<String> headers = ConcurrentHashMap.newKeySet();

    @Test
    void crawlOfTheExampleShowsInEveryRouteAndNodeAndIsToldToAnotherSystem() throws Exception {
        HttpServer other = otherSystem();
        Map<String, String> settings = Map.of(
                "GRAZER_ROUTES",
                Path.of("routes").toAbsolutePath().toString(),
                "GRAZER_NOTIFY",
                "http://127.0.0.1:" + other.getAddress().getPort() + "/hook");
        try (Running service = Running.command(folder, settings, "run", EXAMPLE.toString(), "--port=0")) {
            service.awaitLog("38 inserted");

            assertThat(changes)
                    .as(service.log())
                    .hasSize(38)
                    .allMatch(change -> change.get("action").asText().equals("insert"));
            assertThat(changes).map(change -> change.get("id")).doesNotHaveDuplicates();
            assertThat(changes).map(change -> change.get("label").asText()).contains("oxide-electrodes");
            assertThat(headers).containsExactly("POST application/json lab 1");

            requireWork(new Yaml().load(Files.readString(EXAMPLE.resolve("cfood.yml"))), "");
            for (String id :
                    List.of("watch-lab", "lab.crawl", "lab.cfood", "lab.collect", "lab.identify", "lab.write")) {
                eventually().alias(id).until(() -> Running.route(id).getExchangesCompleted() > 0);
            }
            assertThat(node("data/project/experiment").getMatched()).isEqualTo(5);
            assertThat(node("data/project/experiment").getRecords()).isEqualTo(5);
            assertThat(node("data/project/experiment/raw").getRecords()).isEqualTo(8);
            assertThat(node("data").getTimeMillis()).isPositive();
            assertThat(service.log().lines()).allMatch(line -> line.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]{12}\\S+ .*"));
        } finally {
            other.stop(0);
        }
        assertThat(ManagementFactory.getPlatformMBeanServer().queryNames(new ObjectName("dev.grazer:*"), null))
                .isEmpty();
    }

    @Test
    void stoppedWatcherNoticesNothingUntilItIsStarted() throws Exception {
        Lab lab = Lab.in(folder);
        Lab witness = Lab.in(folder.resolve("witness"));
        try (Running service = Running.lab(lab, Map.of("GRAZER_SOURCE_WITNESS_FOLDER", "witness/lab"))) {
            SourceMXBean source = Running.source("lab");
            eventually().until(() -> source.getCrawls() > 0 && source.getBacklog() == 0);
            Running.route("watch-lab").stop();
            long crawls = source.getCrawls();

            lab.experiment("p/run2", "unseen");
            // A watcher that runs notices two later changes in turn, so this one has had its time.
            witness.experiment("w/run1", "first");
            service.awaitMethods(lab, "xrd", "first");
            witness.experiment("w/run2", "second");
            service.awaitMethods(lab, "xrd", "first", "second");
            assertThat(source.getCrawls()).isEqualTo(crawls);
            assertThat(source.getBacklog()).isZero();
            assertThat(Probes.status(service.url(), "live")).isEqualTo(200);

            Running.route("watch-lab").start();
            service.awaitMethods(lab, "xrd", "first", "second", "unseen");
        }
    }

    @Test
    void stoppedRouteHoldsUpTheCrawlAndLeavesTheServiceServing() throws Exception {
        Lab lab = Lab.in(folder);
        try (Running service = Running.lab(lab, Map.of("GRAZER_SOURCE_LAB_MIRROR", "true"))) {
            service.awaitMethods(lab, "xrd");
            SourceMXBean source = Running.source("lab");
            int run = 1;
            for (String id :
                    List.of("lab.cfood.root.project.experiment.meta", "lab.collect", "lab.identify", "lab.write")) {
                Running.route(id).stop();
                lab.experiment("p/run" + ++run, id);

                service.awaitLog("error: the route " + id + " is stopped");
                assertThat(Probes.status(service.url(), "ready")).isEqualTo(503);
                assertThat(Probes.status(service.url(), "serving")).isEqualTo(200);
                assertThat(Probes.status(service.url(), "live")).isEqualTo(200);
                assertThat(lab.methods()).hasSize(run - 1);

                Running.route(id).start();
                eventually()
                        .until(() -> lab.methods().contains(id)
                                && source.getProblem().isEmpty());
            }
            assertThat(source.getFailedUnits()).isEmpty();

            Running.route("lab.crawl").stop();
            lab.experiment("p/run9", "waited");
            eventually().until(() -> source.getBacklog() > 0);
            assertThat(lab.methods()).doesNotContain("waited");
            Running.route("lab.crawl").start();
            eventually().until(() -> lab.methods().contains("waited"));
        }
    }

    /** Each node of the example matches something, and each subtree's route has been passed. */
    private static void requireWork(Map<?, ?> nodes, String above) throws Exception {
        for (Map.Entry<?, ?> entry : nodes.entrySet()) {
            String path = above + entry.getKey();
            NodeMXBean node = node(path);
            assertThat(node.getMatched()).as(path).isBetween(1L, node.getTried());
            assertThat(node.getFaults()).as(path).isZero();
            if (((Map<?, ?>) entry.getValue()).get("subtree") instanceof Map<?, ?> subtree) {
                assertThat(Running.route("lab.cfood." + path.replace('/', '.')).getExchangesCompleted())
                        .as(path)
                        .isPositive();
                requireWork(subtree, path + "/");
            }
        }
    }

    private static NodeMXBean node(String path) throws JMException {
        return JMX.newMXBeanProxy(
                ManagementFactory.getPlatformMBeanServer(),
                new ObjectName("dev.grazer:type=Node,source=lab,name=" + path),
                NodeMXBean.class);
    }

    private HttpServer otherSystem() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/hook", call -> {
            Grazer.JSON.readTree(call.getRequestBody()).forEach(changes::add);
            headers.add(String.join(
                    " ",
                    call.getRequestMethod(),
                    call.getRequestHeaders().getFirst("Content-Type"),
                    call.getRequestHeaders().getFirst("GrazerSource"),
                    call.getRequestHeaders().getFirst("GrazerCrawl")));
            call.sendResponseHeaders(204, -1);
            call.close();
        });
        server.start();
        return server;
    }
}
