package dev.grazer.service;

import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePattern;
import org.apache.camel.component.jms.JmsComponent;
import org.apache.camel.model.RouteDefinition;

/** Crawl messages from a queue of an Artemis broker. Each is taken in a transaction that ends after the write. */
final class JmsRoute extends BrokerRoute {
    private static final String CORRELATION = "JMSCorrelationID";

    private final Settings settings;
    private final Log operator;

    JmsRoute(Settings settings, Requests requests, Log operator) {
        super(requests, operator);
        this.settings = settings;
        this.operator = operator;
    }

    @Override
    public void configure() {
        getContext().getComponent("jms", JmsComponent.class).setConnectionFactory(connections());
        RouteDefinition route = from(queue(Setting.JMS_REQUESTS)
                        + "?transacted=true&lazyCreateTransactionManager=false&cacheLevelName=CACHE_CONSUMER")
                .routeId("jms-requests")
                .process(JmsRoute::correlate);
        crawl(route, CORRELATION, bad -> bad.to(ExchangePattern.InOnly, queue(Setting.JMS_DEAD_LETTERS)));
        // Camel itself answers a message that says where to.
        route.filter(exchange -> !exchange.getPattern().isOutCapable()).to(queue(Setting.JMS_REPLIES));
    }

    private static void correlate(Exchange exchange) {
        if (exchange.getMessage().getHeader(CORRELATION) == null) {
            exchange.getMessage().setHeader(CORRELATION, exchange.getMessage().getHeader("JMSMessageID"));
        }
    }

    private String queue(Setting setting) {
        return "jms:queue:" + settings.name(setting);
    }

    private ActiveMQConnectionFactory connections() {
        try {
            ActiveMQConnectionFactory factory = new Connections(settings.text(Setting.JMS_URL), operator);
            if (settings.isGiven(Setting.JMS_USER)) {
                factory.setUser(settings.text(Setting.JMS_USER)).setPassword(settings.text(Setting.JMS_PASSWORD));
            }
            return factory;
        } catch (RuntimeException e) {
            throw settings.mistake(Setting.JMS_URL.key(), "must be a broker's address, such as tcp://localhost:61616");
        }
    }

    /** The listener tries again and again to reach a broker, and would tell nobody. */
    private static final class Connections extends ActiveMQConnectionFactory {
        private final transient Log operator;
        private final AtomicBoolean isDown = new AtomicBoolean();

        Connections(String url, Log operator) {
            super(url);
            this.operator = operator;
        }

        @Override
        public Connection createConnection() throws JMSException {
            try {
                Connection connection = super.createConnection();
                if (isDown.getAndSet(false)) {
                    operator.tell("The JMS broker answers again.");
                }
                return connection;
            } catch (JMSException e) {
                if (!isDown.getAndSet(true)) {
                    operator.error("the JMS broker cannot be used, and is tried again: " + Reasons.of(e));
                }
                throw e;
            }
        }
    }
}
