package dev.grazer.service;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.camel.builder.RouteBuilder;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Asks the Kafka brokers every few seconds whether they are there. Their clients would wait for them in silence. */
final class BrokerWatch extends RouteBuilder implements AutoCloseable {
    private static final int PERIOD_MILLISECONDS = 3000;
    private static final int PATIENCE_MILLISECONDS = 5000;

    private final Settings settings;
    private final Log operator;
    private volatile @Nullable Admin admin;
    private volatile boolean isDown;
    private volatile boolean isClosed;

    BrokerWatch(Settings settings, Log operator) {
        this.settings = settings;
        this.operator = operator;
    }

    boolean isDown() {
        return isDown;
    }

    @Override
    public void configure() {
        from("timer:kafka-watch?period=" + PERIOD_MILLISECONDS)
                .routeId("kafka-watch")
                .process(exchange -> ask());
    }

    private void ask() throws InterruptedException {
        if (isClosed) {
            return;
        }
        String brokers = "Kafka at " + settings.text(Setting.KAFKA_BROKERS);
        try {
            Admin client = admin != null ? admin : KafkaClients.admin(getContext(), settings);
            admin = client;
            client.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLISECONDS))
                    .nodes()
                    .get();
            if (isDown) {
                operator.tell(brokers + " answers again.");
            }
            isDown = false;
        } catch (ExecutionException | KafkaException e) {
            if (!isDown && !isClosed) {
                operator.error(brokers + " cannot be used, and is tried again: " + Reasons.of(e));
            }
            isDown = true;
        }
    }

    @Override
    public void close() {
        isClosed = true;
        Stream.ofNullable(admin).forEach(client -> client.close(Duration.ZERO));
    }
}
