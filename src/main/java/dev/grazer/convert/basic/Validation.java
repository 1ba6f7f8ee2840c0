package dev.grazer.convert.basic;

import dev.grazer.convert.NodeSettings;
import dev.grazer.text.value.Value;

/** A node's {@code validate}. */
@FunctionalInterface
interface Validation {
    void check(Value data);

    static Validation of(NodeSettings node) {
        node.get("validate");
        return data -> {};
    }
}
