package dev.grazer.service;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.web.http.Call;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;

/** Crawl messages over HTTP. The server lets only those in who are logged in. */
final class HttpRoutes extends RouteBuilder {
    private static final String PATH = "/api/crawls";
    private static final int LONGEST_WAIT_SECONDS = 60;

    private final Requests requests;

    @FunctionalInterface
    private interface Finder {
        Optional<Ticket> find(Call call) throws IOException;
    }

    HttpRoutes(Requests requests) {
        this.requests = requests;
    }

    @Override
    public void configure() {
        route("http-request", "POST", PATH, call -> Optional.of(requests.submit(MessageForm.read(call.body()))));
        route("http-status", "GET", PATH + "/*", call -> requests.find(call.pathBelow(PATH)));
    }

    private void route(String id, String method, String path, Finder finder) {
        from("platform-http:" + path + "?useBodyHandler=false&httpMethodRestrict=" + method)
                .routeId(id)
                .process(exchange -> answer(exchange, finder))
                .marshal(MessageForm.answers());
    }

    private static void answer(Exchange exchange, Finder finder) throws IOException {
        Call call = Call.of(exchange);
        exchange.getMessage().removeHeaders("*");
        try {
            Duration wait = waitOf(call);
            Ticket ticket = finder.find(call).orElse(null);
            if (ticket == null) {
                reply(exchange, 404, CrawlReply.rejected("no such request is known, or it is too long ago"));
                return;
            }
            CrawlReply status = ticket.await(wait);
            exchange.getMessage().setHeader("Location", PATH + "/" + ticket.id());
            reply(exchange, status.state() == CrawlReply.State.WAITING ? 202 : 200, status);
        } catch (GrazerException e) {
            reply(exchange, 400, CrawlReply.rejected(Reasons.of(e)));
        } catch (CancellationException e) {
            reply(exchange, 503, CrawlReply.rejected("the service is stopping; send the message again later"));
        }
    }

    private static Duration waitOf(Call call) {
        String seconds = call.parameter("wait").orElse("0");
        if (!seconds.matches("[0-9]{1,2}") || Integer.parseInt(seconds) > LONGEST_WAIT_SECONDS) {
            throw new InputException("wait must be a number of seconds from 0 to " + LONGEST_WAIT_SECONDS);
        }
        return Duration.ofSeconds(Integer.parseInt(seconds));
    }

    private static void reply(Exchange exchange, int code, CrawlReply status) {
        exchange.getMessage().setHeader(Exchange.HTTP_RESPONSE_CODE, code);
        exchange.getMessage().setBody(status);
    }
}
