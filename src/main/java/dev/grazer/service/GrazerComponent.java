package dev.grazer.service;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.InputException;
import java.util.Map;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.MultipleConsumersSupport;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.support.DefaultEndpoint;

/** The component behind {@code grazer:crawl}, {@code grazer:records} and {@code grazer:written}. */
final class GrazerComponent extends DefaultComponent {
    private final Requests requests;

    private final UserHooks hooks;

    GrazerComponent(Requests requests, UserHooks hooks) {
        this.hooks = hooks;
        this.requests = requests;
    }

    @Override
    protected Endpoint createEndpoint(String uri, String remaining, Map<String, Object> parameters) {
        if (remaining.equals("records") || remaining.equals("written")) {
            return new HookEndpoint(uri, remaining.equals("records"));
        }
        if (!remaining.equals("crawl")) {
            throw new InputException("unknown endpoint " + quote("grazer:" + remaining)
                    + "; there are grazer:crawl, grazer:records and grazer:written");
        }
        CrawlMessage defaults = MessageForm.of(parameters);
        parameters.clear();
        if (!defaults.source().isEmpty()) {
            requests.source(defaults.source());
        }
        return new CrawlEndpoint(uri, defaults);
    }

    private final class CrawlEndpoint extends DefaultEndpoint {
        private final CrawlMessage defaults;

        CrawlEndpoint(String uri, CrawlMessage defaults) {
            super(uri, GrazerComponent.this);
            this.defaults = defaults;
        }

        @Override
        public Producer createProducer() {
            return new CrawlProducer(this, defaults, requests);
        }

        @Override
        public Consumer createConsumer(Processor processor) {
            throw new InputException("a route cannot start from grazer:crawl; send to it with \"to\"");
        }
    }

    private final class HookEndpoint extends DefaultEndpoint implements MultipleConsumersSupport {
        private final boolean givesRecords;

        HookEndpoint(String uri, boolean givesRecords) {
            super(uri, GrazerComponent.this);
            this.givesRecords = givesRecords;
        }

        @Override
        public Producer createProducer() {
            throw new InputException("a route cannot send to " + getEndpointUri() + "; start from it with \"from\"");
        }

        @Override
        public Consumer createConsumer(Processor processor) {
            return hooks.consumer(this, processor, givesRecords);
        }

        @Override
        public boolean isMultipleConsumersSupported() {
            return true;
        }
    }
}
