package dev.grazer.service;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultProducer;

/**
 * Starts the crawls that an exchange asks for, and lets it go on when they are written, with the {@link CrawlReply} as
 * its body. So a consumer acknowledges nothing too early. A request that is rejected or fails makes the exchange fail.
 */
final class CrawlProducer extends DefaultProducer {
    private static final CrawlMessage EMPTY_ROW = new CrawlMessage("", "", false);

    private final CrawlMessage defaults;
    private final Requests requests;

    CrawlProducer(Endpoint endpoint, CrawlMessage defaults, Requests requests) {
        super(endpoint);
        this.defaults = defaults;
        this.requests = requests;
    }

    @Override
    public void process(Exchange exchange) {
        Message in = exchange.getMessage();
        String source = header(in, "GrazerSource", defaults.source());
        if (!source.isEmpty() || in.getHeader("GrazerSource") != null) {
            boolean full = MessageForm.flag(header(in, "GrazerFull", String.valueOf(defaults.full())));
            in.setBody(
                    await(requests.submit(new CrawlMessage(source, header(in, "GrazerPath", defaults.path()), full))));
        } else if (in.getBody() instanceof List<?> rows) {
            in.setBody(requests.submit(check(rows)).stream()
                    .map(CrawlProducer::await)
                    .toList());
        } else {
            in.setBody(await(requests.submit(MessageForm.read(exchange))));
        }
    }

    private List<Requests.Checked> check(List<?> rows) {
        List<Requests.Checked> checked = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            try {
                if (!(rows.get(i) instanceof Map<?, ?> row)) {
                    throw new InputException("has no named columns");
                }
                CrawlMessage message = MessageForm.of(row);
                if (!message.equals(EMPTY_ROW)) {
                    checked.add(requests.check(message));
                }
            } catch (InputException e) {
                throw new InputException(null, "entry " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (checked.isEmpty()) {
            throw new InputException("has no entries below a header such as source,path,full");
        }
        return checked;
    }

    private static String header(Message in, String name, String standard) {
        return Objects.requireNonNullElse(in.getHeader(name, String.class), standard)
                .strip();
    }

    private static CrawlReply await(Ticket ticket) {
        CrawlReply status = ticket.await();
        if (status.error() != null) {
            throw new GrazerException(status.error());
        }
        return status;
    }
}
