package dev.grazer.service.kafka;

/** What precedes a value in a result. */
enum ValueKind {
    NULL,
    TRUE,
    FALSE,
    INTEGER,
    BIG_INTEGER,
    FLOAT,
    TEXT,
    DATE,
    DATE_TIME,
    LIST,
    MAPPING,
    RECORD
}
