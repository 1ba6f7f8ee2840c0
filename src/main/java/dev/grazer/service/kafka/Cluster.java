package dev.grazer.service.kafka;

import static java.util.Objects.requireNonNull;

import dev.grazer.service.KafkaClients;
import dev.grazer.service.Setting;
import dev.grazer.service.Settings;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.camel.CamelContext;
import org.apache.camel.Message;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.component.kafka.KafkaComponent;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.support.DefaultMessage;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.TopicExistsException;

/** The topics and groups that the roles share. */
final class Cluster {
    private static final int UNIT_PARTITIONS = 24;
    private static final Duration LOOK_AGAIN = Duration.ofMillis(500);
    private static final String BYTES = "org.apache.kafka.common.serialization.ByteArray";

    private final Settings settings;

    private final ProducerTemplate producer;

    private Cluster(Settings settings, CamelContext context) throws Exception {
        this.settings = settings;
        KafkaComponent kafka = context.getComponent("kafka", KafkaComponent.class);
        this.producer = context.createProducerTemplate();
        context.addService(producer);
        kafka.getConfiguration().setBrokers(settings.text(Setting.KAFKA_BROKERS));
    }

    /** Makes the two topics if they are missing. */
    static Cluster join(Settings settings, CamelContext context) throws Exception {
        Cluster cluster = new Cluster(settings, context);
        try (Admin admin = cluster.admin()) {
            cluster.provide(admin, Setting.KAFKA_UNITS, UNIT_PARTITIONS);
            cluster.provide(admin, Setting.KAFKA_RESULTS, 1);
        }
        return cluster;
    }

    private Admin admin() {
        return KafkaClients.admin(producer.getCamelContext(), settings);
    }

    private void provide(Admin admin, Setting topic, int partitions) throws InterruptedException {
        try {
            if (!admin.listTopics().names().get().contains(settings.name(topic))) {
                admin.createTopics(
                                List.of(new NewTopic(settings.name(topic), Optional.of(partitions), Optional.empty())))
                        .all()
                        .get();
            }
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw failure("cannot provide the topic " + settings.name(topic), e);
            }
        }
    }

    /**
     * A writer that was killed stays in its group until its session ends, so one that is there for longer is alive. Of
     * two that start at the same moment, only one is given the results topic's single partition.
     */
    void requireNoWriter(Runnable beforeWaiting) throws InterruptedException {
        long end = System.nanoTime()
                + sessionTimeout().multipliedBy(3).dividedBy(2).toNanos();
        try (Admin admin = admin()) {
            if (hasWriter(admin)) {
                beforeWaiting.run();
            }
            while (hasWriter(admin)) {
                if (System.nanoTime() - end > 0) {
                    throw new InputException(
                            "another writer already takes the results in " + settings.name(Setting.KAFKA_RESULTS)
                                    + "; a target can have only one, so stop that first");
                }
                Thread.sleep(LOOK_AGAIN.toMillis());
            }
        }
    }

    private boolean hasWriter(Admin admin) throws InterruptedException {
        String group = group(Setting.KAFKA_RESULTS);
        try {
            return admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
                    .anyMatch(description -> !description.members().isEmpty());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupIdNotFoundException) {
                return false;
            }
            throw failure("cannot describe the group " + group, e);
        }
    }

    private GrazerException failure(String what, ExecutionException e) {
        return new GrazerException(
                "Kafka at " + settings.text(Setting.KAFKA_BROKERS) + " " + what + ": "
                        + requireNonNull(e.getCause()).getMessage(),
                e);
    }

    /** Work may take any time, and the group must not take that for a dead consumer. */
    String consumer(Setting topic, int mostMessages) {
        long session = sessionTimeout().toMillis();
        return "kafka:" + settings.name(topic) + "?groupId=" + group(topic)
                + "&valueDeserializer=" + BYTES + "Deserializer"
                + "&autoOffsetReset=earliest&autoCommitEnable=false&allowManualCommit=true&pollTimeoutMs=1000"
                + "&maxPollRecords=" + mostMessages + "&maxPollIntervalMs=" + Integer.MAX_VALUE
                + "&sessionTimeoutMs=" + session + "&heartbeatIntervalMs=" + Math.min(3000, session / 6);
    }

    /** Named after its topic, so that no setting can put two writers of one topic into different groups. */
    private String group(Setting topic) {
        return settings.name(topic) + ".readers";
    }

    private Duration sessionTimeout() {
        return settings.duration(Setting.KAFKA_SESSION_TIMEOUT);
    }

    /** Each of these returns when the broker has the messages. */
    void sendUnits(List<UnitMessage> units) {
        List<Message> messages = units.stream()
                .map(unit -> {
                    Message message = new DefaultMessage(producer.getCamelContext());
                    message.setHeader(KafkaConstants.KEY, unit.key());
                    message.setBody(unit.encode());
                    return message;
                })
                .toList();
        KafkaClients.send(
                settings,
                Setting.KAFKA_UNITS,
                () -> producer.sendBody(KafkaClients.bytesTo(settings, Setting.KAFKA_UNITS), messages));
    }

    void sendChunk(String key, Chunk chunk) {
        KafkaClients.send(
                settings,
                Setting.KAFKA_RESULTS,
                () -> producer.sendBodyAndHeaders(
                        KafkaClients.bytesTo(settings, Setting.KAFKA_RESULTS),
                        chunk.encode(),
                        Map.of(KafkaConstants.KEY, key, KafkaConstants.PARTITION_KEY, 0)));
    }

    void sendDeadLetter(Delivery delivery, String reason) {
        KafkaClients.sendDeadLetter(producer, settings, delivery.key(), delivery.body(), reason);
    }
}
