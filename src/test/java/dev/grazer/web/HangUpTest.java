package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.StopSignal;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.Faults;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;

class HangUpTest extends ServedLab {
    @Test
    void readEndsWhenItsClientHangsUp() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<Throwable> ended = new CompletableFuture<>();
        try (StorePool pool = StorePool.open(UserFile.of(storeFolder), Warnings.IGNORE)) {
            RouteBuilder.addRoutes(
                    server.context(),
                    routes -> routes.from("platform-http:/endless?useBodyHandler=false")
                            .process(Call.handledBy(
                                    call -> ended.complete(catchThrowable(() -> pool.read(call.user(), store -> {
                                        started.countDown();
                                        while (!ended.isDone()) {
                                            store.entities()
                                                    .query(
                                                            "FIND Sample WITH note LIKE *" + System.nanoTime(),
                                                            QueryPage.ALL);
                                        }
                                        return store;
                                    }))),
                                    new Faults(Warnings.IGNORE))));

            try (Socket socket = client.sendRaw("GET /endless", "", "")) {
                await().until(() -> started.getCount() == 0 && socket.isConnected());
                assertThat(ended).isNotDone();
            }

            assertThat(ended).succeedsWithin(Duration.ofSeconds(60)).isInstanceOf(StopSignal.Stopped.class);
            assertThat(pool.<Long>read(TestServer.USER, store -> store.count(Role.RECORD_TYPE)))
                    .isEqualTo(3);
        } finally {
            ended.cancel(false);
        }
    }
}
