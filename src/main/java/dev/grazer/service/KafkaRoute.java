package dev.grazer.service;

import static java.util.Objects.requireNonNull;

import org.apache.camel.component.kafka.KafkaComponent;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.consumer.DefaultKafkaManualCommitFactory;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.apache.camel.model.RouteDefinition;

/** Crawl messages from a Kafka topic. An offset is committed after the write and the reply, which has the same key. */
final class KafkaRoute extends BrokerRoute {
    private static final String COMMIT = "GrazerCommit";

    private final Settings settings;

    KafkaRoute(Settings settings, Requests requests, Log operator) {
        super(requests, operator);
        this.settings = settings;
    }

    @Override
    public void configure() {
        KafkaComponent kafka = getContext().getComponent("kafka", KafkaComponent.class);
        kafka.getConfiguration().setBrokers(settings.text(Setting.KAFKA_BROKERS));
        kafka.setKafkaManualCommitFactory(new DefaultKafkaManualCommitFactory());
        // A message waits for as long as the target is down, and the group must not take that for a dead consumer.
        RouteDefinition route = from(topic(Setting.KAFKA_REQUESTS)
                        + "?groupId=" + settings.name(Setting.KAFKA_GROUP)
                        + "&autoOffsetReset=earliest&autoCommitEnable=false&allowManualCommit=true"
                        + "&breakOnFirstError=true&maxPollRecords=1&maxPollIntervalMs=" + Integer.MAX_VALUE)
                .routeId("kafka-requests")
                .setProperty(COMMIT, header(KafkaConstants.MANUAL_COMMIT));
        crawl(route, KafkaConstants.KEY, topic(Setting.KAFKA_DEAD_LETTERS));
        route.to(topic(Setting.KAFKA_REPLIES))
                .process(exchange -> requireNonNull(exchange.getProperty(COMMIT, KafkaManualCommit.class))
                        .commit());
    }

    private String topic(Setting setting) {
        return "kafka:" + settings.name(setting);
    }
}
