package dev.grazer.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.text.GrazerException;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.component.kafka.KafkaComponent;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.consumer.DefaultKafkaManualCommitFactory;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.apache.camel.model.RouteDefinition;

/** Crawl messages from a Kafka topic. An offset is committed after the write and the reply, which has the same key. */
final class KafkaRoute extends BrokerRoute {
    private static final String COMMIT = "GrazerCommit";

    private final Settings settings;
    private final Log operator;
    private volatile String told = "";

    KafkaRoute(Settings settings, Requests requests, Log operator) {
        super(requests, operator);
        this.settings = settings;
        this.operator = operator;
    }

    @Override
    public void configure() throws Exception {
        ProducerTemplate producer = getContext().createProducerTemplate();
        getContext().addService(producer);
        // A send that fails is repeated by itself, so the crawl is not. The messages behind it wait.
        onException(GrazerException.class)
                .maximumRedeliveries(-1)
                .redeliveryDelay(1000)
                .useExponentialBackOff()
                .maximumRedeliveryDelay(
                        settings.duration(Setting.LONGEST_BACK_OFF).toMillis())
                .onExceptionOccurred(this::tellOnce)
                .getRedeliveryPolicyType()
                .allowRedeliveryWhileStopping(false);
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
        crawl(
                route,
                KafkaConstants.KEY,
                bad -> bad.process(exchange -> KafkaClients.sendDeadLetter(
                        producer,
                        settings,
                        exchange.getMessage().getHeader(KafkaConstants.KEY),
                        requireNonNullElse(exchange.getMessage().getBody(byte[].class), new byte[0]),
                        String.valueOf(exchange.getMessage().getHeader(ERROR)))));
        route.process(exchange -> reply(exchange.getMessage(), producer))
                .process(exchange -> requireNonNull(exchange.getProperty(COMMIT, KafkaManualCommit.class))
                        .commit());
    }

    private void reply(Message answer, ProducerTemplate producer) {
        KafkaClients.send(
                settings,
                Setting.KAFKA_REPLIES,
                () -> producer.sendBodyAndHeader(
                        KafkaClients.bytesTo(settings, Setting.KAFKA_REPLIES),
                        String.valueOf(answer.getBody()).getBytes(UTF_8),
                        KafkaConstants.KEY,
                        answer.getHeader(KafkaConstants.KEY)));
        told = "";
    }

    private void tellOnce(Exchange exchange) {
        String reason = Reasons.of(requireNonNull(exchange.getException()));
        if (!reason.equals(told)) {
            told = reason;
            operator.error("kafka-requests: " + reason + " (the messages wait, and it is tried again)");
        }
    }

    private String topic(Setting setting) {
        return "kafka:" + settings.name(setting);
    }
}
