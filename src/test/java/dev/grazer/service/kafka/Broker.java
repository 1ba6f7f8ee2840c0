package dev.grazer.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.service.Child;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A real Kafka broker on loopback, in a process of its own. */
final class Broker implements AutoCloseable {
    private static final String SETTINGS = """
            process.roles=broker,controller
            node.id=1
            listeners=PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
            advertised.listeners=PLAINTEXT://127.0.0.1:%1$d
            controller.listener.names=CONTROLLER
            controller.quorum.voters=1@127.0.0.1:%2$d
            log.dirs=kafka
            auto.create.topics.enable=false
            log.cleaner.dedupe.buffer.size=2097152
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            group.min.session.timeout.ms=1000
            broker.session.timeout.ms=120000
            """;

    private final String address;
    private final Child child;
    private final Admin admin;

    Broker(Path folder) throws IOException {
        try (ServerSocket clients = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = "127.0.0.1:" + clients.getLocalPort();
            Files.writeString(
                    folder.resolve("kafka.properties"),
                    SETTINGS.formatted(clients.getLocalPort(), controller.getLocalPort()));
        }
        child = Child.start(folder, "kafka", Map.of(), Launcher.class.getName());
        admin = Admin.create(Map.of("bootstrap.servers", address, "default.api.timeout.ms", 180_000));
    }

    /** Formats the broker's folder and starts it, in one JVM. */
    public static final class Launcher {
        private Launcher() {}

        public static void main(String[] arguments) {
            String cluster = Uuid.randomUuid().toString();
            StorageTool.execute(new String[] {"format", "-t", cluster, "-c", "kafka.properties"}, System.out);
            kafka.Kafka.main(new String[] {"kafka.properties"});
        }
    }

    String address() {
        return address;
    }

    void awaitStart() throws ExecutionException, InterruptedException {
        admin.listTopics().names().get();
    }

    void createTopic(String name, int largestMessage) throws ExecutionException, InterruptedException {
        NewTopic topic = new NewTopic(name, 1, (short) 1);
        admin.createTopics(List.of(topic.configs(Map.of("max.message.bytes", String.valueOf(largestMessage)))))
                .all()
                .get();
    }

    /** How many of the group's members have partitions. */
    long busyMembers(String group) throws ExecutionException, InterruptedException {
        return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                .filter(member -> !member.assignment().topicPartitions().isEmpty())
                .count();
    }

    /** How many of the topic's messages the group has not committed. */
    long lag(String group, String topic) throws ExecutionException, InterruptedException {
        long committed = admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
        return messages(topic).size() - committed;
    }

    void send(String topic, String key, String value) throws ExecutionException, InterruptedException {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, key, value)).get();
        }
    }

    List<ConsumerRecord<String, String>> messages(String topic) {
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", address, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 10),
                new StringDeserializer(),
                new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> messages = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(Duration.ofMillis(100)).forEach(messages::add);
            }
            return messages;
        }
    }

    /** Each dead letter by its key: the message, and why it is one. */
    Map<String, String> deadLetters() {
        return messages("grazer.dead-letters").stream()
                .collect(Collectors.toMap(
                        ConsumerRecord::key,
                        letter -> letter.value() + " | "
                                + new String(
                                        letter.headers()
                                                .lastHeader("GrazerError")
                                                .value(),
                                        UTF_8),
                        (first, repeated) -> first));
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        child.kill();
    }
}
