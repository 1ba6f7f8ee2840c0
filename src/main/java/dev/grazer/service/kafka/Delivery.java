package dev.grazer.service.kafka;

import java.util.Objects;
import org.apache.camel.Message;
import org.apache.camel.component.kafka.KafkaConstants;

/** A message as it came from a topic. */
final class Delivery {
    private final String key;
    private final byte[] body;

    Delivery(Message message) {
        this.key = Objects.requireNonNullElse(message.getHeader(KafkaConstants.KEY, String.class), "");
        this.body = Objects.requireNonNullElse(message.getBody(byte[].class), new byte[0]);
    }

    String key() {
        return key;
    }

    byte[] body() {
        return body;
    }
}
