package dev.grazer.sync;

import dev.grazer.scan.Unit;

/**
 * A unit of which a crawl that kept going wrote nothing.
 *
 * @param message its first fault, with the file and the cause
 */
public record FailedUnit(Unit unit, String message) {}
