package dev.grazer.service;

import java.util.List;

/** One source over JMX, as {@code dev.grazer:type=Source,name=NAME}. The counters start at 0 with the service. */
public interface SourceMXBean {
    String getFolder();

    /** The crawls that ran to their end, with or without failed units. */
    long getCrawls();

    /** The attempts that did not, because of the target or the data folder. */
    long getFaults();

    long getInserted();

    long getUpdated();

    long getDeleted();

    /** The changes and requests that are not yet written. */
    int getBacklog();

    /** When a crawl last ran to its end, in ISO 8601; empty if none has. */
    String getLastSuccess();

    /** Each unit that is set aside, with its reason. */
    List<String> getFailedUnits();

    /** A fault or a refused edit; empty if there is none. */
    String getProblem();

    boolean isPaused();

    /** Asks for a crawl of what has changed. */
    void crawl();

    /** Asks for a crawl of all units. */
    void crawlInFull();

    /** Asks for a crawl of what has changed or failed. */
    void retry();

    /** Lets changes and requests wait, from the next batch on. */
    void pause();

    /** Also ends the pause that follows an undo. */
    void resume();
}
