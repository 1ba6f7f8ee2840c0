package dev.grazer.service;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The work that waits for one source, each piece with the time before which it is not looked at. */
final class Backlog {
    private final Map<Work, Long> notBefore = new LinkedHashMap<>();

    /** Equal work that waits already keeps its time, so that a stream of changes cannot put it off for ever. */
    synchronized void add(Work work, Duration delay) {
        notBefore.putIfAbsent(work, System.nanoTime() + delay.toNanos());
    }

    /** Removes and returns the work whose time has come. */
    synchronized List<Work> takeDue() {
        long now = System.nanoTime();
        List<Work> due = notBefore.entrySet().stream()
                .filter(entry -> now - entry.getValue() >= 0)
                .map(Map.Entry::getKey)
                .toList();
        due.forEach(notBefore::remove);
        return due;
    }

    synchronized boolean hasDue() {
        long now = System.nanoTime();
        return notBefore.values().stream().anyMatch(time -> now - time >= 0);
    }

    synchronized int size() {
        return notBefore.size();
    }
}
