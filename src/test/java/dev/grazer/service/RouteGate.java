package dev.grazer.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelContextAware;
import org.apache.camel.Exchange;
import org.apache.camel.NamedNode;
import org.apache.camel.Route;
import org.apache.camel.spi.RoutePolicy;
import org.apache.camel.spi.RoutePolicyFactory;
import org.apache.camel.support.RoutePolicySupport;

/** In a service's process, holds the crawl at the end of the route that a variable names, until the input ends. */
public final class RouteGate implements RoutePolicyFactory, CamelContextAware {
    static final String SETTING = "camel.beans.gate = #class:" + RouteGate.class.getName();
    static final String VARIABLE = "HOLD_AFTER";
    static final String HELD = "held at the gate";

    private CamelContext camel;

    @Override
    public void setCamelContext(CamelContext context) {
        if (camel == null) {
            camel = context;
            context.addRoutePolicyFactory(this);
        }
    }

    @Override
    public CamelContext getCamelContext() {
        return camel;
    }

    @Override
    public RoutePolicy createRoutePolicy(CamelContext context, String id, NamedNode definition) {
        if (!id.equals(System.getenv(VARIABLE))) {
            return null;
        }
        return new RoutePolicySupport() {
            @Override
            public void onExchangeDone(Route route, Exchange exchange) {
                System.err.println(HELD);
                try {
                    System.in.readAllBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
