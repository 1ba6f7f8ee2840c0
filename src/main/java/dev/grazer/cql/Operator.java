package dev.grazer.cql;

import java.util.Arrays;

/** How a stored value is compared with that of a query. */
public enum Operator {
    EQUAL("="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    IN("IN"),
    NOT_IN("NOT IN");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    static Operator of(String symbol) {
        return Arrays.stream(values())
                .filter(operator -> operator.symbol.equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    /** As CQL writes it, and as SQL does. */
    public String symbol() {
        return symbol;
    }

    public boolean isForTimesOnly() {
        return this == IN || this == NOT_IN;
    }
}
