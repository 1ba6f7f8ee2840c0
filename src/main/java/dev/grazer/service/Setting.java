package dev.grazer.service;

/** The service's settings, but for those of a source. An empty value means that the feature is off. */
public enum Setting {
    ROLE("role", "alone"),
    ROUTES("routes", "routes"),
    SETTLE("settle", "2s"),
    POLL("poll", "2s"),
    EVENTS("events", "true"),
    FULL_CRAWL("full-crawl", "24h"),
    LONGEST_BACK_OFF("longest-back-off", "30s"),
    MANIFESTS("manifests", ""),
    NOTICES("notices", ""),
    LOOKUP("lookup", ""),
    NOTIFY("notify", ""),
    JMS_URL("jms.url", ""),
    JMS_USER("jms.user", ""),
    JMS_PASSWORD("jms.password", ""),
    JMS_REQUESTS("jms.requests", "grazer.requests"),
    JMS_REPLIES("jms.replies", "grazer.replies"),
    JMS_DEAD_LETTERS("jms.dead-letters", "grazer.dead-letters"),
    KAFKA_BROKERS("kafka.brokers", ""),
    KAFKA_GROUP("kafka.group", "grazer"),
    KAFKA_REQUESTS("kafka.requests", "grazer.requests"),
    KAFKA_UNITS("kafka.units", "grazer.units"),
    KAFKA_RESULTS("kafka.results", "grazer.results"),
    KAFKA_SESSION_TIMEOUT("kafka.session-timeout", "30s"),
    KAFKA_REPLIES("kafka.replies", "grazer.replies"),
    KAFKA_DEAD_LETTERS("kafka.dead-letters", "grazer.dead-letters");

    private final String key;
    private final String standard;

    Setting(String name, String standard) {
        this.key = "grazer." + name;
        this.standard = standard;
    }

    public String key() {
        return key;
    }

    String standard() {
        return standard;
    }
}
