package dev.grazer.service.kafka;

import static java.util.Objects.requireNonNull;

import dev.grazer.service.Log;
import dev.grazer.service.Reasons;
import dev.grazer.service.Setting;
import dev.grazer.text.InputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.Route;
import org.apache.camel.StatefulService;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.KafkaEndpoint;
import org.apache.camel.component.kafka.consumer.DefaultKafkaManualCommitFactory;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.apache.camel.support.RoutePolicySupport;
import org.apache.kafka.common.KafkaException;

/**
 * The route that takes a topic's messages, all those of one poll together, and commits their offsets once the work is
 * done. Work that fails is tried again until the service stops.
 */
final class TopicIntake<T> extends RouteBuilder {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final String name;
    private final Cluster cluster;
    private final String address;
    private final Handler<T> handler;
    private final Log operator;
    private final List<T> taken = new ArrayList<>();
    private final List<KafkaManualCommit> commits = new ArrayList<>();
    private volatile boolean hasGivenUp;

    /** What a role does with its messages, on the route's one thread. */
    interface Handler<T> {
        /** An {@link InputException} sends the message to the dead letters. */
        T read(byte[] message);

        void work(List<T> messages);
    }

    TopicIntake(String name, Cluster cluster, Setting topic, int mostMessages, Handler<T> handler, Log operator) {
        this.name = name;
        this.cluster = cluster;
        this.address = cluster.consumer(topic, mostMessages);
        this.handler = handler;
        this.operator = operator;
    }

    @Override
    public void configure() {
        KafkaEndpoint topic = endpoint(address, KafkaEndpoint.class);
        // Given its own factory as it is, Camel also commits by itself after each partition's messages.
        topic.setKafkaManualCommitFactory(
                (camel, record, manager) -> new DefaultKafkaManualCommitFactory().newInstance(camel, record, manager));
        from(topic).routeId(name).routePolicy(new FreshStart()).process(this::take);
    }

    /** A route that an operator starts again gets all that it had not committed once more. */
    private final class FreshStart extends RoutePolicySupport {
        @Override
        public void onStart(Route route) {
            if (hasGivenUp) {
                taken.clear();
                commits.clear();
                hasGivenUp = false;
            }
        }
    }

    private void take(Exchange exchange) throws InterruptedException {
        Message message = exchange.getMessage();
        try {
            if (hasGivenUp) {
                return;
            }
            read(new Delivery(message));
            if (isSet(message, KafkaConstants.LAST_RECORD_BEFORE_COMMIT)) {
                commits.add(requireNonNull(message.getHeader(KafkaConstants.MANUAL_COMMIT, KafkaManualCommit.class)));
            }
            if (isSet(message, KafkaConstants.LAST_POLL_RECORD)) {
                persist(() -> handler.work(List.copyOf(taken)));
                taken.clear();
                commit();
            }
        } catch (CancellationException stopping) {
            // The offset of a later message would stand for this one too.
            hasGivenUp = true;
        }
    }

    private static boolean isSet(Message message, String header) {
        return Boolean.TRUE.equals(message.getHeader(header, Boolean.class));
    }

    private void read(Delivery delivery) throws InterruptedException {
        try {
            taken.add(handler.read(delivery.body()));
        } catch (InputException e) {
            persist(() -> cluster.sendDeadLetter(delivery, Reasons.of(e)));
            operator.error(name + ": " + Reasons.of(e) + " (sent to the dead letters)");
        }
    }

    private void persist(Runnable work) throws InterruptedException {
        String told = "";
        while (true) {
            try {
                work.run();
                return;
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | VirtualMachineError e) {
                if (isStopping()) {
                    throw new CancellationException();
                }
                String reason = Reasons.of(e);
                if (!reason.equals(told)) {
                    told = reason;
                    operator.error(name + ": " + reason + " (the messages wait, and are tried again)");
                }
                Thread.sleep(PAUSE.toMillis());
            }
        }
    }

    private boolean isStopping() {
        return requireNonNull(getContext().getRoute(name)).getConsumer() instanceof StatefulService consumer
                && (consumer.isStopping() || consumer.isStopped());
    }

    private void commit() {
        try {
            commits.forEach(KafkaManualCommit::commit);
        } catch (KafkaException e) {
            operator.warn(name + ": Kafka has not noted what is done, so it comes again: " + Reasons.of(e));
        } finally {
            commits.clear();
        }
    }
}
