package dev.grazer.service;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.camel.Exchange;

/** Where every crawl message arrives. It checks them, hands them to their sources and keeps their tickets. */
final class Requests implements AutoCloseable {
    private static final Limit WAITING = new Limit("waiting-requests", 10_000);
    private static final int ANSWERS_KEPT = 1_000;
    private static final int SETTLE_TIMES_OF_PATIENCE = 30;

    private final Map<String, LiveSource> sources = new LinkedHashMap<>();
    private final Duration patience;
    private final Map<String, Ticket> tickets = new LinkedHashMap<>();
    private boolean closed;

    /** A message that has passed the checks. */
    record Checked(CrawlMessage message, LiveSource source, Path path) {}

    Requests(List<LiveSource> sources, Duration settle) {
        sources.forEach(source -> this.sources.put(source.name(), source));
        this.patience = settle.multipliedBy(SETTLE_TIMES_OF_PATIENCE);
    }

    LiveSource source(String name) {
        LiveSource source = sources.get(name);
        if (source == null) {
            String problem = name.isEmpty() ? "no source is named" : "unknown source " + quote(name);
            throw new InputException(problem + "; the sources are: " + String.join(", ", sources.keySet()));
        }
        return source;
    }

    Checked check(CrawlMessage message) {
        LiveSource source = source(message.source());
        return new Checked(message, source, source.folder().resolve(message.path()));
    }

    Ticket submit(CrawlMessage message) {
        return submit(List.of(check(message))).get(0);
    }

    /**
     * Takes all of the requests or none.
     *
     * @throws CancellationException if the service is stopping
     */
    synchronized List<Ticket> submit(List<Checked> requests) {
        if (closed) {
            throw new CancellationException();
        }
        List<Ticket> answered =
                tickets.values().stream().filter(Ticket::isAnswered).toList();
        if (tickets.size() - answered.size() + requests.size() > WAITING.value()) {
            throw WAITING.exceeded("requests would wait");
        }
        answered.subList(0, Math.max(0, answered.size() - ANSWERS_KEPT)).forEach(old -> tickets.remove(old.id()));
        return requests.stream().map(this::enter).toList();
    }

    private Ticket enter(Checked request) {
        Ticket ticket = new Ticket(request.message(), patience);
        tickets.put(ticket.id(), ticket);
        Work.Depth depth = request.message().full() ? Work.Depth.ALL : Work.Depth.CHANGED_AND_FAILED;
        request.source().add(new Work(request.path(), depth, "request", null, ticket));
        return ticket;
    }

    /** Returns when the crawl that the exchange's body asks for is written, or at once if it is rejected. */
    CrawlReply answer(Exchange exchange) {
        try {
            return submit(MessageForm.read(exchange)).await();
        } catch (InputException e) {
            return CrawlReply.rejected(Reasons.of(e));
        }
    }

    synchronized Optional<Ticket> find(String id) {
        return Optional.ofNullable(tickets.get(id));
    }

    /** Fails the exchanges that still wait, so that their messages are not acknowledged. */
    @Override
    public synchronized void close() {
        closed = true;
        tickets.values().forEach(Ticket::cancel);
    }
}
