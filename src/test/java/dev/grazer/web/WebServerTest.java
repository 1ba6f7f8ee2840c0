package dev.grazer.web;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.Client.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WebServerTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @TempDir
    Path folder;

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void readsGoOnAndWritesWaitWhileACrawlWrites() throws InterruptedException {
        try (TestServer server = TestServer.on(folder);
                Store crawl = crawl()) {
            Client client = Client.loggedIn(server);
            CompletableFuture<Answer> write;
            try (Store.Transaction transaction = crawl.begin()) {
                crawl.insert(List.of(new Entity(Role.RECORD_TYPE).setName("Sample")));
                write = supplyAsync(() -> client.insert("<Record><Parent name='Sample'/></Record>"), threads);
                await(() -> !server.warnings().isEmpty());

                assertThat(client.retrieve("Sample").one("Entity/Error/@code")).isEqualTo("101");
                transaction.commit();
            }

            assertThat(write.join().one("Record/Parent/@id"))
                    .isEqualTo(client.retrieve("Sample").id());
        }
    }

    @Test
    void writeThatCannotWaitLongerMayBeRepeated() throws Exception {
        BadInput.withLimit("store-wait-seconds", 1, () -> {
            try (TestServer server = TestServer.on(folder);
                    Store crawl = crawl()) {
                Client client = Client.loggedIn(server);
                Store.Transaction transaction = crawl.begin();
                assertThat(client.insert("<RecordType name='T'/>").status()).isEqualTo(503);
                transaction.close();
                assertThat(client.insert("<RecordType name='T'/>", "uniquename=true")
                                .ids())
                        .hasSize(1);
            }
        });
    }

    @Test
    void waitingWriteIsDroppedIfItsClientGivesUp() throws IOException, InterruptedException {
        try (TestServer server = TestServer.on(folder);
                Store crawl = crawl()) {
            Client client = Client.loggedIn(server);
            String body = "<Insert><RecordType name='T'/></Insert>";
            Store.Transaction transaction = crawl.begin();
            try (Socket socket = client.sendRaw("POST /Entity", "Content-Length: " + body.length() + "\r\n", body)) {
                await(() -> !server.warnings().isEmpty());
                socket.shutdownOutput();
                assertThat(Client.readAnswer(socket)).isEmpty();
            }
            client.get("Info");
            transaction.close();

            assertThat(client.insert("<RecordType name='T'/>", "uniquename=true")
                            .ids())
                    .hasSize(1);
        }
    }

    @Test
    void ofParallelInsertsOfOneUniqueNameOneWins() {
        try (TestServer server = TestServer.on(folder)) {
            Client client = Client.loggedIn(server);

            List<CompletableFuture<Answer>> inserts = IntStream.range(0, 12)
                    .mapToObj(
                            i -> supplyAsync(() -> client.insert("<RecordType name='T'/>", "uniquename=true"), threads))
                    .toList();

            assertThat(inserts.stream().flatMap(insert -> insert.join().all("*/Error/@code").stream()))
                    .hasSize(11)
                    .containsOnly("152");
        }
    }

    @Test
    void stoppingServerFinishesTheRequestInHand() throws InterruptedException {
        TestServer server = TestServer.on(folder);
        Client client = Client.loggedIn(server);
        try (Store crawl = crawl()) {
            Store.Transaction transaction = crawl.begin();
            CompletableFuture<Answer> write = supplyAsync(() -> client.insert("<RecordType name='T'/>"), threads);
            await(() -> !server.warnings().isEmpty());

            CompletableFuture<Void> closing = CompletableFuture.runAsync(server::close, threads);
            await(() -> client.get("Info").status() == 503);
            transaction.close();
            closing.join();

            assertThat(write.join().ids()).hasSize(1);
            assertThat(crawl.findByName(List.of("T"))).hasSize(1);
        }
        assertThat(folder.resolve("store.sqlite-wal")).doesNotExist();
    }

    @Test
    void portInUseIsAClearError() {
        try (TestServer server = TestServer.on(folder)) {
            int port = URI.create(server.url()).getPort();

            assertThatThrownBy(() -> TestServer.on(folder, Listening.onLoopback(port)))
                    .hasMessageStartingWith("cannot listen on port " + port + " of 127.0.0.1: the port is in use");
        }
    }

    @Test
    void oneAddressCannotHoldAllConnections() throws Exception {
        BadInput.withLimit("connections-per-address", 1, () -> {
            try (TestServer server = TestServer.on(folder)) {
                Client client = new Client(server.url());
                try (Socket first = client.sendRaw("GET /Info", "", "")) {
                    assertThat(Client.readAnswer(first)).startsWith("HTTP/1.1 401");
                    assertThatThrownBy(() -> client.get("Info")).isInstanceOf(UncheckedIOException.class);
                }
            }
        });
    }

    @Test
    void damagedUsersFileLetsNobodyIn() throws IOException {
        try (TestServer server = TestServer.on(folder)) {
            Client client = Client.loggedIn(server);
            Files.writeString(folder.resolve("users"), "tester:plain");

            assertThat(client.get("Info").status()).isEqualTo(500);
            assertThat(client.login("tester", "plain").status()).isEqualTo(500);
            assertThat(server.warnings()).first().asString().contains("users:1: this is no user");
        }
    }

    @Test
    void onlyPlainHttpBeyondLoopbackIsExposed() {
        Tls tls = new Tls(UserFile.of(folder), UserFile.of(folder));

        assertThat(new Listening("0.0.0.0", 0, null).isExposed()).isTrue();
        assertThat(new Listening("0.0.0.0", 0, tls).isExposed()).isFalse();
        assertThat(new Listening("::1", 0, null).isExposed()).isFalse();
    }

    private Store crawl() {
        return SqliteStore.openToWrite(UserFile.of(folder), Warnings.IGNORE);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }
}
