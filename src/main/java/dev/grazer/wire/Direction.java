package dev.grazer.wire;

/** Which way a document travels. */
enum Direction {
    REQUEST,
    RESPONSE
}
