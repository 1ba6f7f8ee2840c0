package dev.grazer.service;

import dev.grazer.scan.routes.Engine;
import dev.grazer.text.GrazerException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;
import org.apache.camel.CamelContext;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.component.kafka.KafkaComponent;
import org.apache.camel.component.kafka.KafkaConfiguration;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.util.ObjectHelper;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/** What all who talk to Kafka in a service share. */
public final class KafkaClients {
    /** Without it, a missing topic is noticed only after a minute. */
    private static final String SHORT_WAIT = "maxBlockMs=10000";

    private static final int SHORT_LETTER_BYTES = 512;

    private KafkaClients() {}

    /** With the settings of Camel's component, such as those of the login. */
    public static Admin admin(CamelContext context, Settings settings) {
        KafkaConfiguration kafka =
                context.getComponent("kafka", KafkaComponent.class).getConfiguration();
        Properties properties = kafka.createProducerProperties();
        properties.putAll(kafka.getAdditionalProperties());
        properties.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, settings.text(Setting.KAFKA_BROKERS));
        return Admin.create(properties);
    }

    /** Runs a send, and names the topic and its setting if that fails. */
    public static void send(Settings settings, Setting topic, Runnable sending) {
        try {
            sending.run();
        } catch (RuntimeException e) {
            String advice = ObjectHelper.getException(org.apache.kafka.common.errors.TimeoutException.class, e) == null
                    ? ""
                    : "; does that topic exist?";
            throw new GrazerException(
                    "cannot send to the topic " + settings.name(topic) + " (" + topic.key() + "): " + Reasons.of(e)
                            + advice,
                    e);
        }
    }

    /** Sends a bad message on. If the broker finds it too large, only its start goes, so that it holds up no other. */
    public static void sendDeadLetter(
            ProducerTemplate producer, Settings settings, @Nullable Object key, byte[] body, String reason) {
        try {
            sendLetter(producer, settings, key, body, reason);
        } catch (GrazerException e) {
            if (ObjectHelper.getException(RecordTooLargeException.class, e) == null) {
                throw e;
            }
            String text = Objects.toString(key, "");
            sendLetter(
                    producer,
                    settings,
                    text.length() > SHORT_LETTER_BYTES ? text.substring(0, SHORT_LETTER_BYTES) : key,
                    Arrays.copyOf(body, Math.min(body.length, SHORT_LETTER_BYTES)),
                    reason + " (cut from " + body.length + " bytes)");
        }
    }

    private static void sendLetter(
            ProducerTemplate producer, Settings settings, @Nullable Object key, byte[] body, String reason) {
        send(
                settings,
                Setting.KAFKA_DEAD_LETTERS,
                () -> Engine.rethrowFailure(producer.send(bytesTo(settings, Setting.KAFKA_DEAD_LETTERS), exchange -> {
                    exchange.getIn().setHeader(KafkaConstants.KEY, key);
                    exchange.getIn().setHeader(BrokerRoute.ERROR, reason);

                    exchange.getIn().setBody(body);
                })));
    }

    /** The address for sending bytes to a topic. */
    public static String bytesTo(Settings settings, Setting topic) {
        return "kafka:" + settings.name(topic)
                + "?valueSerializer=org.apache.kafka.common.serialization.ByteArraySerializer&recordMetadata=false&"
                + SHORT_WAIT;
    }
}
