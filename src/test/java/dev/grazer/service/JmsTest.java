package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import jakarta.jms.Queue;
import java.nio.file.Path;
import java.util.Map;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class JmsTest {
    @TempDir
    Path folder;

    private final EmbeddedActiveMQ broker = new EmbeddedActiveMQ();
    private Lab lab;
    private Map<String, String> variables;
    private ActiveMQConnectionFactory connections;

    @BeforeEach
    void prepare() throws Exception {
        String url = "tcp://127.0.0.1:" + Running.freePort();
        lab = Lab.in(folder);
        variables = Map.of("GRAZER_JMS_URL", url, "GRAZER_SOURCE_LAB_WATCH", "false");
        connections = new ActiveMQConnectionFactory(url);
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration.setBrokerInstance(folder.resolve("broker").toFile());
        broker.setConfiguration(configuration
                .setPersistenceEnabled(false)
                .setSecurityEnabled(false)
                .setJMXManagementEnabled(false)
                .addAcceptorConfiguration("tcp", url));
    }

    @AfterEach
    void stopBroker() throws Exception {
        connections.close();
        broker.stop();
    }

    @Test
    void messagesAreAnsweredAndBadOnesGoToTheDeadLetters() throws Exception {
        try (Running service = Running.lab(lab, variables)) {
            service.awaitLog("error: the JMS broker cannot be used");
            broker.start();
            try (JMSContext jms = connections.createContext()) {
                Queue requests = jms.createQueue("grazer.requests");
                jms.createProducer().setJMSCorrelationID("bad").send(requests, "{\"source\":\"lab\",\"path\":\"..\"}");
                jms.createProducer().setJMSCorrelationID("odd").send(requests, Map.<String, Object>of("a", "b"));
                jms.createProducer()
                        .setJMSCorrelationID("good")
                        .setJMSReplyTo(jms.createQueue("mine"))
                        .send(requests, "{\"source\": \"lab\", \"path\": \"p\"}".getBytes(UTF_8));

                Message reply = receive(jms, "mine");
                assertThat(reply.getJMSCorrelationID()).isEqualTo("good");
                assertThat(reply.getBody(String.class)).contains("\"state\":\"done\"", "\"inserted\":2");
                assertThat(lab.methods()).containsExactly("xrd");
                Message dead = receive(jms, "grazer.dead-letters");
                assertThat(dead.getBody(String.class)).isEqualTo("{\"source\":\"lab\",\"path\":\"..\"}");
                assertThat(dead.getStringProperty("GrazerError")).contains("has \"..\"");
                assertThat(receive(jms, "grazer.dead-letters").getJMSCorrelationID())
                        .isEqualTo("odd");
                Message refusal = receive(jms, "grazer.replies");
                assertThat(refusal.getJMSCorrelationID()).isEqualTo("bad");
                assertThat(refusal.getBody(String.class)).contains("\"state\":\"rejected\"");
            }
        }
    }

    @Test
    void messageThatIsNotYetWrittenStaysWithTheBroker() throws Exception {
        broker.start();
        try (JMSContext jms = connections.createContext()) {
            try (Running first = Running.lab(lab, variables)) {
                Running.source("lab").pause();
                jms.createProducer().send(jms.createQueue("grazer.requests"), "{\"source\": \"lab\"}");
                eventually().until(() -> Running.source("lab").getBacklog() == 1);
                assertThat(first.log()).doesNotContain("crawling");
            }

            try (Running second = Running.lab(lab, variables)) {
                assertThat(receive(jms, "grazer.replies").getBody(String.class))
                        .as(second.log())
                        .contains("\"state\":\"done\"");
                assertThat(lab.methods()).containsExactly("xrd");
            }
        }
    }

    private static Message receive(JMSContext jms, String queue) {
        try (JMSConsumer consumer = jms.createConsumer(jms.createQueue(queue))) {
            return requireNonNull(consumer.receive(Running.PATIENCE.toMillis()), "no message in " + queue);
        }
    }
}
